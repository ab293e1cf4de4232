package org.coilsmith.ide.widgets.api;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.event.HierarchyEvent;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import org.coilsmith.api.io.InputException;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.LatestTask;
import org.coilsmith.ide.core.api.Shown;
import org.coilsmith.numerics.api.Progress;

/**
 * A view of one result, or of several side by side. It does its work only while it is on screen.
 *
 * @param <T> what it shows
 */
public abstract class RunsView<T extends Shown> extends JPanel {
  /** The controls above the view; hidden while there is nothing to show. */
  protected final Bar bar = new Bar();

  protected final Stage stage = new Stage();

  private final LatestTask work = new LatestTask();
  private final String whenEmpty;
  private List<T> items = List.of();
  private boolean behind;

  /** A view that says this while it has nothing to show. */
  protected RunsView(String whenEmpty) {
    super(new BorderLayout());
    this.whenEmpty = whenEmpty;
    add(bar, BorderLayout.NORTH);
    add(stage);
    bar.setVisible(false);
    stage.say(whenEmpty);
    addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            EventQueue.invokeLater(this::catchUp);
          }
        });
  }

  /** Shows these in place of what it showed. */
  public final void show(List<? extends T> next) {
    if (next.size() != items.size()
        || IntStream.range(0, next.size()).anyMatch(i -> next.get(i) != items.get(i))) {
      items = List.copyOf(next);
      work.cancel();
      refresh();
    }
  }

  /** Brings the view up to date with at least one item. */
  protected abstract void update(List<T> current);

  /** Called in place of {@link #update} when there are no items, to let go of the last ones. */
  protected void cleared() {}

  protected final List<T> items() {
    return items;
  }

  /** Calls {@link #update} now, or when the view is next on screen. */
  protected final void refresh() {
    behind = true;
    catchUp();
  }

  /** Works in the background, in place of any earlier work. A failure is said on the stage. */
  protected final <R> void compute(String name, Function<Progress, R> job, Consumer<R> done) {
    work.start(
        name,
        job,
        done,
        failure -> {
          if (!(failure instanceof InputException)) {
            java.util.logging.Logger.getLogger(getClass().getName())
                .log(java.util.logging.Level.INFO, name, failure);
          }
          stage.say(Failures.describe(failure));
        });
  }

  private void catchUp() {
    if (behind && (isShowing() || items.isEmpty())) {
      behind = false;
      bar.setVisible(!items.isEmpty());
      if (items.isEmpty()) {
        stage.say(whenEmpty);
        cleared();
      } else {
        update(items);
      }
    }
  }
}
