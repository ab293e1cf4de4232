package org.coilsmith.application.gui;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.MenuSelectionManager;
import javax.swing.text.JTextComponent;

/** Finds and works Swing components by what a user sees. Every search waits for its component. */
final class Ui {
  private static final long SECONDS_ALLOWED = Long.getLong("coilsmith.patience", 120);

  private Ui() {}

  /** Asks on the event thread. */
  static <T> T ask(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, EventQueue::invokeLater).join();
  }

  /** Does something on the event thread, and goes on even if that opens a modal dialog. */
  static void act(Runnable action) {
    EventQueue.invokeLater(action);
    ask(() -> true);
  }

  static <T> T await(String what, Supplier<Optional<T>> search) {
    return poll(what, () -> ask(search));
  }

  /** As {@link #await}, but searches on this thread. */
  static <T> T poll(String what, Supplier<Optional<T>> search) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_ALLOWED);
    while (System.nanoTime() < deadline) {
      Optional<T> found = search.get();
      if (found.isPresent()) {
        return found.get();
      }
      pause(100);
    }
    throw new AssertionError("Waited in vain for " + what);
  }

  static void until(String what, BooleanSupplier holds) {
    await(what, () -> Optional.of(true).filter(unused -> holds.getAsBoolean()));
  }

  static void pause(long milliseconds) {
    java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(milliseconds));
  }

  static JFrame mainWindow() {
    return find("the main window", JFrame.class, frame -> frame.getJMenuBar() != null);
  }

  /** The showing components of a type, in all windows. For the event thread. */
  static <T> Stream<T> all(Class<T> type) {
    return Stream.of(Window.getWindows()).flatMap(window -> inside(window, type));
  }

  static <T> Stream<T> inside(Component root, Class<T> type) {
    if (!root.isShowing()) {
      return Stream.empty();
    }
    Stream<T> children =
        root instanceof Container parent
            ? Stream.of(parent.getComponents()).flatMap(child -> inside(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), children) : children;
  }

  static <T> T find(String what, Class<T> type, Predicate<T> test) {
    return await(what, () -> all(type).filter(test).findFirst());
  }

  static <T extends Component> T named(Class<T> type, String name) {
    return find(name, type, component -> name.equals(component.getName()));
  }

  static void click(String text) {
    AbstractButton button =
        find(
            "the button " + text,
            AbstractButton.class,
            found -> found.isEnabled() && text.equals(found.getText()));
    act(
        () -> {
          if (button instanceof JMenuItem) {
            MenuSelectionManager.defaultManager().clearSelectedPath();
          }
          button.doClick(0);
        });
  }

  static void tab(JTabbedPane tabs, String title) {
    act(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
  }

  static void type(String field, String text) {
    JTextComponent found = named(JTextComponent.class, field);
    act(() -> found.setText(text));
  }

  /** A menu's items. For the event thread. */
  static List<JMenuItem> items(JMenu menu) {
    // The platform fills and enables a menu as it is opened.
    menu.setSelected(true);
    menu.setPopupMenuVisible(true);
    List<JMenuItem> items =
        Stream.of(menu.getMenuComponents())
            .filter(JMenuItem.class::isInstance)
            .map(JMenuItem.class::cast)
            .toList();
    menu.setPopupMenuVisible(false);
    menu.setSelected(false);
    return items;
  }

  /** Chooses the item of a menu whose text starts so, once it is enabled. */
  static void menu(String title, String item) {
    JMenu menu = find("the menu " + title, JMenu.class, found -> title.equals(found.getText()));
    JMenuItem chosen =
        await(
            title + " > " + item,
            () ->
                items(menu).stream()
                    .filter(
                        found ->
                            found.isEnabled() && String.valueOf(found.getText()).startsWith(item))
                    .findFirst());
    act(() -> chosen.doClick(0));
  }

  /** Waits for a label or a text that contains this. */
  static void see(String text) {
    until(
        "the text " + text,
        () ->
            Stream.concat(
                    all(JLabel.class).map(JLabel::getText),
                    all(JTextComponent.class).map(JTextComponent::getText))
                .anyMatch(shown -> shown != null && shown.contains(text)));
  }

  /** Selects rows of the Projects window, waiting for each to appear. */
  static void selectInTree(String... rows) {
    JTree tree = find("the row " + rows[0], JTree.class, found -> row(found, rows[0]).isPresent());
    int[] numbers =
        Stream.of(rows).mapToInt(text -> await("the row " + text, () -> row(tree, text))).toArray();
    act(
        () -> {
          tree.requestFocus();
          activate(tree);
          tree.setSelectionRows(numbers);
        });
  }

  /** Chooses an item of a row's context menu. */
  static void inTree(String text, String item) {
    selectInTree(text);
    JTree tree = find("the row " + text, JTree.class, found -> row(found, text).isPresent());
    act(
        () -> {
          Rectangle at = tree.getRowBounds(row(tree, text).orElseThrow());
          tree.dispatchEvent(
              new MouseEvent(
                  tree,
                  MouseEvent.MOUSE_PRESSED,
                  System.currentTimeMillis(),
                  InputEvent.BUTTON3_DOWN_MASK,
                  at.x + 4,
                  at.y + 4,
                  1,
                  true,
                  MouseEvent.BUTTON3));
        });
    click(item);
  }

  static void renameInTree(String text, String name) {
    inTree(text, "Rename...");
    JDialog dialog = find("the dialog", JDialog.class, found -> true);
    act(() -> inside(dialog, JTextField.class).forEach(field -> field.setText(name)));
    click("OK");
  }

  /** Selects the item of a list that reads so. */
  static void choose(String list, String item) {
    JList<?> found = named(JList.class, list);
    act(
        () ->
            found.setSelectedIndex(
                IntStream.range(0, found.getModel().getSize())
                    .filter(i -> found.getModel().getElementAt(i).toString().equals(item))
                    .findFirst()
                    .orElseThrow()));
  }

  /** Answers a file chooser. */
  static void chooseFile(Path file) {
    JFileChooser chooser = find("a file chooser", JFileChooser.class, found -> true);
    act(
        () -> {
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
  }

  static void seeInTree(String text) {
    find("the row " + text, JTree.class, tree -> row(tree, text).isPresent());
  }

  private static Optional<Integer> row(JTree tree, String text) {
    return IntStream.range(0, tree.getRowCount())
        .boxed()
        .filter(row -> tree.getPathForRow(row).getLastPathComponent().toString().startsWith(text))
        .findFirst();
  }

  /** Activates the window around a component, as a click in it would. For the event thread. */
  static void activate(Component component) {
    component.dispatchEvent(
        new MouseEvent(
            component,
            MouseEvent.MOUSE_PRESSED,
            System.currentTimeMillis(),
            0,
            1,
            1,
            1,
            false,
            MouseEvent.NOBUTTON));
  }

  /** What is on the screen where a component is. */
  static int[] pixels(Component component) {
    Rectangle area = ask(() -> new Rectangle(component.getLocationOnScreen(), component.getSize()));
    try {
      return new Robot()
          .createScreenCapture(area)
          .getRGB(0, 0, area.width, area.height, null, 0, area.width);
    } catch (AWTException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Every cell of a table, row by row. For the event thread. */
  static String cells(JTable table) {
    return IntStream.range(0, table.getRowCount())
        .mapToObj(
            row ->
                IntStream.range(0, table.getColumnCount())
                    .mapToObj(column -> String.valueOf(table.getValueAt(row, column)))
                    .collect(Collectors.joining(" | ")))
        .collect(Collectors.joining("\n"));
  }

  /** Keeps a picture of the screen under target/screenshots. */
  static void screenshot(String name) {
    pause(300);
    ask(() -> true);
    try {
      Path folder = Files.createDirectories(Path.of(System.getProperty("coilsmith.screenshots")));
      Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
      ImageIO.write(
          new Robot().createScreenCapture(screen), "png", folder.resolve(name + ".png").toFile());
    } catch (AWTException | IOException e) {
      throw new IllegalStateException(e);
    }
  }
}
