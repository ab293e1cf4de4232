package org.coilsmith.ide.widgets.api;

import java.awt.Component;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.pictures.api.Images;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbPreferences;

/** Asks where to save, and writes in the background. */
public final class SaveFile {
  private static final String FOLDER_KEY = "folder";

  private SaveFile() {}

  /** A kind of file: its name for people, its suffix without the dot, and its bytes. */
  public record Format(String name, String suffix, AtomicFiles.Content<OutputStream> content) {
    /** An image, which is painted off the event thread. */
    public static Format png(Supplier<BufferedImage> image) {
      return new Format("PNG image", "png", out -> Images.writePng(image.get(), out));
    }

    public static Format csv(AtomicFiles.Content<Writer> text) {
      return new Format("CSV table", "csv", AtomicFiles.utf8(text));
    }
  }

  /** Offers these formats, and suggests a name, which is given without a suffix. */
  public static void ask(Component parent, String name, List<Format> formats) {
    var preferences = NbPreferences.forModule(SaveFile.class);
    JFileChooser chooser =
        new JFileChooser(preferences.get(FOLDER_KEY, System.getProperty("user.home")));
    chooser.setAcceptAllFileFilterUsed(false);
    List<FileNameExtensionFilter> filters =
        formats.stream()
            .map(
                format ->
                    new FileNameExtensionFilter(
                        format.name() + " (*." + format.suffix() + ")", format.suffix()))
            .toList();
    filters.forEach(chooser::addChoosableFileFilter);
    chooser.setSelectedFile(
        new File(
            name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "")));
    while (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
      String typed = chooser.getSelectedFile().getPath();
      Optional<Format> named =
          formats.stream()
              .filter(format -> typed.toLowerCase(Locale.ROOT).endsWith("." + format.suffix()))
              .findFirst();
      Format format =
          named.orElse(formats.get(Math.max(0, filters.indexOf(chooser.getFileFilter()))));
      File file = new File(named.isPresent() ? typed : typed + "." + format.suffix());
      if (!file.exists()
          || Questions.confirm("Replace File", file.getName() + " exists. Replace it?")) {
        preferences.put(FOLDER_KEY, chooser.getCurrentDirectory().getPath());
        write(file, format);
        return;
      }
    }
  }

  private static void write(File file, Format format) {
    Task.start(
        "Saving " + file.getName(),
        progress -> {
          try {
            AtomicFiles.write(file.toPath(), format.content());
          } catch (IOException e) {
            throw InputException.of(file.toPath(), e);
          }
          return file;
        },
        saved -> StatusDisplayer.getDefault().setStatusText("Saved " + saved));
  }
}
