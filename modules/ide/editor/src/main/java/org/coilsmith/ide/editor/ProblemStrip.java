package org.coilsmith.ide.editor;

import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.coilsmith.api.io.InputError;
import org.coilsmith.api.io.Place;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.core.api.Watched;

/** The first error of a design, under either tab. A click goes to its place. */
final class ProblemStrip extends JPanel {
  private final JTextArea message = Labels.wrapping("");
  private Optional<Place> place = Optional.empty();

  private final Watched<List<InputError>> source;
  private Runnable stopWatching = () -> {};

  ProblemStrip(Watched<List<InputError>> source, Consumer<Place> goTo) {
    super(new BorderLayout());
    this.source = source;
    message.setName("problem");
    message.setForeground(Theme.error());
    message.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    message.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            place.ifPresent(goTo);
          }
        });
    add(message);
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.error()),
            BorderFactory.createEmptyBorder(4, 10, 4, 10)));
    setVisible(false);
  }

  @Override
  public void addNotify() {
    super.addNotify();
    stopWatching = source.watch(this::show);
  }

  @Override
  public void removeNotify() {
    stopWatching.run();
    super.removeNotify();
  }

  private void show(List<InputError> errors) {
    place = errors.stream().findFirst().map(InputError::place);
    setVisible(!errors.isEmpty());
    message.setText(
        place
            .map(
                at ->
                    where(at)
                        + errors.get(0).cause()
                        + (errors.size() > 1 ? " (and " + (errors.size() - 1) + " more)" : ""))
            .orElse(""));
  }

  private static String where(Place place) {
    if (!place.file().endsWith(".toml")) {
      return place + ": ";
    }
    return !place.key().isEmpty()
        ? place.key() + ": "
        : place.line() > 0 ? "Line " + place.line() + ": " : "";
  }
}
