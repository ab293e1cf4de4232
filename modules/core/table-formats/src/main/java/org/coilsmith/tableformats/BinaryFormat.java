package org.coilsmith.tableformats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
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
  abstract String convert(Path file, byte[] bytes, Settings keys, Consumer<Note> notes)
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
          file,
          bytes,
          keys,
          note -> notes.accept(new Note(note.warning(), file.getFileName() + ": " + note.text())));
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // The libraries meet damage with whatever exception it happens to cause.
      InputException damaged =
          new InputException(
              Place.of(file),
              "the file is cut off or damaged, or is not " + kind() + "; copy or save it again");
      damaged.initCause(e);
      throw damaged;
    } catch (OutOfMemoryError e) {
      // They also take a damaged count at its word.
      throw new InputException(
          Place.of(file),
          "the file is damaged, or holds more than fits in memory; save only what is needed");
    }
  }

  private static boolean isText(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), ISO_8859_1);
    boolean utf16 = start.startsWith("\377\376") || start.startsWith("\376\377");
    return utf16 || start.chars().noneMatch(c -> c < '\t');
  }
}
