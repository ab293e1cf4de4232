package org.coilsmith.ide.project.create;

import java.awt.EventQueue;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JComponent;
import org.coilsmith.api.io.InputException;
import org.coilsmith.numerics.api.Progress;
import org.openide.util.RequestProcessor;

/** Small pictures of starters. Each is drawn when it first comes into view, one at a time. */
final class Thumbnails {
  static final int SIDE = 46;

  private static final RequestProcessor PAINTER = new RequestProcessor(Thumbnails.class);
  private static final Map<String, Icon> DRAWN = new ConcurrentHashMap<>();
  private static final Icon BLANK =
      new ImageIcon(new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB));

  private final JComponent list;
  private final Set<String> asked = ConcurrentHashMap.newKeySet();
  private final Predicate<Starter> inView;

  /** The test is made on the event thread. */
  Thumbnails(JComponent list, Predicate<Starter> inView) {
    this.list = list;
    this.inView = inView;
  }

  /** A blank until it has been drawn, and the list is then repainted. */
  Icon of(Optional<Starter> starter) {
    Icon known = starter.map(one -> DRAWN.get(one.text())).orElse(null);
    if (known == null) {
      starter
          .filter(one -> inView.test(one) && asked.add(one.text()))
          .ifPresent(one -> PAINTER.execute(() -> draw(one)));
    }
    return known == null ? BLANK : known;
  }

  private void draw(Starter starter) {
    if (!CompletableFuture.supplyAsync(() -> inView.test(starter), EventQueue::invokeLater)
        .join()) {
      asked.remove(starter.text());
      return;
    }
    try {
      Image large = ScenePicture.usual(starter.preview(Progress.NONE), 3 * SIDE);
      DRAWN.put(
          starter.text(), new ImageIcon(large.getScaledInstance(SIDE, SIDE, Image.SCALE_SMOOTH)));
      list.repaint();
    } catch (InputException | UncheckedIOException undrawable) {
      // Choosing it says why.
      DRAWN.put(starter.text(), BLANK);
    }
  }
}
