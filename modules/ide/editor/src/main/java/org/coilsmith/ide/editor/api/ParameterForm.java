package org.coilsmith.ide.editor.api;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.Source;
import org.coilsmith.api.io.InputError;
import org.coilsmith.api.io.InputException;
import org.coilsmith.ide.core.api.Watched;
import org.coilsmith.ide.editor.form.FormDocument;
import org.coilsmith.ide.editor.form.FormPanel;
import org.coilsmith.ide.editor.schema.FormLayout;
import org.coilsmith.ide.editor.toml.Overrides;
import org.coilsmith.ide.editor.toml.TomlText;
import org.coilsmith.support.TomlValues;
import org.tomlj.Toml;

/** A form for any declared parameters, with their units, help and errors. */
public final class ParameterForm {
  private final List<Parameter<?>> parameters;
  private final Path folder;
  private final FormPanel panel;
  private final Watched<Boolean> valid = new Watched<>(true);
  private TomlText toml;

  /**
   * A form that starts from some values.
   *
   * @param text the values, as TOML; may be empty
   * @param folder what the names of files are relative to
   */
  public ParameterForm(List<Parameter<?>> parameters, String text, Path folder) {
    this.parameters = List.copyOf(parameters);
    this.folder = folder.toAbsolutePath();
    this.toml = new TomlText(text);
    this.panel = new FormPanel(new Values(), new FormLayout(this.parameters, false));
    validate();
  }

  public JComponent component() {
    return panel;
  }

  /** Whether {@link #settings} would succeed. It is set again after every edit. */
  public Watched<Boolean> valid() {
    return valid;
  }

  /** Shows these texts, by dotted key, in grey in the fields that are left empty. */
  public void showDefaults(Map<String, String> texts) {
    panel.showDefaults(texts);
  }

  /** Sets values by their dotted keys, as {@code --set} takes them. */
  public void set(Map<String, String> values) {
    new Values().edit(text -> Overrides.apply(text, values));
  }

  /** The values as TOML. */
  public String text() {
    return toml.text();
  }

  /**
   * The checked values.
   *
   * @throws InputException if the form shows an error
   */
  public Settings settings() {
    return Settings.of(
        parameters,
        TomlValues.of(Toml.parse(toml.text())),
        new Source(folder.resolve("form"), Map.of()));
  }

  private void validate() {
    List<InputError> errors = List.of();
    try {
      settings();
    } catch (InputException e) {
      errors = e.errors();
    }
    panel.showErrors(errors);
    valid.set(errors.isEmpty());
  }

  private final class Values implements FormDocument {
    @Override
    public TomlText toml() {
      return toml;
    }

    @Override
    public void edit(UnaryOperator<TomlText> change) {
      toml = change.apply(toml);
      validate();
      // Later, because a text field cannot be changed while it reports a keystroke.
      EventQueue.invokeLater(panel::refresh);
    }

    @Override
    public Path folder() {
      return folder;
    }
  }
}
