package org.coilsmith.tableformats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.BiConsumer;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;

/** Unpacks zip files, within the limit on a file's size and with their checksums held to. */
public final class Archives {
  private Archives() {}

  /** Hands over the name and content of each member. */
  public static void unpack(Path file, BiConsumer<String, byte[]> reader) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      checkUnpacked(file, zip.stream().mapToDouble(entry -> (double) entry.getSize()).sum());
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] content = in.readNBytes(Math.toIntExact(entry.getSize()));
          CRC32 sum = new CRC32();
          sum.update(content);
          if (in.read() >= 0 || sum.getValue() != entry.getCrc()) {
            throw new ZipException("Wrong checksum of " + entry.getName());
          }
          reader.accept(entry.getName(), content);
        }
      }
    }
  }

  /** Refuses more than any file may hold. */
  public static void checkUnpacked(Path file, double bytes) {
    Limits.check(
        Place.of(file), bytes, Limits.FILE_BYTES, "unpacked bytes", "save only what is needed");
  }
}
