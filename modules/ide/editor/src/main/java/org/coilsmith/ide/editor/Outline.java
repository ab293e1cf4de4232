package org.coilsmith.ide.editor;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.editor.schema.Shapes;
import org.coilsmith.ide.editor.toml.Entry;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.TomlText;
import org.jspecify.annotations.Nullable;
import org.netbeans.spi.navigator.NavigatorPanel;
import org.openide.util.Lookup;

/** The sections of the current design, in the Navigator. A click shows one. */
@NavigatorPanel.Registration(mimeType = DesignDataObject.MIME, displayName = "Outline")
public final class Outline implements NavigatorPanel {
  private static final int VALUES_SHOWN = 3;

  private final JList<Section> list = new JList<>();
  private final JScrollPane scroll =
      new JScrollPane(
          list, JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED, JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
  private Optional<DesignModel> model = Optional.empty();
  private Runnable stopFollowingDesign = () -> {};
  private Runnable stopFollowingText = () -> {};

  private record Section(KeyPath path, String summary) {
    @Override
    public String toString() {
      String title = Shapes.title(String.join(" ", path.parts()));
      return String.format(
          Locale.ROOT,
          "<html><nobr>%s <font color='#%06x'>%s</font>",
          Labels.escape(title),
          Theme.muted().getRGB() & 0xffffff,
          Labels.escape(summary));
    }
  }

  public Outline() {
    list.setName("outline");
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    list.addListSelectionListener(
        event -> {
          Section section = list.getSelectedValue();
          if (section != null) {
            model.ifPresent(shown -> shown.revealed().set(Optional.of(section.path())));
          }
        });
  }

  @Override
  public void panelActivated(Lookup context) {
    stopFollowingDesign =
        Workspace.activeDesign()
            .watch(
                design -> follow(design.orElse(null) instanceof DesignDataObject own ? own : null));
  }

  @Override
  public void panelDeactivated() {
    stopFollowingDesign.run();
    stopFollowingText.run();
  }

  private void follow(@Nullable DesignDataObject design) {
    stopFollowingText.run();
    list.setListData(new Section[0]);
    model = Optional.ofNullable(design).map(DesignDataObject::model);
    model.ifPresent(shown -> stopFollowingText = shown.text().watch(this::show));
  }

  private void show(TomlText toml) {
    list.setListData(
        toml.entries().stream()
            .filter(entry -> entry.style() == Entry.Style.HEADER || isInlineSection(toml, entry))
            .map(header -> new Section(header.path(), summary(toml, header.path())))
            .toArray(Section[]::new));
  }

  /** A table in braces at the top, or in an array there. */
  private static boolean isInlineSection(TomlText toml, Entry entry) {
    return entry.path().size() == (entry.style() == Entry.Style.ITEM ? 2 : 1)
        && entry.hasValue()
        && toml.text().startsWith("{", entry.valueStart());
  }

  /** A bare number or a flag means nothing without its key. */
  private static String worded(String key, String value) {
    return switch (value) {
      case "true" -> key;
      case "false" -> "";
      default -> value.matches("[\\d.]+") ? key + " " + value : value;
    };
  }

  private static String summary(TomlText toml, KeyPath table) {
    return toml.keys(table).stream()
        .map(key -> worded(key, toml.value(table.child(key))))
        .filter(value -> !value.isEmpty() && !value.startsWith("{") && !value.startsWith("["))
        .limit(VALUES_SHOWN)
        .collect(Collectors.joining(", "));
  }

  @Override
  public String getDisplayName() {
    return "Outline";
  }

  @Override
  public String getDisplayHint() {
    return "The sections of the design";
  }

  @Override
  public JComponent getComponent() {
    return scroll;
  }

  @Override
  public @Nullable Lookup getLookup() {
    return null;
  }
}
