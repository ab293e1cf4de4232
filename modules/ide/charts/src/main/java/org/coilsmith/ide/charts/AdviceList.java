package org.coilsmith.ide.charts;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JPanel;
import org.coilsmith.api.result.Advice;
import org.coilsmith.ide.core.api.DesignFile;
import org.coilsmith.ide.core.api.Freshness;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.OpenRun;

/** The changes that were tried for a missed run, each with a button that makes it and solves. */
final class AdviceList extends JPanel {
  private final List<JButton> buttons = new ArrayList<>();
  private Optional<OpenRun> shown = Optional.empty();
  private Runnable stopWatching = () -> {};

  AdviceList() {
    setLayout(new BoxLayout(this, BoxLayout.Y_AXIS));
    setOpaque(false);
    setBorder(BorderFactory.createEmptyBorder(0, 8, 3, 8));
  }

  void show(OpenRun run) {
    shown = Optional.of(run);
    removeAll();
    buttons.clear();
    for (Advice advice : run.run().advice()) {
      JButton apply = new JButton("Apply and solve");
      apply.addActionListener(
          event ->
              run.design()
                  .flatMap(DesignFile::at)
                  .ifPresent(design -> design.change(advice.set(), Set.of(), design::solve)));
      buttons.add(apply);
      JPanel top = new JPanel(new BorderLayout());
      top.setOpaque(false);
      top.add(apply, BorderLayout.NORTH);
      JPanel line = new JPanel(new BorderLayout(8, 0));
      line.setOpaque(false);
      line.setBorder(BorderFactory.createEmptyBorder(2, 17, 2, 0));
      line.add(Labels.wrapping("Tried, and met: " + advice.text()));
      line.add(top, BorderLayout.EAST);
      add(line);
    }
    setVisible(!buttons.isEmpty());
    enableButtons();
    revalidate();
  }

  /** The advice was tried on the run's inputs, and says nothing of any others. */
  private void enableButtons() {
    boolean applies =
        shown
            .filter(run -> run.design().isPresent() && Freshness.staleness(run).isEmpty())
            .isPresent();
    for (JButton button : buttons) {
      button.setEnabled(applies);
      button.setToolTipText(
          applies
              ? "Change the design, as one edit that can be undone, and solve it"
              : "This was tried on the run's own inputs. Restore the run as the design first.");
    }
  }

  @Override
  public void addNotify() {
    super.addNotify();
    stopWatching = Freshness.watch(this::enableButtons);
  }

  @Override
  public void removeNotify() {
    stopWatching.run();
    super.removeNotify();
  }
}
