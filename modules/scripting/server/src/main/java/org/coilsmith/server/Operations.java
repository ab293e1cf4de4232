package org.coilsmith.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.Source;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.Suggestions;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.arrays.NumberArray;
import org.coilsmith.arrays.RunArrays;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Extensions;

/** What a client can ask for. One thread calls it. */
final class Operations {
  private final Engine engine = new Engine();

  /** Runs and problems, each under the number of the request that made it, until it is released. */
  private final Map<Integer, Object> held = new HashMap<>();

  /** The result, as a tree that {@link Channel#send} takes. */
  Object perform(Request request, Progress progress) {
    request.list("release").forEach(held::remove);
    progress.checkCancelled();
    return switch (request.text("op")) {
      case "design" -> hold(request, design(request, progress));
      case "load" -> hold(request, load(request.path("folder")));
      case "save" ->
          hold(request, Runs.write(held(request, Run.class), request.path("folder"), progress));
      case "export" -> export(request, progress);
      case "field" -> NumberArray.of(coil(request).fieldPerAmpere(request.points(), progress));
      case "files" -> files(request.design());
      case "problem" -> problem(request, progress);
      case "matrix" -> Matrices.of(held(request, Problem.class), request, progress);
      case "wind" -> Matrices.wires(held(request, Problem.class), request);
      case "study" -> Studies.run(request, progress);
      case "load-study" -> Studies.load(request.path("folder"));
      case "assemble" ->
          assembly(
              Assembly.parse(request.source(), request.path("file"), request.overrides())
                  .solve(request.path("folder"), request.flag("fresh"), progress));
      case "load-assembly" -> assembly(loadAssembly(request.path("folder")));
      default ->
          throw new IllegalArgumentException(
              "This Coilsmith cannot "
                  + request.text("op")
                  + "; install the Python package that came with it");
    };
  }

  private Run design(Request request, Progress progress) {
    Design design = request.design();
    if (request.has("folder")) {
      Runs.checkFolder(design, request.path("folder"));
    }
    Run run =
        request.flag("advise")
            ? engine.solveAndAdvise(design, progress)
            : engine.solve(design, progress);
    return request.has("folder") ? Runs.write(run, request.path("folder"), progress) : run;
  }

  private static Run load(Path folder) {
    if (!Runs.isRun(folder)) {
      throw new InputException(Place.of(folder), "there is no stored run here");
    }
    return Runs.read(folder);
  }

  private static AssemblyRun loadAssembly(Path folder) {
    if (!AssemblyRun.isStored(folder)) {
      throw new InputException(Place.of(folder), "there is no stored assembly here");
    }
    return AssemblyRun.read(folder);
  }

  /** The rest is in its folder: assembly.json, and an ordinary run for each member. */
  private static Object assembly(AssemblyRun set) {
    return Map.of(
        "members",
        set.members().stream().map(Member::name).toList(),
        "inductance",
        NumberArray.of(set.inductance()));
  }

  private Object hold(Request request, Run run) {
    held.put(request.whole("id"), run);
    return RunArrays.of(run);
  }

  private <T> T held(Request request, Class<T> kind) {
    return kind.cast(Objects.requireNonNull(held.get(request.whole("of")), "It has been released"));
  }

  /** By its block in result.json. */
  private Coil coil(Request request) {
    Run run = held(request, Run.class);
    if (!request.has("conductor")) {
      return run.driven();
    }
    Map<String, Coil> coils = new LinkedHashMap<>(Map.of("wires", run.wires()));
    run.joined().ifPresent(joined -> coils.put("winding", joined));
    run.fabricated().forEach(one -> coils.put(one.block(), one.coil()));
    Coil coil = coils.get(request.text("conductor"));
    if (coil == null) {
      throw new InputException(
          new Place("conductor", 0, 0, ""),
          "this run has no \""
              + request.text("conductor")
              + "\", only "
              + String.join(", ", coils.keySet()));
    }
    return coil;
  }

  /** Options that are given take the place of those in the design. */
  private Object export(Request request, Progress progress) {
    Run run = held(request, Run.class);
    String format = request.text("format");
    Exporter exporter =
        Extensions.find(Exporter.class, format)
            .orElseThrow(
                () ->
                    new InputException(
                        new Place("format", 0, 0, ""),
                        "there is no format \""
                            + format
                            + "\"; "
                            + Suggestions.hint(
                                format,
                                Extensions.all(Exporter.class).stream()
                                    .map(Exporter::id)
                                    .toList())));
    Configured<Exporter> configured =
        request.has("text")
            ? new Configured<>(
                exporter,
                Settings.of(
                    exporter.parameters(),
                    Designs.written(request.source(), request.path("file")),
                    new Source(request.path("file"), Map.of())))
            : run.design().configure(exporter);
    Map<String, Double> figures = new LinkedHashMap<>();
    List<String> warnings = new ArrayList<>();
    for (Finding finding :
        Runs.export(run, List.of(configured), request.path("folder"), progress)) {
      if (finding instanceof Figure figure) {
        figures.put(figure.key(), figure.value());
      } else if (finding instanceof Note note && note.warning()) {
        warnings.add(note.text());
      } else if (finding instanceof Check check && (!check.met() || check.isCaveat())) {
        warnings.add(check.summary());
      }
    }
    return Map.of("figures", figures, "warnings", warnings);
  }

  private static Object files(Design design) {
    Map<String, Path> files = new LinkedHashMap<>();
    design.root().files().forEach((key, file) -> files.put(key, file.path().toAbsolutePath()));
    return files;
  }

  private Object problem(Request request, Progress progress) {
    Problem problem = engine.problem(request.design(), progress);
    held.put(request.whole("id"), problem);
    return Matrices.outline(problem);
  }
}
