package org.coilsmith.api.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** The one place where users' text files are decoded. */
public final class TextFiles {
  private static final int SAMPLE_BYTES = 256;

  /**
   * The micro sign of a unit as DOS stores it; Windows and Macintosh code pages agree on theirs.
   */
  private static final Pattern DOS_MICRO = Pattern.compile("(?<!\\p{L})\u00e6[mTHs](?!\\p{L})");

  private TextFiles() {}

  /**
   * The text of a file in UTF-8, UTF-16, UTF-32 or, failing those, Windows-1252. It has no
   * byte-order mark, and its lines end in LF or CRLF.
   *
   * @throws InputException if it cannot be read, is too large or is not text
   */
  public static String read(Path file) {
    return decode(file, Limits.readBytes(file));
  }

  /** As {@link #read}, for a file whose bytes are at hand. */
  public static String decode(Path file, byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
    if (start.equals("PK\3\4") || start.equals("\320\317\021\340")) {
      throw new InputException(
          Place.of(file),
          "this is a workbook or an archive, not text; save it as plain text, such as CSV");
    }
    String text =
        wide(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> narrow(bytes));
    int from = 0;
    int to = text.length();
    while (from < to && text.charAt(from) == '\uFEFF') {
      from++;
    }
    // Old tools pad with zeros, or end with Ctrl-Z.
    while (to > from && (text.charAt(to - 1) == 0 || text.charAt(to - 1) == 0x1a)) {
      to--;
    }
    text = text.substring(from, to);
    if (text.indexOf(0) >= 0) {
      throw new InputException(Place.of(file), "the file holds binary data, not text");
    }
    if (text.indexOf('\n') < 0) {
      return text.replace('\r', '\n');
    }
    return text.replace("\r\r\n", "\r\n");
  }

  /** The text with the full-width letters and digits of East Asian keyboards as ordinary ones. */
  static String narrowed(String text) {
    char[] chars = text.toCharArray();
    for (int k = 0; k < chars.length; k++) {
      if (chars[k] >= '\uff01' && chars[k] <= '\uff5e') {
        chars[k] = (char) (chars[k] - '\uff01' + '!');
      }
    }
    return new String(chars);
  }

  /** UTF-16 or UTF-32, told by its byte-order mark or by where Latin letters leave zeros. */
  private static Optional<Charset> wide(byte[] bytes) {
    int length = Math.min(bytes.length, SAMPLE_BYTES) / 4 * 4;
    int[] zeros = new int[4];
    for (int k = 0; k < length; k++) {
      zeros[k % 4] += bytes[k] == 0 ? 1 : 0;
    }
    int most = length / 8;
    if (zeros[1] > most && zeros[2] > most && (zeros[0] > most) != (zeros[3] > most)) {
      return Optional.of(Charset.forName(zeros[0] > most ? "UTF-32BE" : "UTF-32LE"));
    }
    String mark = new String(bytes, 0, Math.min(bytes.length, 2), ISO_8859_1);
    if (mark.equals("\377\376") || (zeros[1] > most && zeros[3] > most && zeros[0] <= most)) {
      return Optional.of(UTF_16LE);
    }
    if (mark.equals("\376\377") || (zeros[0] > most && zeros[2] > most && zeros[1] <= most)) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  /**
   * UTF-8 unless most of what is beyond ASCII is malformed in it; one stray byte changes nothing.
   */
  private static String narrow(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\uFFFD') < 0
        || text.chars().filter(c -> c > 127).map(c -> c == '\uFFFD' ? -1 : 1).sum() >= 0) {
      return text;
    }
    String western = new String(bytes, Charset.forName("windows-1252"));
    return DOS_MICRO.matcher(western).find()
        ? new String(bytes, Charset.forName("IBM437"))
        : western;
  }
}
