package org.coilsmith.application;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Damages a binary file, mostly under its compression, where no checksum shields the parser. */
final class Damage {
  private Damage() {}

  /** Either overwrites a few bytes, or applies an edit to the bytes as text. */
  static byte[] inside(Path file, UnaryOperator<String> edit, Random random) throws IOException {
    String name = file.toString();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    if (!name.matches(".*(gz|npz|xlsx)") || random.nextInt(5) == 0) {
      return damaged(Files.readAllBytes(file), edit, random);
    } else if (name.endsWith("gz")) {
      try (InputStream in = new GZIPInputStream(Files.newInputStream(file));
          OutputStream out = new GZIPOutputStream(packed)) {
        out.write(damaged(in.readAllBytes(), edit, random));
      }
    } else {
      try (ZipFile zip = new ZipFile(file.toFile());
          ZipOutputStream out = new ZipOutputStream(packed)) {
        int victim = random.nextInt(zip.size());
        for (ZipEntry entry : Collections.list(zip.entries())) {
          byte[] content = zip.getInputStream(entry).readAllBytes();
          out.putNextEntry(new ZipEntry(entry.getName()));
          out.write(victim-- == 0 ? damaged(content, edit, random) : content);
        }
      }
    }
    return packed.toByteArray();
  }

  private static byte[] damaged(byte[] bytes, UnaryOperator<String> edit, Random random) {
    if (random.nextInt(3) == 0) {
      return edit.apply(new String(bytes, ISO_8859_1)).getBytes(ISO_8859_1);
    }
    random
        .ints(1 + random.nextInt(3), 0, bytes.length)
        .forEach(at -> bytes[at] = (byte) random.nextInt());
    return bytes;
  }
}
