package org.coilsmith.measure.command;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.Source;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.measurements.api.Comparison;
import org.coilsmith.measurements.api.Measurements;
import org.coilsmith.measurements.spi.MeasurementKind;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.ResultFolder;
import org.coilsmith.support.Flags;
import org.coilsmith.support.folder.OwnedFolder;
import org.coilsmith.support.folder.Owner;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code coilsmith measure}, whose flags are the keys of a [[measurement]]. */
@ServiceProvider(service = Subcommand.class)
public final class MeasureCommand implements Subcommand {
  @Override
  public String name() {
    return "measure";
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new Invocation(terminal);
  }

  /** Every kind's keys, and then those that they share. */
  private static Map<String, Parameter<?>> keys() {
    Map<String, Parameter<?>> keys = new LinkedHashMap<>();
    Stream.concat(
            Extensions.all(MeasurementKind.class).stream()
                .flatMap(kind -> kind.parameters().stream()),
            Measurements.type().shared().stream())
        .forEach(key -> keys.putIfAbsent(key.key(), key));
    return keys;
  }

  /** Adds a flag for each key. */
  static final class KeyOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      Flags.add(spec, keys().values());
      // A later flag replaces an earlier one.
      spec.parser().overwrittenOptionsAllowed(true);
      return spec;
    }
  }

  @Command(
      description =
          "Compares a measured field map with a run, fitting scale and position. Give --file for a probe map, or --phase for MR phase maps.",
      modelTransformer = KeyOptions.class,
      sortOptions = false,
      abbreviateSynopsis = true)
  static final class Invocation implements Callable<Integer> {
    private final Terminal terminal;

    @Spec CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "RUN", description = "The folder that \"coilsmith design\" wrote.")
    Path run = Path.of("");

    @Option(
        names = "--out",
        required = true,
        paramLabel = "DIR",
        description = "The folder for measurement.json, .csv and .png.")
    Path folder = Path.of("");

    @Option(
        names = "--kind",
        paramLabel = "NAME",
        description = "The kind of measurement; by default the one whose flags are given.")
    String kind = "";

    Invocation(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      if (Runs.isRun(run) && Runs.read(run) instanceof ResultFolder.Overview) {
        throw new InputException(
            Place.of(run),
            "this holds several coils; name the folder of the one that was measured");
      }
      if (!Runs.isRun(run)) {
        throw new InputException(
            Place.of(run),
            "this is not the folder of a run; make one with \"coilsmith design FILE --out DIR\"");
      }
      Configured<MeasurementKind> measurement = measurement();
      OwnedFolder place =
          OwnedFolder.of(folder, Owner.EXPORT)
              .reading(
                  measurement.settings().files().values().stream().map(InputFile::path).toList());
      place.check(Comparison.files());
      Comparison comparison =
          Measurements.compare(Runs.read(run), measurement, terminal.progress(false));
      place.add(comparison::writeTo);
      terminal.clearProgress();
      boolean met = true;
      for (Finding finding : comparison.findings()) {
        if (finding instanceof Figure figure) {
          terminal.out().printf(Locale.ROOT, "  %-42s%s%n", figure.label(), figure.text());
        } else if (finding instanceof Note note) {
          terminal.err().println((note.warning() ? "warning: " : "note: ") + note.text());
        } else if (finding instanceof Check check && !check.met()) {
          terminal.err().println("missed: " + check.summary() + ". " + check.advice());
          met = false;
        }
      }
      terminal.out().println("Files are in " + folder);
      return met ? Terminal.MET : Terminal.MISSED;
    }

    private Configured<MeasurementKind> measurement() {
      Map<String, Object> table = Flags.written(spec, keys().values());
      Map<String, Place> places =
          new HashMap<>(Map.of("measurement", new Place("coilsmith measure", 0, 0, "")));
      keys().keySet().forEach(name -> places.put("measurement." + name, Flags.place(name)));
      table.put(
          "kind",
          !kind.isEmpty()
              ? kind
              : Extensions.all(MeasurementKind.class).stream()
                  .max(
                      Comparator.comparingLong(
                          each ->
                              each.parameters().stream()
                                  .filter(key -> table.containsKey(key.key()))
                                  .count()))
                  .map(MeasurementKind::id)
                  .orElse(""));
      Parameter<Configured<MeasurementKind>> root =
          Parameter.of("measurement", Measurements.type(), "");
      return Settings.of(
              List.of(root), Map.of(root.key(), table), new Source(Path.of("flags"), places))
          .get(root);
    }
  }
}
