package org.coilsmith.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.DenseAlgebra;

/** Times whole commands, start of Java included, with their peak memory. Needs GNU time. */
public final class Commands {
  private final String launcher;
  private final Path folder;
  private final double yardstick = Yardstick.seconds();

  /** A design, as text or as the path of an example, and its overrides. */
  private record Case(String name, int repeats, String design, String... settings) {}

  private Commands(String launcher) throws IOException {
    this.launcher = launcher;
    this.folder = Files.createDirectories(Path.of("application/benchmark/target/runs"));
  }

  /** Takes the launcher, "commands" or "growth", and any names to keep to. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Commands commands = new Commands(args[0]);
    List<String> only = List.of(args).subList(2, args.length);
    System.out.printf(
        Locale.ROOT,
        "Yardstick: %.2f s on %d cores with %s%n%n",
        commands.yardstick,
        Runtime.getRuntime().availableProcessors(),
        DenseAlgebra.library());
    System.out.println(
        "| Case | Vertices | Seconds | Yardsticks | Peak MB | Status |\n|---|---|---|---|---|---|");
    for (Case next : args[1].equals("growth") ? growth() : cases()) {
      if (only.isEmpty() || only.contains(next.name)) {
        commands.measure(next);
      }
    }
  }

  private static List<Case> cases() {
    return List.of(
        new Case(
            "joined",
            5,
            Problems.cylinder(1000, 3033, "energy", "6.4 %"),
            "winding.join=true",
            "export.formats=['conductor-stl']"),
        new Case("energy-3000", 5, Problems.cylinder(3000, 3033, "energy", "1 %")),
        new Case("shielded", 3, Problems.SHIELDED),
        new Case("close-shield", 3, Problems.CLOSE_SHIELD),
        new Case(
            "conflict",
            1,
            Problems.SHIELDED,
            "shield.1.region.diameter=700 mm",
            "target.1.tolerance=0.5 %",
            "shield.1.tolerance=0.02 %",
            "constraint.2={ kind = 'current-density', max = '15 kA/m' }"),
        new Case("slotted", 3, "docs/examples/poole-slotted-y.toml"),
        new Case("breast", 3, "docs/examples/jia-cup-uniform.toml"),
        new Case("iron-l1", 3, "docs/examples/lopez-x-l1.toml"));
  }

  private static List<Case> growth() {
    List<Case> cases = new ArrayList<>();
    for (String objective : List.of("energy", "power")) {
      for (int n : new int[] {1000, 3000, 10_000, 20_000, 100_000}) {
        cases.add(
            new Case(
                objective + "-" + n,
                1,
                Problems.cylinder(n, 600, objective, "5 %"),
                "solver.symmetry=false"));
      }
    }
    return cases;
  }

  /** Prints the median of the repeats. */
  private void measure(Case measured) throws IOException, InterruptedException {
    Path design =
        measured.design.endsWith(".toml")
            ? Path.of(measured.design)
            : Files.writeString(folder.resolve(measured.name + ".toml"), measured.design);
    Path out = folder.resolve(measured.name);
    Path usage = folder.resolve("usage.txt");
    List<String> command =
        new ArrayList<>(
            List.of(
                "time",
                "-q",
                "-f",
                "%e %M",
                "-o",
                usage.toString(),
                launcher,
                "design",
                design.toString(),
                "--no-advice",
                "--out",
                out.toString()));
    Arrays.stream(measured.settings).forEach(setting -> command.addAll(List.of("--set", setting)));
    List<double[]> samples = new ArrayList<>();
    for (int k = 0; k < measured.repeats; k++) {
      Path log = folder.resolve(measured.name + ".log");
      int code =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start()
              .waitFor();
      if (code != 0 && code != 3) {
        throw new IOException(measured.name + " failed: " + Files.readString(log));
      }
      samples.add(
          Arrays.stream(Files.readString(usage).strip().split(" "))
              .mapToDouble(Double::parseDouble)
              .toArray());
    }
    samples.sort(Comparator.comparingDouble(sample -> sample[0]));
    double[] median = samples.get(samples.size() / 2);
    Run run = Runs.read(out);
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.1f | %.1f | %.0f | %s |%n",
        measured.name,
        run.sheet().orElseThrow().mesh().vertexCount(),
        median[0],
        median[0] / yardstick,
        median[1] / 1024,
        run.status());
  }
}
