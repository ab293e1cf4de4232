package org.coilsmith.wireimport;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.TableFile;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.loops.api.Channel;
import org.coilsmith.loops.api.Layers;
import org.coilsmith.loops.api.Layout;
import org.coilsmith.loops.api.Pairing;
import org.coilsmith.loops.api.Ring;
import org.coilsmith.loops.spi.CoilSource;
import org.openide.util.lookup.ServiceProvider;

/** A coil from a file. */
@ServiceProvider(service = CoilSource.class, position = 100)
public final class FileSource implements CoilSource {
  private static final Parameter<InputFile> FILE =
      Parameter.file(
              "file",
              List.of("csv", "txt", "tsv", "inp"),
              "Wire paths with columns path, x, y, z; a table of loops with radius and z; or FastHenry input.")
          .optional()
          .withExample("wires.csv");
  private static final Parameter<List<InputFile>> FILES =
      Parameter.list(
          "files",
          new ValueType.File(List.of("csv", "txt", "tsv")),
          "Several tables in place of file, by name or by a pattern such as \"loops/*.csv\".");
  private static final Parameter<Double> UNITS =
      Parameter.lengthUnit("units", "The unit of a table's lengths, unless its headings give one.")
          .optional();
  private static final Parameter<String> FORMAT =
      Parameter.choice(
              "format",
              List.of("auto", "paths", "loops", "fasthenry"),
              "What the file holds; \"auto\" goes by the suffix .inp and by a radius column.")
          .withDefault("auto");
  private static final Parameter<String> CONNECT =
      Parameter.choice(
              "connect",
              List.of(
                  Connection.AS_WRITTEN,
                  Connection.SERIES,
                  Connection.SEPARATE,
                  Connection.BY_FILE),
              "The channels: those of the file, all in series as one, one for each path or row, or one for each file.")
          .withDefault(Connection.AS_WRITTEN);
  private static final Parameter<Boolean> USE_CURRENTS =
      Parameter.flag(
          "use-currents",
          true,
          "Take the currents of a table that has them; false has them solved for.");
  private static final Parameter<Boolean> CLOSE =
      Parameter.flag("close", false, "Close each open path with a straight piece.");
  private static final Parameter<String> AXIS =
      Parameter.axis(
              "axis", "For a table of loops with no normals, their axis; by default that of B0.")
          .optional();
  private static final Parameter<Integer> PER_LAYER =
      Parameter.whole(
              "turns-per-layer",
              1,
              10_000,
              "For a table of loops, how many turns lie side by side before a new layer begins; by default all.")
          .optional();

  @Override
  public String id() {
    return "file";
  }

