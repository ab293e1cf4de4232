package org.coilsmith.arrays;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes NumPy's .npz with no pickles. It has no nesting, so a value's name is its dotted path,
 * with lists counted from 1 as in a design's keys.
 */
final class NpzWriter {
  /** For every entry, so that a run always gives the same bytes. */
  private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** The magic, the version and the header's length. */
  private static final int LEAD_BYTES = 10;

  private static final int ALIGNMENT = 64;

  private final ZipOutputStream zip;

  private NpzWriter(ZipOutputStream zip) {
    this.zip = zip;
  }

  static void write(Map<String, Object> tree, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(new Unclosed(out))) {
      NpzWriter writer = new NpzWriter(zip);
      for (Map.Entry<String, Object> entry : tree.entrySet()) {
        writer.add(entry.getKey(), entry.getValue());
      }
    }
  }

  private void add(String name, Object value) throws IOException {
    if (value instanceof Map<?, ?> members) {
      for (Map.Entry<?, ?> member : members.entrySet()) {
        add(name + "." + member.getKey(), member.getValue());
      }
    } else if (value instanceof List<?> items) {
      for (int k = 0; k < items.size(); k++) {
        add(name + "." + (k + 1), items.get(k));
      }
    } else if (value instanceof NumberArray numbers) {
      begin(name, numbers.type(), numbers.shape());
      numbers.writeTo(zip);
    } else if (value instanceof Number number) {
      add(name, new NumberArray(List.of(), new double[] {number.doubleValue()}, false));
    } else if (value instanceof Boolean flag) {
      begin(name, "|b1", List.of());
      zip.write(flag ? 1 : 0);
    } else {
      // NumPy has no string of no length, and drops the zeros at the end of one.
      byte[] text = (value + "\0").getBytes(Charset.forName("UTF-32LE"));
      begin(name, "<U" + text.length / 4, List.of());
      zip.write(text);
    }
  }

  private void begin(String name, String type, List<Integer> shape) throws IOException {
    ZipEntry entry = new ZipEntry(name + ".npy");
    entry.setTimeLocal(NO_DATE);
    zip.putNextEntry(entry);
    String header =
        "{'descr': '"
            + type
            + "', 'fortran_order': False, 'shape': ("
            + shape.stream().map(size -> size + ",").collect(Collectors.joining())
            + ")}";
    header += " ".repeat(ALIGNMENT - 1 - (LEAD_BYTES + header.length()) % ALIGNMENT) + "\n";
    zip.write(
        new byte[] {
          (byte) 0x93,
          'N',
          'U',
          'M',
          'P',
          'Y',
          1,
          0,
          (byte) header.length(),
          (byte) (header.length() >> 8)
        });
    zip.write(header.getBytes(StandardCharsets.US_ASCII));
  }

  /** The folder closes its file itself, after forcing it to the disk. */
  private static final class Unclosed extends java.io.BufferedOutputStream {
    Unclosed(OutputStream out) {
      super(out);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
