package org.coilsmith.ide.project.create;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.LatestTask;

/** The page that offers the templates and samples, each with a picture. */
final class StarterStep extends Step {
  private final JList<Choice> list = new JList<>();
  private final JTextField search = new JTextField();
  private final Thumbnails thumbnails = new Thumbnails(list, this::isInView);
  private final ScenePicture picture = new ScenePicture();
  private final JTextArea description = Labels.wrapping("");
  private final LatestTask preview = new LatestTask();

  /** Without a starter, the design is made from a mesh. */
  private record Choice(String title, String description, Optional<Starter> starter) {
    String group() {
      return starter.map(Starter::group).orElse("Templates");
    }

    /** For type-ahead and screen readers. */
    @Override
    public String toString() {
      return title;
    }
  }

  StarterStep(List<Starter> starters, boolean samplesFirst) {
    super("Choose a starting point");
    List<Choice> choices = new ArrayList<>();
    starters.forEach(
        starter ->
            choices.add(new Choice(starter.title(), starter.description(), Optional.of(starter))));
    int meshAt = (int) starters.stream().filter(starter -> !starter.sample()).count();
    choices.add(
        meshAt,
        new Choice(
            "From a mesh",
            "A coil on a surface of your own. You choose the file after the last page.",
            Optional.empty()));
    list.setListData(choices.toArray(Choice[]::new));
    search.setName("starters.search");
    search.putClientProperty(
        "JTextField.placeholderText", "Search, as for shielded, Halbach or pcb");
    search.addCaretListener(event -> filter(choices));
    list.setName("starters");
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    DefaultListCellRenderer plain = new DefaultListCellRenderer();
    list.setCellRenderer(
        (all, choice, index, selected, focused) -> {
          JPanel cell = new JPanel(new BorderLayout());
          cell.setBackground(all.getBackground());
          cell.add(
              plain.getListCellRendererComponent(
                  all, Labels.plain(choice.title()), index, selected, false));
          plain.setBorder(BorderFactory.createEmptyBorder(1, 8, 1, 4));
          plain.setIcon(thumbnails.of(choice.starter()));
          plain.setIconTextGap(8);
          if (index == 0
              || !all.getModel().getElementAt(index - 1).group().equals(choice.group())) {
            cell.add(heading(choice.group()), BorderLayout.NORTH);
          }
          return cell;
        });
    list.addListSelectionListener(event -> selected());
    list.setSelectedIndex(samplesFirst ? Math.min(meshAt + 1, choices.size() - 1) : 0);
    JScrollPane scroll = new JScrollPane(list);
    JPanel gallery = new JPanel(new BorderLayout(0, 6));
    gallery.setPreferredSize(new Dimension(420, 460));
    gallery.add(search, BorderLayout.NORTH);
    gallery.add(scroll);
    JPanel details = new JPanel(new BorderLayout(0, 8));
    details.setPreferredSize(new Dimension(340, 380));
    details.add(picture, BorderLayout.NORTH);
    details.add(description);
    panel.add(gallery);
    panel.add(details, BorderLayout.EAST);
  }

  private void filter(List<Choice> choices) {
    String words = search.getText();
    Choice before = list.getSelectedValue();
    list.setListData(
        choices.stream()
            .filter(
                choice ->
                    choice
                        .starter()
                        .map(starter -> starter.mentions(words))
                        .orElseGet(
                            () ->
                                choice
                                    .title()
                                    .toLowerCase(Locale.ROOT)
                                    .contains(words.strip().toLowerCase(Locale.ROOT))))
            .toArray(Choice[]::new));
    list.setSelectedValue(before, true);
    if (list.isSelectionEmpty() && list.getModel().getSize() > 0) {
      list.setSelectedIndex(0);
    }
    if (list.isSelectionEmpty()) {
      description.setText("No template or sample has all of these words.");
    }
  }

  /** By the rows' usual height, since the list asks for its pictures while it measures them. */
  private boolean isInView(Starter starter) {
    if (!list.isShowing()) {
      return false;
    }
    Rectangle view = list.getVisibleRect();
    int count = list.getModel().getSize();
    double height = Math.max(Thumbnails.SIDE, (double) list.getHeight() / Math.max(1, count));
    return IntStream.rangeClosed((int) (view.y / height) - 2, (int) (view.getMaxY() / height) + 2)
        .filter(row -> row >= 0 && row < count)
        .anyMatch(row -> list.getModel().getElementAt(row).starter().orElse(null) == starter);
  }

  private static JLabel heading(String text) {
    JLabel heading = new JLabel(text);
    heading.setFont(heading.getFont().deriveFont(Font.BOLD));
    heading.setBorder(BorderFactory.createEmptyBorder(6, 6, 2, 4));
    return heading;
  }

  /** Empty for a design from a mesh. */
  Optional<Starter> starter() {
    return list.getSelectedValue().starter();
  }

  /** That of the file to be made, with its dot. */
  static String suffix(Optional<Starter> starter) {
    return starter.filter(Starter::isStudy).isPresent() ? ".study" : ".toml";
  }

  private void selected() {
    preview.cancel();
    picture.show(Optional.empty());
    if (isValid()) {
      Choice choice = list.getSelectedValue();
      description.setText(choice.description());
      choice
          .starter()
          .ifPresent(
              starter ->
                  preview.start(
                      "Previewing",
                      starter::preview,
                      scene -> picture.show(Optional.of(scene)),
                      failure -> description.append("\n\n" + Failures.describe(failure))));
    }
    changed();
  }

  @Override
  public boolean isValid() {
    return !list.isSelectionEmpty();
  }
}
