package org.coilsmith.waveforms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.Suggestions;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.api.units.Units;

/** The sections of a Pulseq file that bear on its gradients, as rows of words with their lines. */
final class PulseqFile {
  /** Extensions that change nothing in the gradients, or that are played. */
  private static final Set<String> UNDERSTOOD =
      Set.of("TRIGGERS", "LABELSET", "LABELINC", "DELAYS", "RF_SHIMS", "ROTATIONS");

  private static final Set<String> SECTIONS =
      Set.of(
          "VERSION",
          "DEFINITIONS",
          "BLOCKS",
          "RF",
          "GRADIENTS",
          "TRAP",
          "ADC",
          "DELAYS",
          "EXTENSIONS",
          "SHAPES",
          "SIGNATURE");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
  private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");

  private final Path path;
  private final Map<String, List<Row>> sections = new HashMap<>();
  private final Map<Integer, Integer> shapeRows = new HashMap<>();
  private int rotationType = -1;

  /** One line. It is split only when asked, since a long sequence has millions. */
  record Row(Path file, int line, String text) {
    String[] words() {
      return SPACE.split(text, -1);
    }

    InputException error(String cause) {
      return new InputException(Place.of(file, line), cause);
    }

    double number(String word) {
      double value = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
      if (!Double.isFinite(value)) {
        throw error(
            "expected a number, not \"" + word.substring(0, Math.min(40, word.length())) + "\"");
      }
      return value;
    }

    int whole(double value) {
      if (value != (int) value) {
        throw error("expected a whole number, not " + Units.number(value, 9));
      }
      return (int) value;
    }

    /** Its numbers, which must be as many as these columns. */
    double[] numbers(String columns) {
      String[] words = words();
      long count = columns.chars().filter(c -> c == ' ').count() + 1;
      if (words.length != count) {
        throw error(
            "expected " + count + " numbers (" + columns + "), and there are " + words.length);
      }
      return Stream.of(words).mapToDouble(this::number).toArray();
    }

    /** The number after its first word. */
    double value() {
      return number(words().length > 1 ? words()[1] : "");
    }
  }

  private PulseqFile(Path path) {
    this.path = path;
  }

  static PulseqFile read(Path path) {
    PulseqFile file = new PulseqFile(path);
    List<Row> section = null;
    int line = 0;
    for (Iterator<String> lines = TextFiles.read(path).lines().iterator(); lines.hasNext(); ) {
      String text = lines.next();
      int comment = text.indexOf('#');
      Row row =
          new Row(
              path,
              ++line,
              (comment < 0 ? text : text.substring(0, comment)).replace('\u00a0', ' ').strip());
      if (row.text().startsWith("[") || row.text().startsWith("extension")) {
        section = file.begin(row);
      } else if (!row.text().isEmpty()) {
        if (section == null) {
          throw row.error("a Pulseq file begins with the section [VERSION]");
        }
        section.add(row);
      }
    }
    file.check();
    return file;
  }

  Path path() {
    return path;
  }

  /** The 4 of version 1.4. */
  int minor() {
    return (int) value("VERSION", "minor");
  }

  /** A time that [DEFINITIONS] must give, in seconds. */
  double raster(String key) {
    double time = value("DEFINITIONS", key);
    if (time < 1e-9 || time > 1) {
      throw named("DEFINITIONS", key)
          .orElseThrow()
          .error(key + " is in seconds, and must be from 1e-9 to 1");
    }
    return time;
  }

  List<Row> rows(String section) {
    return sections.getOrDefault(section, List.of());
  }

  /** The rows of some sections by the number that each begins with. */
  Map<Integer, Row> byId(String... names) {
    Map<Integer, Row> rows = new HashMap<>();
    for (String section : names) {
      for (Row row : rows(section)) {
        Row earlier = rows.put(row.whole(row.number(row.words()[0])), row);
        if (earlier != null) {
          throw row.error("line " + earlier.line() + " has the same id");
        }
      }
    }
    return rows;
  }

  /** The type by which [EXTENSIONS] refers to rotations; -1 if there are none. */
  int rotationType() {
    return rotationType;
  }

