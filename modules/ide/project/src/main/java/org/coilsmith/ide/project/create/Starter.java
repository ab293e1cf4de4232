package org.coilsmith.ide.project.create;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.result.Scene;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.ide.core.api.FreeNames;
import org.coilsmith.ide.project.CoilProject;
import org.coilsmith.ide.project.ProjectFiles;
import org.coilsmith.numerics.api.Progress;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.URLMapper;

/**
 * A design or a study to start from: a template, or one of the examples of the manual.
 *
 * @param file in this module's jar
 */
public record Starter(FileObject file, String text, boolean sample) {
  private static final Pattern NAME = Pattern.compile("(?m)^name\\s*=\\s*\"(.*)\"");
  private static final Pattern FILE_NAME = Pattern.compile("\"([^\"\\n]+\\.\\w+)\"");
  private static final List<String> GROUPS =
      List.of(
          "Templates",
          "Gradients and shims",
          "For the workshop",
          "Loops, channels and imported coils",
          "In the magnet, and on the bench",
          "Non-linear encoding",
          "Studies");
  private static final List<String> TEMPLATES =
      List.of("cylindrical-gradient", "shielded-gradient", "biplanar-gradient", "halbach-gradient");

  /** The templates, then the samples by their groups. */
  public static List<Starter> all() {
    FileObject module =
        Objects.requireNonNull(
                URLMapper.findFileObject(CoilProject.class.getResource("project.svg")))
            .getParent();
    Stream<Starter> templates =
        TEMPLATES.stream()
            .map(name -> read(module.getFileObject("templates/" + name + ".toml"), false));
    Stream<Starter> samples =
        Stream.ofNullable(module.getFileObject("samples"))
            .flatMap(folder -> Collections.list(folder.getData(true)).stream())
            .filter(file -> file.hasExt("toml") || file.hasExt("study"))
            .map(file -> read(file, true))
            .sorted(
                Comparator.comparingInt((Starter starter) -> GROUPS.indexOf(starter.group()))
                    .thenComparing(Starter::title, String.CASE_INSENSITIVE_ORDER));
    return Stream.concat(templates, samples).toList();
  }

  private static Starter read(FileObject file, boolean sample) {
    try {
      return new Starter(file, file.asText("UTF-8"), sample);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean isStudy() {
    return file.hasExt("study");
  }

  /** The heading that it is listed under, which follows from what it holds. */
  String group() {
    if (!sample || isStudy()) {
      return GROUPS.get(isStudy() ? GROUPS.size() - 1 : 0);
    }
    return GROUPS.get(
        holds(
                "\\[\\[(iron|eddy|measurement)]]|\\[(amplifier|build-tolerance|magnet\\.\\w+)]|poles =")
            ? 4
            : !holds("\\[\\[surface]]")
                ? 3
                : holds("formats =|join = true") ? 2 : holds("kind = \"mean-gradient\"") ? 5 : 1);
  }

  private boolean holds(String lineStart) {
    return Pattern.compile("(?m)^(" + lineStart + ")").matcher(text).find();
  }

  /** Whether each of some words is in its name, its comments or its keys. */
  boolean mentions(String words) {
    String all = (group() + " " + file.getName() + " " + text).toLowerCase(Locale.ROOT);
    return Stream.of(words.toLowerCase(Locale.ROOT).strip().split("\\s+")).allMatch(all::contains);
  }

  public String title() {
    Matcher name = NAME.matcher(text);
    return name.find() ? name.group(1) : file.getName();
  }

  /** The first paragraph of the comment at the top of the file. */
  public String description() {
    return text.lines()
        .takeWhile(line -> line.matches("#\\s*\\S.*"))
        .map(line -> line.substring(1).strip())
        .collect(Collectors.joining(" "));
  }

  /** Writes the design or study, and beside it the files that it names. */
  public void writeTo(Path target) throws IOException {
    AtomicFiles.writeText(target, placed(ProjectFiles.parent(target)));
  }

  /** Copies the files that it names into a folder, and returns its text as it must read there. */
  private String placed(Path folder) throws IOException {
    StringBuilder copy = new StringBuilder();
    Matcher named = FILE_NAME.matcher(text);
    while (named.find()) {
      FileObject data = file.getParent().getFileObject(named.group(1));
      if (data != null && data.isData()) {
        Path name = Path.of(data.getNameExt());
        boolean design = ProjectFiles.isDesign(name);
        String within = design ? "" : ProjectFiles.isMesh(name) ? MeshImport.FOLDER + "/" : "data/";
        byte[] content =
            design
                ? read(data, true).placed(folder).getBytes(StandardCharsets.UTF_8)
                : data.asBytes();
        Path kept = FreeNames.keep(folder.resolve(within + name), content);
        named.appendReplacement(
            copy, Matcher.quoteReplacement("\"" + within + kept.getFileName() + "\""));
      }
    }
    named.appendTail(copy);
    // A template's title would outlive its first edit; without one, a design takes its file's name.
    return sample ? copy.toString() : copy.toString().replaceFirst("(?m)^name\\s*=.*\\R", "");
  }

  /** The geometry of the design, or of the one that the study varies. */
  Scene preview(Progress progress) {
    if (isStudy()) {
      String design =
          String.valueOf(Designs.written(text, Path.of(file.getNameExt())).get("design"));
      return read(file.getParent().getFileObject(design), true).preview(progress);
    }
    try {
      Path scratch = Files.createTempDirectory("coilsmith-sample");
      try {
        Path design = scratch.resolve(file.getNameExt());
        writeTo(design);
        return new Engine().preview(Designs.read(design), progress);
      } finally {
        try (Stream<Path> files = Files.walk(scratch)) {
          for (Path left : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(left);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
