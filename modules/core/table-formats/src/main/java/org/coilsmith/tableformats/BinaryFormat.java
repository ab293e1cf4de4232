package org.coilsmith.tableformats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.api.result.Note;
import org.coilsmith.spi.TableFormat;

/** What the formats share: text under their suffix is still text, and damage is bad input. */
abstract class BinaryFormat implements TableFormat {
  private static final int SAMPLE_BYTES = 600;

  /** What the file should be, such as "an Excel workbook". */
  abstract String kind();

  /** The table as text. Anything that is thrown counts as a fault of the file. */
  abstract String convert(Path file, byte[] bytes, Settings keys, Consumer<String> notes)
      throws IOException;

  /** The table of a file that turns out to be text, as MATLAB's "save -ascii" writes. */
  String plain(Path file, String text) {
    return text;
  }

  @Override
  public final String text(Path file, Settings keys, Consumer<Note> notes) {
    byte[] bytes = Limits.readBytes(file);
    if (isText(bytes)) {
      parameters().stream()
          .filter(keys::isWritten)
          .findFirst()
          .ifPresent(
              key -> {
                throw keys.error(
                    key, file.getFileName() + " is text, not " + kind() + "; remove this key");
              });
      return plain(file, TextFiles.decode(file, bytes));
    }
    try {
      return convert(
          file, bytes, keys, note -> notes.accept(Note.info(file.getFileName() + ": " + note)));
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The libraries meet damage with whatever exception it happens to cause.
      InputException damaged =
          new InputException(
              Place.of(file),
              "the file is cut off or damaged, or is not " + kind() + "; copy or save it again");
      damaged.initCause(e);
      throw damaged;
    }
  }

  private static boolean isText(byte[] bytes) {
    boolean utf16 = bytes.length > 1 && bytes[0] + bytes[1] == -3 && bytes[0] * bytes[1] == 2;
    return utf16
        || IntStream.range(0, Math.min(bytes.length, SAMPLE_BYTES))
            .noneMatch(k -> bytes[k] >= 0 && bytes[k] < '\t');
  }
}
