package org.coilsmith.validation;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.support.folder.OwnedFolder;
import org.coilsmith.support.folder.Owner;

/** A Markdown page that is its author's, but for what stands between a section's markers. */
final class Page {
  private Page() {}

  /** Refuses now what {@link #save} would refuse after the solves. */
  static void check(Path page, String section) {
    OwnedFolder.around(page, Owner.NOBODY).check(List.of(String.valueOf(page.getFileName())));
    withSection(page, section, "");
  }

  /** Replaces a section, or adds it at the end. */
  static void save(Path page, String section, String markdown) {
    String text = withSection(page, section, markdown);
    OwnedFolder.around(page, Owner.NOBODY)
        .write(String.valueOf(page.getFileName()), AtomicFiles.utf8(out -> out.write(text)));
  }

  private static String withSection(Path page, String name, String markdown) {
    String text = read(page);
    String begin = "<!-- begin " + name + " -->";
    String end = "<!-- end " + name + " -->";
    int from = text.indexOf(begin);
    int to = text.indexOf(end, Math.max(from, 0));
    if ((from < 0) != (to < 0)) {
      throw new InputException(
          Place.of(page),
          "only one of " + begin + " and " + end + " is there; restore or remove it");
    }
    if (from != text.lastIndexOf(begin, to)) {
      throw new InputException(
          Place.of(page),
          begin + " is there twice, and the text between would be lost; remove one");
    }
    String section = begin + "\n" + markdown + "\n\n" + end;
    return from < 0
        ? text + "\n" + section + "\n"
        : text.substring(0, from) + section + text.substring(to + end.length());
  }

  /** Strictly, since a wrong guess at the encoding would be written back over the author's text. */
  private static String read(Path page) {
    try {
      return Files.exists(page) ? Files.readString(page) : "";
    } catch (CharacterCodingException e) {
      throw new InputException(Place.of(page), "this page is not in UTF-8; save it so");
    } catch (IOException e) {
      throw InputException.of(page, e);
    }
  }
}
