package org.coilsmith.ide.assemblies;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JPanel;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.io.InputException;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.ide.editor.api.ParameterForm;

/**
 * The form of an assembly. A form knows only declared keys, and those of "set" are a design's, so
 * it is given each such inline table as one line of text.
 */
final class AssemblyForm extends JPanel {
  private static final Pattern TABLE =
      Pattern.compile("(?m)^(\\h*set\\h*=\\h*)(\\{.*\\})(\\h*(?:#[^}\\n]*)?)$");
  private static final Pattern STRING =
      Pattern.compile("(?m)^(\\h*set\\h*=\\h*)(\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'[^'\\n]*')(.*)$");

  private final Consumer<String> edited;
  private String shown = "";

  AssemblyForm(Consumer<String> edited) {
    super(new BorderLayout());
    this.edited = edited;
  }

  /** Builds the form anew, unless the text is its own. */
  void show(String text, Path folder) {
    if (text.equals(shown)) {
      return;
    }
    shown = text;
    ParameterForm form = new ParameterForm(keys(Assembly.parameters()), toForm(text), folder);
    String first = form.text();
    removeAll();
    add(form.component());
    revalidate();
    repaint();
    form.valid()
        .watch(
            unused -> {
              String next = form.text().equals(first) ? text : fromForm(form.text());
              if (form.component().getParent() == this && !next.equals(shown)) {
                shown = next;
                edited.accept(next);
              }
            });
  }

  static String toForm(String text) {
    return TABLE
        .matcher(text)
        .replaceAll(
            line ->
                Matcher.quoteReplacement(
                    line.group(1) + TomlLiterals.quote(line.group(2)) + line.group(3)));
  }

  /** What is no table yet stays text, so that the file can still be read and says what is wrong. */
  static String fromForm(String text) {
    return STRING
        .matcher(text)
        .replaceAll(
            line -> {
              String restored = line.group();
              try {
                String table =
                    String.valueOf(
                            Designs.written("set = " + line.group(2), Path.of("form")).get("set"))
                        .strip();
                table = table.startsWith("{") ? table : "{ " + table + " }";
                Designs.written("set = " + table, Path.of("form"));
                restored = line.group(1) + table + line.group(3);
              } catch (InputException unfinished) {
                // The user is still typing.
              }
              return Matcher.quoteReplacement(restored);
            });
  }

  private static List<Parameter<?>> keys(List<Parameter<?>> declared) {
    List<Parameter<?>> keys = new ArrayList<>();
    for (Parameter<?> key : declared) {
      if (key.key().equals("set")) {
        keys.add(Parameter.text(key.key(), key.help()).optional());
      } else if (key.key().equals("member")
          && key.type() instanceof ValueType.ListOf<?> list
          && list.element() instanceof ValueType.Table table) {
        keys.add(
            Parameter.list(key.key(), new ValueType.Table(keys(table.parameters())), key.help()));
      } else {
        keys.add(key);
      }
    }
    return keys;
  }
}
