package org.coilsmith.ide.project.help;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultHighlighter;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.StyleSheet;
import org.coilsmith.ide.core.api.KeyHelp;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Theme;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.WindowManager;

/** The manual, in a window of its own so that it can stand beside a form or a dialog. */
public final class ManualWindow extends JFrame {
  private static final String FIRST_PAGE = "ide.md";
  private static @Nullable ManualWindow window;

  private final Manual manual;
  private final JTextField search = new JTextField();
  private final JList<Manual.Topic> topics = new JList<>();
  private final JEditorPane page = new JEditorPane();
  private Manual.Topic shown;

  /** Help > Manual. */
  @ActionID(category = "Help", id = "org.coilsmith.ide.project.help.Manual")
  @ActionRegistration(displayName = "&Manual")
  @ActionReferences({
    @ActionReference(path = "Menu/Help", position = 50),
    @ActionReference(path = "Keymaps/NetBeans", name = "F1")
  })
  public static final class Open implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
      open(manual -> Optional.empty());
    }
  }

  /** Answers F1 in a form. */
  @ServiceProvider(service = KeyHelp.class)
  public static final class OfKeys implements KeyHelp {
    @Override
    public void show(String key, String help, String kind) {
      open(manual -> manual.describing(key, help, kind));
    }
  }

  private ManualWindow(Manual manual) {
    super("Coilsmith Manual");
    this.manual = manual;
    shown = manual.topics().get(0);
    setModalExclusionType(Dialog.ModalExclusionType.APPLICATION_EXCLUDE);
    search.setName("manual.search");
    search.putClientProperty("JTextField.placeholderText", "Search");
    search.addCaretListener(event -> filter());
    topics.setName("manual.topics");
    topics.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    topics.addListSelectionListener(
        event -> {
          Manual.Topic topic = topics.getSelectedValue();
          if (topic != null && topic != shown) {
            display(new Manual.Place(topic, "", -1));
          }
        });
    page.setName("manual.page");
    page.setEditable(false);
    page.setEditorKit(kit());
    page.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
    page.setBackground(Theme.canvas());
    page.setForeground(Theme.text());
    page.setBorder(BorderFactory.createEmptyBorder(4, 16, 12, 16));
    page.addHyperlinkListener(
        event -> {
          if (HyperlinkEvent.EventType.ACTIVATED.equals(event.getEventType())) {
            manual.follow(event.getDescription(), shown).ifPresent(this::display);
          }
        });
    JPanel side = new JPanel(new BorderLayout(0, 6));
    side.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 6));
    side.setPreferredSize(new Dimension(230, 0));
    side.add(search, BorderLayout.NORTH);
    side.add(new JScrollPane(topics));
    add(side, BorderLayout.WEST);
    add(new JScrollPane(page));
    getRootPane()
        .registerKeyboardAction(
            event -> setVisible(false),
            KeyStroke.getKeyStroke("ESCAPE"),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    Frame main = WindowManager.getDefault().getMainWindow();
    setIconImages(main.getIconImages());
    setSize(980, 640);
    setLocationRelativeTo(main);
    filter();
    manual.follow(FIRST_PAGE, shown).ifPresent(this::display);
  }

  private static void open(Function<Manual, Optional<Manual.Place>> where) {
    ManualWindow known = window;
    Task.start(
        "Opening the manual",
        progress -> known == null ? Manual.read() : known.manual,
        manual -> {
          ManualWindow open = window == null ? new ManualWindow(manual) : window;
          window = open;
          open.setVisible(true);
          open.toFront();
          where
              .apply(open.manual)
              .ifPresent(
                  place -> {
                    open.search.setText("");
                    open.display(place);
                  });
        });
  }

  private static HTMLEditorKit kit() {
    // The kit's own sheet is shared with every label.
    StyleSheet styles = new StyleSheet();
    styles.addStyleSheet(new HTMLEditorKit().getStyleSheet());
    styles.addRule("a { color: " + hex(Theme.accent()) + " }");
    styles.addRule("p, table, pre { margin-top: 8px }");
    styles.addRule("li { margin-bottom: 4px }");
    styles.addRule("code, pre { font-family: Monospaced; font-size: 12pt }");
    styles.addRule("th { text-align: left }");
    styles.addRule(
        "td, th { padding: 3px 6px; border-bottom: 1px solid " + hex(Theme.line()) + " }");
    styles.addRule("td.marked { background-color: " + hex(Theme.warningGround()) + " }");
    return new HTMLEditorKit() {
      @Override
      public StyleSheet getStyleSheet() {
        return styles;
      }
    };
  }

  private static String hex(Color colour) {
    return String.format(Locale.ROOT, "#%06x", colour.getRGB() & 0xffffff);
  }

  private void filter() {
    topics.setListData(
        manual.topics().stream()
            .filter(topic -> topic.mentions(search.getText().strip()))
            .toArray(Manual.Topic[]::new));
    topics.setSelectedValue(shown, true);
  }

  private void display(Manual.Place place) {
    shown = place.topic();
    topics.setSelectedValue(shown, true);
    page.setText(Markdown.toHtml(shown.lines(), place.row()));
    page.setCaretPosition(0);
    // Once it has been laid out.
    EventQueue.invokeLater(
        () -> {
          validate();
          page.scrollToReference(place.anchor());
          if (place.row() >= 0) {
            // With the rows before it, and their heading.
            Rectangle view = page.getVisibleRect();
            view.y = Math.max(0, view.y - view.height / 3);
            page.scrollRectToVisible(view);
          }
          if (place.anchor().isEmpty()) {
            findSearched();
          }
        });
  }

  /** Marks the first word that was searched for wherever it stands, and goes to the first. */
  private void findSearched() {
    String word = search.getText().strip().replaceFirst("\\s.*", "");
    page.getHighlighter().removeAllHighlights();
    try {
      Matcher found =
          Pattern.compile(word, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
              .matcher(page.getDocument().getText(0, page.getDocument().getLength()));
      for (boolean first = true; !word.isEmpty() && found.find(); first = false) {
        page.getHighlighter()
            .addHighlight(
                found.start(),
                found.end(),
                new DefaultHighlighter.DefaultHighlightPainter(Theme.warningGround()));
        if (first) {
          page.setCaretPosition(found.start());
        }
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("The page changed while it was searched", e);
    }
  }
}
