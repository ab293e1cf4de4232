package org.coilsmith.export.maps;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.units.Units;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.mapping.api.FieldMap;
import org.coilsmith.mapping.api.Harmonics;
import org.coilsmith.mapping.api.MapQuantity;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.pictures.api.Measure;
import org.coilsmith.support.Stamp;
import org.coilsmith.support.folder.OwnedFolder;
import org.coilsmith.support.folder.Owner;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code coilsmith map}. */
@ServiceProvider(service = Subcommand.class)
public final class MapCommand implements Subcommand {
  @Override
  public String name() {
    return "map";
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new Invocation(terminal);
  }

  @Command(
      description =
          "Maps a coil's field on a plane, a line or a grid, or expands it in spherical harmonics.",
      sortOptions = false,
      abbreviateSynopsis = true,
      modelTransformer = MapFlags.class)
  static final class Invocation implements Callable<Integer> {
    private static final int TERMS_SHOWN = 12;

    private final Terminal terminal;

    @Spec CommandSpec spec = CommandSpec.create();

    @Parameters(
        paramLabel = "RUN",
        description = "The folder of a run, or a design file, which is solved first.")
    Path source = Path.of("");

    @Option(
        names = "--out",
        paramLabel = "FILE",
        description = "A .csv, .vtk or .png file to write. May be repeated.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--harmonics", description = "Spherical harmonics instead of a map.")
    boolean harmonics;

    Invocation(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      Progress progress = terminal.progress(false);
      try {
        Settings settings = MapFlags.settings(spec);
        refuseUnused(settings);
        checkFiles(
            harmonics
                ? List.of("csv")
                : settings.get(MapOptions.GRID)
                    ? List.of("csv", "vtk")
                    : List.of("csv", "vtk", "png"));
        MapOptions.checkSize(settings);
        Run run = read(progress);
        MapOptions options = new MapOptions(run, settings);
        if (harmonics) {
          expand(options.harmonics(progress));
        } else {
          map(options, Stamp.brief(run, Stamp.IN_A_TITLE), progress);
        }
      } catch (InputException e) {
        throw MapFlags.named(e);
      }
      return Terminal.MET;
    }

    private Run read(Progress progress) {
      if (!Files.isDirectory(source)) {
        Design design = Designs.read(source);
        checkPlaces(design.root().files().values().stream().map(InputFile::path).toList());
        return new Engine().solve(design, progress);
      }
      if (!Runs.isRun(source)) {
        throw new InputException(
            Place.of(source),
            "this folder holds no run; make one with \"coilsmith design FILE --out DIR\"");
      }
      checkPlaces(List.of());
      Run run = Runs.read(source);
      Stamp stamp = Stamp.ofStored(run, source, file -> Designs.inputs(Designs.read(file)));
      stamp.warning().ifPresent(warning -> terminal.err().println("Warning: " + warning));
      return stamp.on(run);
    }

    private void checkPlaces(List<Path> inputs) {
      for (Path file : files) {
        OwnedFolder.around(file, Owner.EXPORT)
            .reading(inputs)
            .check(List.of(String.valueOf(file.getFileName())));
      }
    }

    private void refuseUnused(Settings settings) {
      List<Parameter<?>> used = harmonics ? MapOptions.OF_HARMONICS : MapOptions.OF_MAPS;
      for (Parameter<?> parameter : harmonics ? MapOptions.OF_MAPS : MapOptions.OF_HARMONICS) {
        if (settings.isWritten(parameter) && !used.contains(parameter)) {
          throw settings.error(
              parameter,
              harmonics ? "this has no effect with --harmonics" : "this needs --harmonics");
        }
      }
    }

    private void checkFiles(List<String> suffixes) {
      for (Path file : files) {
        if (Files.isDirectory(file) || !suffixes.contains(suffix(file))) {
          throw new InputException(
              Place.of(file),
              "--out must be a file whose name ends in ." + String.join(" or .", suffixes));
        }
      }
    }

    private void map(MapOptions options, String stamp, Progress progress) {
      MapQuantity quantity = options.quantity();
      FieldMap map = options.map(progress);
      terminal.clearProgress();
      Measure measure = map.field().measure(quantity, map.perAmpere());
      var range = Arrays.stream(map.of(quantity)).filter(Double::isFinite).summaryStatistics();
      terminal
          .out()
          .println(
              measure.label()
                  + " at "
                  + map.grid().size()
                  + " points, "
                  + map.grid().place()
                  + ": from "
                  + measure.text(range.getMin())
                  + " to "
                  + measure.text(range.getMax()));
      for (Path file : files) {
        write(
            file,
            switch (suffix(file)) {
              case "csv" -> AtomicFiles.utf8(map::writeCsv);
              case "vtk" -> out -> map.writeVtk(out, stamp);
              default -> out -> options.writePng(map, out);
            });
      }
    }

    private void expand(Harmonics expansion) {
      terminal.clearProgress();
      terminal.out().println("The leading harmonics " + expansion.place());
      expansion.leading().stream()
          .limit(TERMS_SHOWN)
          .forEach(
              term ->
                  terminal
                      .out()
                      .printf(
                          Locale.ROOT,
                          "  n = %-2d m = %-3d %-9s %14s %10s%n",
                          term.n(),
                          term.m(),
                          term.name(),
                          Units.format(term.coefficient(), "T/A"),
                          Units.format(expansion.share(term), "%")));
      files.forEach(file -> write(file, AtomicFiles.utf8(expansion::writeCsv)));
    }

    private void write(Path file, AtomicFiles.Content<OutputStream> content) {
      OwnedFolder.around(file, Owner.EXPORT).write(String.valueOf(file.getFileName()), content);
      terminal.out().println("Wrote " + file);
    }

    private static String suffix(Path file) {
      String name = String.valueOf(file.getFileName());
      return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
  }
}
