package org.coilsmith.cli.windows;

import java.io.Console;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.support.Programs;

/** Text for a Windows console, which has a code page of its own. Files and pipes get UTF-8. */
public final class ConsoleText extends FilterWriter {
  private static final Map<Character, String> SPELLED =
      Map.ofEntries(
          Map.entry('µ', "u"),
          Map.entry('μ', "u"),
          Map.entry('Ω', "ohm"),
          Map.entry('η', "eta"),
          Map.entry('ψ', "psi"),
          Map.entry('²', "^2"),
          Map.entry('³', "^3"),
          Map.entry('°', " deg"),
          Map.entry('×', "x"),
          Map.entry('·', "*"),
          Map.entry('±', "+-"),
          Map.entry('≤', "<="),
          Map.entry('≥', ">="),
          Map.entry('−', "-"),
          Map.entry('–', "-"));

  private final CharsetEncoder page;

  ConsoleText(OutputStream stream, Charset charset) {
    super(new OutputStreamWriter(stream, charset));
    page = charset.newEncoder();
  }

  /** A writer for the stream that is named "stdout" or "stderr". */
  public static PrintWriter writer(OutputStream stream, String name) {
    // Java 17 sets the first only for a console. Later ones set the second for any stream, to the
    // system's code page unless it is a console.
    Optional<String> page =
        Optional.ofNullable(System.getProperty("sun." + name + ".encoding"))
            .or(
                () ->
                    Optional.ofNullable(System.getProperty(name + ".encoding"))
                        .filter(
                            found ->
                                !found.equalsIgnoreCase(System.getProperty("native.encoding"))
                                    || isTerminal()));
    return page.filter(found -> Programs.WINDOWS && Charset.isSupported(found))
        .map(found -> new PrintWriter(new ConsoleText(stream, Charset.forName(found)), true))
        .orElseGet(() -> new PrintWriter(stream, true, StandardCharsets.UTF_8));
  }

  /** Java 22 to 24 have a console even when the streams are redirected. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = Programs.WINDOWS ? System.console() : null;
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  @Override
  public void write(int code) throws IOException {
    char c = (char) code;
    if (Character.isSurrogate(c) || page.canEncode(c)) {
      out.write(c);
    } else {
      out.write(
          SPELLED.getOrDefault(
              c,
              Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKD)
                  .replaceAll("\\p{M}", "")));
    }
  }

  @Override
  public void write(char[] text, int from, int length) throws IOException {
    write(new String(text, from, length), 0, length);
  }

  @Override
  public void write(String text, int from, int length) throws IOException {
    for (int k = from; k < from + length; k++) {
      write(text.charAt(k));
    }
  }
}
