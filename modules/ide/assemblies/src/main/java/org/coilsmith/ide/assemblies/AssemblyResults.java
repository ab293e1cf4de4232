package org.coilsmith.ide.assemblies;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.assemblies.api.AssemblyTables;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.widgets.api.Remarks;
import org.coilsmith.ide.widgets.api.TextGrid;
import org.coilsmith.pictures.api.FigureGroup;

/** The tabs that show a finished assembly. */
final class AssemblyResults {
  private final MembersView members = new MembersView();
  private final TextGrid matrix = new TextGrid("assembly.matrix");
  private final TextGrid sheet = new TextGrid("assembly.sheet");
  private final TextGrid figures = new TextGrid("assembly.figures");
  private final Remarks remarks = new Remarks("assembly.remarks");
  private final TablesView tables = new TablesView();
  private final JTabbedPane tabs;
  private final int first;

  /** Adds its tabs, which are off until there is something to show. */
  AssemblyResults(JTabbedPane tabs) {
    this.tabs = tabs;
    this.first = tabs.getTabCount();
    JPanel pairs = new JPanel(new BorderLayout());
    JTextArea legend =
        Labels.wrapping(
            "Self inductances are on the diagonal, mutual ones above it, and the couplings below.");
    legend.setBorder(BorderFactory.createEmptyBorder(6, 10, 6, 10));
    pairs.add(legend, BorderLayout.NORTH);
    pairs.add(matrix.scrolling());
    JPanel checks = new JPanel(new BorderLayout());
    checks.add(remarks, BorderLayout.NORTH);
    JScrollPane scrolling =
        new JScrollPane(
            checks,
            ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
            ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    scrolling.setBorder(BorderFactory.createEmptyBorder());
    // With no width of its own, the text wraps to the window's.
    scrolling
        .getViewport()
        .addChangeListener(
            event -> {
              checks.setPreferredSize(new java.awt.Dimension(1, remarks.getPreferredSize().height));
            });
    tabs.addTab("3D", members);
    tabs.addTab("Matrix", pairs);
    tabs.addTab("Charts", tables);
    tabs.addTab("Figures", figures.scrolling());
    tabs.addTab("Checks", scrolling);
    tabs.addTab("Build Sheet", sheet.scrolling());
    enable(false);
  }

  void show(AssemblyRun set) {
    members.show(set);
    matrix.show(AssemblyTables.matrix(set), 1);
    sheet.show(AssemblyTables.buildSheet(set), 1);
    tables.show(set.findings(DataTable.class));
    List<List<TextGrid.Cell>> rows = new ArrayList<>();
    for (FigureGroup group : FigureGroup.of(set.findings(Figure.class))) {
      rows.add(
          List.of(
              new TextGrid.Cell(group.title(), TextGrid.Tone.HEADING),
              new TextGrid.Cell("", TextGrid.Tone.HEADING)));
      group
          .rows()
          .forEach(
              row ->
                  rows.add(
                      List.of(
                          TextGrid.Cell.plain(row.label()),
                          TextGrid.Cell.plain(
                              row.figures().get(0).map(FigureGroup::text).orElse("")))));
    }
    figures.show(List.of("Figure", "Value"), rows, 1);
    remarks.show(
        set.overview(member -> true).findings().stream()
            .filter(finding -> finding instanceof Check || finding instanceof Note)
            .sorted(
                Comparator.comparingInt(
                    finding ->
                        finding instanceof Check check
                            ? !check.met() ? 0 : check.isCaveat() ? 1 : 3
                            : 2))
            .toList());
    enable(true);
    if (tabs.getSelectedIndex() < first) {
      tabs.setSelectedIndex(first);
    }
  }

  private void enable(boolean on) {
    IntStream.range(first, tabs.getTabCount()).forEach(tab -> tabs.setEnabledAt(tab, on));
  }
}