  @Override
  public String description() {
    return "A coil drawn elsewhere: wire paths or loops as CSV, or FastHenry input.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return TableFile.keys(
        FILE, FILES, UNITS, FORMAT, CONNECT, USE_CURRENTS, CLOSE, AXIS, Pairing.KEY, PER_LAYER);
  }

  @Override
  public List<Layout> layouts(Settings settings, Job job) {
    Design design = job.design();
    return List.of(
        job.cached(
            List.of(
                FileSource.class,
                settings,
                design.wire(),
                design.winding().get(Keys.GAP),
                design.axis()),
            () -> read(settings, job)));
  }

  private static Layout read(Settings settings, Job job) {
    List<Path> files = files(settings);
    String format = settings.get(FORMAT);
    if (format.equals("fasthenry")
        || (format.equals("auto")
            && files.stream()
                .anyMatch(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".inp")))) {
      if (settings.find(FILE).isEmpty()) {
        throw settings.error(
            FILES,
            "FastHenry input brings its own conductor, so each needs a [[coil]] and its key file");
      }
      refuse(settings, "FastHenry input", UNITS, AXIS, Pairing.KEY, PER_LAYER);
      return fastHenry(settings, job);
    }
    if (files.size() > 1) {
      job.report(Note.info(files.size() + " files are read, in the order " + name(settings) + "."));
    }
    MergedNotes notes = new MergedNotes();
    List<Piece> pieces = new ArrayList<>();
    for (Path file : files) {
      job.progress().checkCancelled();
      TableFile opened = TableFile.open(file, settings, notes.about(file));
      if (ComsolCurves.isIn(opened)) {
        refuse(settings, "wire paths", AXIS, Pairing.KEY, PER_LAYER);
        pieces.addAll(
            new ComsolCurves(opened)
                .pieces(settings.find(UNITS), settings.get(CLOSE), notes.about(file)));
      } else {
        pieces.addAll(pieces(opened, settings, job));
      }
    }
    notes.notes().forEach(job::report);
    Connection.halfNamed(pieces, settings.get(CONNECT)).ifPresent(job::report);
    return connect(pieces, Optional.empty(), settings, job);
  }

  private static List<Path> files(Settings settings) {
    List<Path> several = settings.get(FILES).stream().map(InputFile::path).toList();
    if (several.isEmpty() == settings.find(FILE).isEmpty()) {
      throw settings.error(
          FILE,
          several.isEmpty()
              ? "the key \"file\" is missing. " + FILE.help()
              : "give either file or files, not both");
    }
    for (int k = 0; k < several.size(); k++) {
      if (several.indexOf(several.get(k)) < k) {
        throw settings.error(FILES, several.get(k).getFileName() + " is named twice");
      }
    }
    return several.isEmpty() ? List.of(settings.get(FILE).path()) : several;
  }

  private static List<Piece> pieces(TableFile opened, Settings settings, Job job) {
    String format = settings.get(FORMAT);
    CsvTable table = format.equals("loops") ? LoopTable.read(opened) : PathTable.read(opened);
    if (format.equals("loops") || (format.equals("auto") && LoopTable.describesLoops(table))) {
      Vec3 axis = settings.find(AXIS).map(Axis::of).orElse(job.design().axis()).unit();
      LoopTable.Winder winder =
          (loop, turns) ->
              Pairing.of(settings)
                  .withImages(turns(loop, turns, settings, job.design()), Vec3.ZERO, axis);
      return new LoopTable(table, settings.find(UNITS), axis).pieces(winder);
    }
    refuse(settings, "wire paths", AXIS, Pairing.KEY, PER_LAYER);
    return PathTable.pieces(table, settings.find(UNITS), settings.get(CLOSE));
  }

  private static Layout fastHenry(Settings settings, Job job) {
    FastHenryCoil coil = new FastHenryCoil(settings.get(FILE).path());
    List<Piece> pieces = coil.pieces(settings.get(CLOSE));
    if (coil.idle() > 0) {
      job.report(
          Note.warning(
              name(settings)
                  + ": "
                  + coil.idle()
                  + " of the segments lie between the nodes of no port, and are left out."));
    }
    if (job.design().wire().isEmpty()) {
      coil.sectionNote(name(settings)).ifPresent(job::report);
    }
    return connect(pieces, Optional.of(coil.wire().equivalent()), settings, job);
  }

  private static List<Ring> turns(Ring loop, int turns, Settings settings, Design design) {
    WireSection wire =
        design
            .wire()
            .orElseThrow(
                () ->
                    design
                        .winding()
                        .error(
                            Keys.WIRE_DIAMETER,
                            "a table of loops needs its wire; under [winding], give a wire-diameter such as \"1 mm\", or a wire-width"));
    if (wire.height() >= loop.radius()) {
      throw settings.error(
          FILE,
          "a loop of radius "
              + Units.format(loop.radius(), "m")
              + " is too small for the wire; check the units of both");
    }
    int most = settings.find(PER_LAYER).orElse(turns);
    List<Integer> layers =
        IntStream.iterate(turns, left -> left > 0, left -> left - most)
            .mapToObj(left -> Math.min(left, most))
            .toList();
    return Layers.wind(loop, layers, wire, design.winding().get(Keys.GAP));
  }

  private static Layout connect(
      List<Piece> pieces, Optional<WireSection> wire, Settings settings, Job job) {
    List<Channel> channels = Connection.of(pieces, settings.get(CONNECT));
    List<WirePath> open =
        channels.stream()
            .flatMap(channel -> channel.paths().stream())
            .filter(path -> !path.closed())
            .toList();
    if (!open.isEmpty()) {
      job.report(
          Note.warning(
              name(settings)
                  + ": "
                  + open.size()
                  + " of the paths are open, the first at "
                  + Units.format(open.get(0).points().get(0))
                  + ". The figures leave out whatever returns their current; close = true adds a straight piece to each."));
    }
    return new Layout(
        settings.get(USE_CURRENTS)
            ? channels
            : channels.stream()
                .map(
                    channel ->
                        new Channel(channel.paths(), channel.rings(), OptionalDouble.empty()))
                .toList(),
        wire);
  }

  private static void refuse(Settings settings, String content, Parameter<?>... keys) {
    for (Parameter<?> key : keys) {
      if (settings.isWritten(key)) {
        throw settings.error(key, "this key has no meaning for " + content + "; remove it");
      }
    }
  }

  private static String name(Settings settings) {
    List<Path> files = files(settings);
    return files.get(0).getFileName()
        + (files.size() > 1 ? " to " + files.get(files.size() - 1).getFileName() : "");
  }
}
