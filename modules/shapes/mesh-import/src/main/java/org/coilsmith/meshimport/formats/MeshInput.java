package org.coilsmith.meshimport.formats;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;

/** A cursor over a mesh file, which reads words and, where a format mixes them, binary numbers. */
final class MeshInput {
  private static final int LONGEST_WORD = 400;

  private final Path file;
  private final Progress progress;
  private final byte[] bytes;
  private final ByteBuffer buffer;
  private int at;
  private int line = 1;
  private boolean binary;
  private int reads;

  /** How a number is stored in a binary file. */
  enum Scalar {
    INT8,
    UINT8,
    INT16,
    UINT16,
    INT32,
    UINT32,
    INT64,
    FLOAT32,
    FLOAT64
  }

  MeshInput(Path file, byte[] content, Progress progress) {
    this.file = file;
    this.progress = progress;
    // Only a byte-order mark or wide characters need decoding: all keywords are ASCII.
    boolean plain = content.length < 2 || (content[0] > 0 && content[1] != 0);
    bytes = plain ? content : TextFiles.decode(file, content).getBytes(StandardCharsets.ISO_8859_1);
    buffer = ByteBuffer.wrap(bytes);
  }

  static MeshInput open(Path file, Progress progress) {
    return new MeshInput(file, Limits.readBytes(file), progress);
  }

  /** From now on, {@link #number(Scalar)} reads bytes. */
  void useBinary(ByteOrder order) {
    binary = true;
    buffer.order(order);
  }

  boolean isBinary() {
    return binary;
  }

  /** Moves to the next word, past line ends and comments, and says whether there is one. */
  boolean hasWord() {
    while (!hasWordOnLine() && at < bytes.length) {
      skipLine();
    }
    return at < bytes.length;
  }

  /** Moves to the next word of this line, and says whether there is one. */
  boolean hasWordOnLine() {
    while (at < bytes.length && !isLineEnd(at)) {
      if (bytes[at] == '\\' && at + 1 < bytes.length && isLineEnd(at + 1)) {
        skipLine();
      } else if (isBlank(at)) {
        at++;
      } else {
        return bytes[at] != '#';
      }
    }
    return false;
  }

  /** Moves to the start of the next line. */
  void skipLine() {
    while (at < bytes.length && !isLineEnd(at)) {
      at++;
    }
    if (at < bytes.length) {
      at += bytes[at] == '\r' && at + 1 < bytes.length && bytes[at + 1] == '\n' ? 2 : 1;
      line++;
    }
  }

  /** Moves past the next occurrence of a marker, which may follow binary data. */
  void skipPast(String marker) {
    byte[] wanted = marker.getBytes(StandardCharsets.ISO_8859_1);
    for (; at + wanted.length <= bytes.length; at++) {
      line += bytes[at] == '\n' ? 1 : 0;
      if (bytes[at] == wanted[0]
          && marker.equalsIgnoreCase(
              new String(bytes, at, wanted.length, StandardCharsets.ISO_8859_1))) {
        at += wanted.length;
        return;
      }
    }
    throw cutOff();
  }

  /** The next word, in lower case. */
  String word() {
    if (!hasWord()) {
      throw cutOff();
    }
    tick();
    int start = at;
    while (at < bytes.length && !isBlank(at) && !isLineEnd(at)) {
      at++;
    }
    return new String(bytes, start, Math.min(at - start, LONGEST_WORD), StandardCharsets.ISO_8859_1)
        .toLowerCase(Locale.ROOT);
  }

  void expect(String keyword) {
    String word = word();
    if (!word.equals(keyword)) {
      throw unexpected(word, "\"" + keyword + "\"");
    }
  }

  /** Refuses text beyond what a header announced, which would otherwise be lost unnoticed. */
  void expectEnd() {
    if (!binary && hasWord()) {
      throw error(
          "the file goes on after all that its header announces; the counts there are wrong");
    }
  }

  /** A number written as text; perhaps not finite. */
  double number() {
    return parse(word());
  }

  double parse(String word) {
    if (word.contains("nan") || word.contains("inf") || word.contains("#")) {
      return Double.NaN;
    }
    try {
      // Some exporters write the decimal comma of their locale, and Fortran a "d" for the exponent.
      return Double.parseDouble(word.replace(',', '.').replace('d', 'e').replace('f', '?'));
    } catch (NumberFormatException e) {
      throw unexpected(word, "a number");
    }
  }

  /** A number as text, or as this type once the file has turned binary. */
  double number(Scalar type) {
    if (!binary) {
      return number();
    }
    tick();
    try {
      buffer.position(at);
      double value =
          switch (type) {
            case INT8 -> buffer.get();
            case UINT8 -> Byte.toUnsignedInt(buffer.get());
            case INT16 -> buffer.getShort();
            case UINT16 -> Short.toUnsignedInt(buffer.getShort());
            case INT32 -> buffer.getInt();
            case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt());
            case INT64 -> (double) buffer.getLong();
            case FLOAT32 -> buffer.getFloat();
            case FLOAT64 -> buffer.getDouble();
          };
      at = buffer.position();
      return value;
    } catch (BufferUnderflowException e) {
      throw cutOff();
    }
  }

  int whole(double value) {
    if (value != (int) value) {
      throw error("expected a whole number, not " + Units.number(value, 12));
    }
    return (int) value;
  }

  /** A declared number of things, checked against the limit and against what the file can hold. */
  int count(double declared, String things) {
    Limits.check(
        place(),
        Double.isNaN(declared) ? 0 : declared,
        3L * Limits.FACES,
        things,
        Triangles.REMEDY);
    if (whole(declared) < 0) {
      throw error("the number of " + things + " is negative");
    }
    if (declared > bytes.length - at) {
      throw error(
          "the file announces "
              + (int) declared
              + " "
              + things
              + " but is too short for them; it was cut off, so export it again");
    }
    return (int) declared;
  }

  Place place() {
    return Place.of(file, binary ? 0 : line);
  }

  InputException error(String cause) {
    return new InputException(place(), (binary ? "at byte " + at + ": " : "") + cause);
  }

  InputException unexpected(String word, String expected) {
    String shown = word.substring(0, Math.min(word.length(), 40)).replaceAll("[^ -~]", "?");
    return at == bytes.length
        ? cutOff()
        : error("expected " + expected + ", not \"" + shown + "\"");
  }

  InputException cutOff() {
    return error(
        bytes.length == 0
            ? "the file is empty"
            : "the file ends too soon; it was cut off, so export or copy it again");
  }

  private void tick() {
    if ((++reads & 0xffff) == 0) {
      progress.checkCancelled();
      progress.fraction((double) at / bytes.length);
    }
  }

  private boolean isLineEnd(int index) {
    return bytes[index] == '\n' || bytes[index] == '\r';
  }

  private boolean isBlank(int index) {
    // A no-break space is A0, with C2 before it in UTF-8.
    int last = bytes[index] == (byte) 0xc2 && index + 1 < bytes.length ? index + 1 : index;
    return (bytes[index] >= 0 && bytes[index] <= ' ') || bytes[last] == (byte) 0xa0;
  }
}