  /** A shape's samples. A packed one holds their differences, with a count after any two equal. */
  double[] shape(int id, Row user) {
    Integer at = shapeRows.get(id);
    if (at == null) {
      throw user.error("there is no shape " + id + " in [SHAPES]; the file may be cut short");
    }
    List<Row> rows = rows("SHAPES");
    Row head = rows.get(Math.min(at + 1, rows.size() - 1));
    if (!head.text().startsWith("num_samples")) {
      throw head.error("expected num_samples after shape_id");
    }
    int count = head.whole(head.value());
    if (count < 1 || count > WaveformKeys.MOST_MOMENTS) {
      throw head.error("a shape has from 1 to " + WaveformKeys.MOST_MOMENTS + " samples");
    }
    double[] packed =
        rows.subList(at + 2, rows.size()).stream()
            .takeWhile(row -> !row.text().startsWith("shape_id"))
            .mapToDouble(row -> row.number(row.text()))
            .toArray();
    if (packed.length == count) {
      return packed;
    }
    double[] samples = new double[count];
    int filled = 0;
    int next = 0;
    while (next < packed.length) {
      boolean run = next + 2 < packed.length && packed[next] == packed[next + 1];
      double repeats = run ? packed[next + 2] + 2 : 1;
      if (repeats < 1 || repeats != (int) repeats || filled + repeats > count) {
        break;
      }
      Arrays.fill(samples, filled, filled + (int) repeats, packed[next]);
      filled += (int) repeats;
      next += run ? 3 : 1;
    }
    if (filled != count || next < packed.length) {
      throw head.error(
          "the values of shape "
              + id
              + " do not unpack to its "
              + count
              + " samples; the file may be cut short");
    }
    for (int k = 1; k < count; k++) {
      samples[k] += samples[k - 1];
    }
    return samples;
  }

  private List<Row> begin(Row heading) {
    String[] words = heading.words();
    String name = heading.text().replaceAll("^\\[|]$", "").strip().toUpperCase(Locale.ROOT);
    if (words[0].equals("extension") && words.length == 3) {
      name = "extension " + words[1];
      rotationType =
          words[1].equals("ROTATIONS") ? heading.whole(heading.number(words[2])) : rotationType;
    } else if (!SECTIONS.contains(name)) {
      throw heading.error(
          "this is not a section of a Pulseq file; "
              + Suggestions.hint(
                  name,
                  SECTIONS.stream().sorted().map(each -> each.toLowerCase(Locale.ROOT)).toList()));
    }
    List<Row> rows = new ArrayList<>();
    if (sections.put(name, rows) != null) {
      throw heading.error("this section is there twice");
    }
    return rows;
  }

  private void check() {
    if (value("VERSION", "major") != 1 || minor() < 4 || minor() > 5) {
      throw named("VERSION", "minor")
          .orElseThrow()
          .error(
              "this is Pulseq "
                  + (int) value("VERSION", "major")
                  + "."
                  + minor()
                  + ", and versions 1.4 and 1.5 are read; load it in Pulseq and write it again as one of those");
    }
    named("DEFINITIONS", "RequiredExtensions")
        .ifPresent(
            row ->
                Stream.of(row.words())
                    .skip(1)
                    .filter(name -> !UNDERSTOOD.contains(name))
                    .findFirst()
                    .ifPresent(
                        name -> {
                          throw row.error(
                              "the sequence needs the extension "
                                  + name
                                  + ", which Coilsmith does not know");
                        }));
    List<Row> shapes = rows("SHAPES");
    for (int k = 0; k < shapes.size(); k++) {
      Row row = shapes.get(k);
      if (row.text().startsWith("shape_id") && shapeRows.put(row.whole(row.value()), k) != null) {
        throw row.error("an earlier shape has the same id");
      }
    }
  }

  private Optional<Row> named(String section, String key) {
    return rows(section).stream().filter(row -> row.words()[0].equalsIgnoreCase(key)).findFirst();
  }

  private double value(String section, String key) {
    return named(section, key)
        .orElseThrow(
            () ->
                new InputException(
                    Place.of(path),
                    "a Pulseq file needs \"" + key + "\" in its section [" + section + "]"))
        .value();
  }
}
