package org.coilsmith.ide.widgets.api;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.pictures.api.FigureGroup;

/** Checks and notes as wrapped lines of text, each with a coloured sign. */
public final class Remarks extends JPanel {
  private static final int MOST = 40;

  /** An empty list; the name identifies it. */
  public Remarks(String name) {
    setName(name);
    setLayout(new BoxLayout(this, BoxLayout.Y_AXIS));
    setOpaque(false);
    setBorder(BorderFactory.createEmptyBorder(3, 8, 3, 8));
    setVisible(false);
  }

  /** Shows the checks, notes and figures among some findings; with none it takes no room. */
  public void show(List<? extends Finding> findings) {
    removeAll();
    for (Finding finding : findings.subList(0, Math.min(MOST, findings.size()))) {
      if (finding instanceof Check check && check.isCaveat()) {
        add(line("!", Theme.warning(), check.summary()));
      } else if (finding instanceof Check check) {
        add(
            check.met()
                ? line("✓", Theme.good(), check.summary() + ".")
                : line("✗", Theme.error(), check.summary() + ". " + check.advice()));
      } else if (finding instanceof Note note) {
        add(
            note.warning()
                ? line("!", Theme.warning(), note.text())
                : line("i", Theme.accent(), note.text()));
      } else if (finding instanceof Figure figure) {
        add(line("·", Theme.muted(), figure.label() + ": " + FigureGroup.text(figure)));
      }
    }
    if (findings.size() > MOST) {
      add(
          line(
              "",
              Theme.muted(),
              "And " + (findings.size() - MOST) + " more, which the report lists."));
    }
    setVisible(getComponentCount() > 0);
    revalidate();
    repaint();
  }

  private static JPanel line(String sign, Color colour, String text) {
    JLabel mark = new JLabel(sign, SwingConstants.CENTER);
    mark.setForeground(colour);
    mark.setFont(mark.getFont().deriveFont(Font.BOLD));
    mark.setVerticalAlignment(SwingConstants.TOP);
    mark.setPreferredSize(new Dimension(12, mark.getPreferredSize().height));
    JPanel line = new JPanel(new BorderLayout(5, 0));
    line.setOpaque(false);
    line.setBorder(BorderFactory.createEmptyBorder(2, 0, 2, 0));
    line.add(mark, BorderLayout.WEST);
    line.add(Labels.wrapping(text));
    return line;
  }
}
