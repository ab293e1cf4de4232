package org.coilsmith.arrays;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Writes level 5 MAT files, as MATLAB's -v6 does: maps become structures, lists become cell
 * columns, and vectors become columns. The header has no date, so a run always gives the same
 * bytes.
 */
final class MatWriter {
  // The types of data elements.
  private static final int INT8 = 1;
  private static final int UINT8 = 2;
  private static final int INT32 = 5;
  private static final int UINT32 = 6;
  private static final int DOUBLE = 9;
  private static final int MATRIX = 14;
  private static final int UTF16 = 17;

  // The classes of arrays. A logical one is of class uint8, with a flag.
  private static final int CELLS = 1;
  private static final int STRUCTURE = 2;
  private static final int CHARACTERS = 4;
  private static final int DOUBLES = 6;
  private static final int LOGICAL = 9 | 0x200;

  /** With the zero that ends it. */
  private static final int NAME_BYTES = 64;

  private MatWriter() {}

  /** Each entry becomes a variable. */
  static void write(Map<String, Object> variables, OutputStream out) throws IOException {
    out.write(
        String.format(Locale.ROOT, "%-116s", "MATLAB 5.0 MAT-file, written by Coilsmith")
            .getBytes(StandardCharsets.US_ASCII));
    out.write(new byte[] {0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 'I', 'M'});
    for (Map.Entry<String, Object> variable : named(variables).entrySet()) {
      out.write(array(variable.getKey(), variable.getValue()));
    }
  }

  /** The same values, under distinct names that MATLAB takes. */
  private static Map<String, Object> named(Map<?, ?> members) {
    Map<String, Object> named = new LinkedHashMap<>();
    members.forEach(
        (key, value) -> {
          String plain = key.toString().replaceAll("\\W", "_").replaceFirst("^(?![A-Za-z])", "x");
          String name = plain.substring(0, Math.min(plain.length(), NAME_BYTES - 1));
          for (int copy = 2; named.containsKey(name); copy++) {
            name = plain.substring(0, Math.min(plain.length(), NAME_BYTES - 8)) + "_" + copy;
          }
          named.put(name, value);
        });
    return named;
  }

  private static byte[] array(String name, Object value) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    if (value instanceof Map<?, ?> map) {
      Map<String, Object> members = named(map);
      body.writeBytes(heading(name, STRUCTURE, 1, 1));
      // Readers expect this element in the short form, with its length beside its type.
      body.writeBytes(integers(4 << 16 | INT32, NAME_BYTES));
      ByteBuffer names = ByteBuffer.allocate(NAME_BYTES * members.size());
      members
          .keySet()
          .forEach(
              key -> names.put(Arrays.copyOf(key.getBytes(StandardCharsets.US_ASCII), NAME_BYTES)));
      body.writeBytes(element(INT8, names.array()));
      members.values().forEach(member -> body.writeBytes(array("", member)));
    } else if (value instanceof List<?> items) {
      body.writeBytes(heading(name, CELLS, items.size(), 1));
      items.forEach(item -> body.writeBytes(array("", item)));
    } else if (value instanceof NumberArray numbers) {
      int rows = numbers.shape().get(0);
      int columns = numbers.shape().size() > 1 ? numbers.shape().get(1) : 1;
      ByteBuffer data = ByteBuffer.allocate(8 * rows * columns);
      data.order(ByteOrder.LITTLE_ENDIAN);
      for (int column = 0; column < columns; column++) {
        for (int row = 0; row < rows; row++) {
          double number = numbers.values()[row * columns + column];
          data.putDouble(numbers.indices() ? number + 1 : number);
        }
      }
      body.writeBytes(heading(name, DOUBLES, rows, columns));
      body.writeBytes(element(DOUBLE, data.array()));
    } else if (value instanceof Number number) {
      return array(name, NumberArray.of(new double[] {number.doubleValue()}));
    } else if (value instanceof Boolean flag) {
      body.writeBytes(heading(name, LOGICAL, 1, 1));
      body.writeBytes(element(UINT8, new byte[] {(byte) (flag ? 1 : 0)}));
    } else {
      // Readers disagree on the length of a character that takes two UTF-16 units.
      String text = value.toString().replaceAll("[\\x{10000}-\\x{10FFFF}]", "?");
      body.writeBytes(heading(name, CHARACTERS, text.isEmpty() ? 0 : 1, text.length()));
      body.writeBytes(element(UTF16, text.getBytes(StandardCharsets.UTF_16LE)));
    }
    return element(MATRIX, body.toByteArray());
  }

  private static byte[] heading(String name, int kind, int rows, int columns) {
    ByteArrayOutputStream heading = new ByteArrayOutputStream();
    heading.writeBytes(element(UINT32, integers(kind, 0)));
    heading.writeBytes(element(INT32, integers(rows, columns)));
    heading.writeBytes(element(INT8, name.getBytes(StandardCharsets.US_ASCII)));
    return heading.toByteArray();
  }

  /** A type, a length, and the data padded to eight bytes. */
  private static byte[] element(int type, byte[] data) {
    return buffer(8 + (data.length + 7) / 8 * 8).putInt(type).putInt(data.length).put(data).array();
  }

  private static byte[] integers(int first, int second) {
    return buffer(8).putInt(first).putInt(second).array();
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
