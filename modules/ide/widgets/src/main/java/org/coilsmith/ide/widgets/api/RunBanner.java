package org.coilsmith.ide.widgets.api;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.coilsmith.api.result.Run;
import org.coilsmith.ide.core.api.DesignFile;
import org.coilsmith.ide.core.api.Freshness;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.core.api.Workspace;

/** One line that names the current run, with its status and why it is stale, while it is shown. */
public final class RunBanner extends JPanel {
  private final JLabel run = Labels.label("");
  private final JLabel status = Labels.label("");
  private final JLabel stale = Labels.label("");
  private final JButton solve =
      Labels.link("Solve again", () -> Workspace.activeDesign().get().ifPresent(DesignFile::solve));
  private List<Runnable> watches = List.of();

  /** The names of its parts start with the prefix. */
  public RunBanner(String prefix) {
    super(new BorderLayout(8, 0));
    run.setName(prefix + ".run");
    status.setName(prefix + ".status");
    stale.setName(prefix + ".stale");
    run.setFont(run.getFont().deriveFont(Font.BOLD));
    status.setFont(run.getFont());
    stale.setForeground(Theme.warning());
    JPanel start = new JPanel(new BorderLayout(8, 0));
    start.setOpaque(false);
    start.add(run, BorderLayout.WEST);
    start.add(status);
    add(start, BorderLayout.WEST);
    add(stale);
    add(solve, BorderLayout.EAST);
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.line()),
            BorderFactory.createEmptyBorder(0, 8, 0, 8)));
    // One height, so that the view below stays still as a run goes stale.
    setPreferredSize(new Dimension(0, run.getFontMetrics(run.getFont()).getHeight() + 8));
    setMinimumSize(getPreferredSize());
  }

  @Override
  public void addNotify() {
    super.addNotify();
    watches =
        List.of(Workspace.activeRun().watch(unused -> update()), Freshness.watch(this::update));
  }

  @Override
  public void removeNotify() {
    watches.forEach(Runnable::run);
    super.removeNotify();
  }

  private void update() {
    Optional<OpenRun> open = Workspace.activeRun().get();
    Optional<String> reason = open.flatMap(Freshness::staleness);
    Optional<String> design =
        Workspace.activeDesign().get().map(file -> StoredRuns.name(file.path()));
    String name = open.map(OpenRun::label).or(() -> design).orElse("");
    setVisible(!name.isEmpty());
    run.setText(Labels.shortened(name));
    run.setToolTipText(Labels.paragraph(name));
    if (open.isPresent()) {
      showStatus(open.get().run(), reason.isPresent());
    } else {
      status.setText("not solved");
      status.setForeground(Theme.muted());
    }
    stale.setText(reason.map(why -> "Stale: " + why).orElse(""));
    stale.setToolTipText(reason.map(why -> Labels.paragraph("Stale: " + why + ".")).orElse(null));
    solve.setVisible(reason.isPresent() && design.isPresent());
    setBackground(
        reason.isPresent() ? Theme.warningGround() : UIManager.getColor("Panel.background"));
  }

  /** A stale run's success is not the design's, so it has no tick and no green. */
  private void showStatus(Run shown, boolean outdated) {
    if (!shown.met()) {
      status.setText(outdated ? "missed" : "✗ Specification missed");
      status.setForeground(Theme.error());
    } else if (outdated) {
      status.setText(Labels.status(shown.status(), shown.caveats()));
      status.setForeground(Theme.muted());
    } else {
      status.setText(shown.caveats().isEmpty() ? "✓ Specification met" : "! Met, with caveats");
      status.setForeground(shown.caveats().isEmpty() ? Theme.good() : Theme.warning());
    }
  }
}
