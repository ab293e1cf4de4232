package org.coilsmith.assemblies;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.io.CsvWriter;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Limit;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Term;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.spi.Constraint;
import org.coilsmith.spi.Solver;
import org.coilsmith.support.SilentJob;
import org.openide.util.lookup.ServiceProvider;

/**
 * Limits the coupling with a finished coil. The flux that its one ampere links is linear in the new
 * current, so this is one row on the sheet, and one for the moves of the wires.
 */
@ServiceProvider(service = Constraint.class, position = 700)
public final class CouplingConstraint implements Constraint {
  /** The coupling that is left for cutting the sheet into turns. Up to this, the sheet has none. */
  private static final double FOR_THE_WIRES = 0.01;

  static final Parameter<InputFile> FILE =
      Parameter.file(
              "file",
              List.of("csv"),
              "The other coil's centre line in metres, such as the winding.csv of its run.")
          .withExample("winding.csv");
  static final Parameter<Double> MAX =
      Parameter.physical("max", "%", Range.above(0, 1), "The greatest |M| / sqrt(L1 L2).")
          .withDefault("0.5 %");
  static final Parameter<Double> INDUCTANCE =
      Parameter.physical(
              "inductance",
              "uH",
              Range.POSITIVE,
              "The other coil's own; by default that of its centre line in this design's conductor.")
          .optional();
  static final Parameter<String> WITH =
      Parameter.text("with", "The other coil's name in messages; by default its file's.")
          .optional();

  /** The other coil, in this design's iron. */
  private record Other(Winding winding, CurrentBasis basis, double inductance) {}

  @Override
  public String id() {
    return "coupling";
  }

  @Override
  public String description() {
    return "Bounds the inductive coupling with a finished coil. An assembly adds it where it is needed.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FILE, MAX, INDUCTANCE, WITH);
  }

  @Override
  public List<Term> terms(Problem problem, Settings settings, Job job) {
    Other other = other(settings, problem.judge(), job);
    double[] row =
        job.cached(
            List.of(CouplingConstraint.class, problem.basis(), settings.get(FILE)),
            () -> Linkages.ofSheet(problem.basis(), other.winding(), job.progress()));
    double spare = settings.get(MAX) - FOR_THE_WIRES;
    double bound = 0;
    if (spare > 0) {
      // The limit grows with the coil's own energy, for which that of the unconstrained coil
      // stands.
      Configured<Solver> solver = job.design().solver();
      double[] free =
          solver
              .extension()
              .solve(problem, solver.settings(), new SilentJob(job, job.progress().quiet()))
              .x();
      bound =
          spare
              * Math.sqrt(
                  2 * problem.basis().energy(free, job.progress().quiet()) * other.inductance());
    }
    return List.of(new Limit.Rows(label(settings), Matrix.ofRows(row), bound, "T m^2"));
  }

  @Override
  public List<Limit> wireLimits(Coil coil, CurrentBasis basis, Settings settings, Job job) {
    UnaryOperator<CurrentBasis> iron = SharedIron.of(job).orElse(UnaryOperator.identity());
    Other other = other(settings, iron, job);
    double[] row =
        basis == coil.basis()
            ? Linkages.ofChannels(coil.winding(), other.winding(), iron, job.progress())
            : Linkages.ofElements(
                basis.elements(), other.basis(), other.winding().currents(1), job.progress());
    double whole =
        Math.abs(coil.drive().current())
            * Math.sqrt(coil.inductance(job.progress().quiet()) * other.inductance());
    return List.of(
        new Limit.Rows(
            label(settings), Matrix.ofRows(row).scaled(1 / whole), settings.get(MAX), "%"));
  }

  /**
   * Writes a winding as {@link #FILE} takes it, with each path's current for one ampere of drive.
   */
  static void write(Winding winding, Writer out) throws IOException {
    CsvWriter csv = new CsvWriter(out, List.of("path", "x", "y", "z", "share"));
    for (int p = 0; p < winding.paths().size(); p++) {
      WirePath path = winding.paths().get(p);
      for (Vec3 point : path.points().stream().toList()) {
        csv.row(p + 1, point.x(), point.y(), point.z(), winding.shares().get(path.channel()));
      }
    }
  }

  private static String label(Settings settings) {
    return "coupling with "
        + settings
            .find(WITH)
            .orElseGet(() -> String.valueOf(settings.get(FILE).path().getFileName()));
  }

  private static Other other(Settings settings, Judge judge, Job job) {
    return other(settings, (UnaryOperator<CurrentBasis>) judge::surround, job);
  }

  private static Other other(Settings settings, UnaryOperator<CurrentBasis> iron, Job job) {
    return job.cached(
        List.of(Other.class, settings, job.design()),
        () -> {
          Winding winding = read(settings, job.design());
          CurrentBasis basis = iron.apply(new WireBasis(winding));
          return new Other(
              winding,
              basis,
              settings
                  .find(INDUCTANCE)
                  .orElseGet(
                      () -> basis.inductance(job.progress().quiet()).value(winding.currents(1))));
        });
  }

  private static Winding read(Settings settings, Design design) {
    CsvTable table = CsvTable.read(settings.get(FILE).path(), "path", "x", "y", "z");
    if (table.column("channel").isPresent() && table.column("share").isEmpty()) {
      throw settings.error(
          FILE,
          "the coil has several channels; add a column \"share\" with each path's current for one ampere of drive");
    }
    Points points =
        table.positions(
            table.required("x").unit().isPresent() ? Optional.empty() : Optional.of(1.0));
    List<String> names = table.required("path").texts();
    double[] currents =
        table
            .column("share")
            .map(CsvTable.Column::numbers)
            .orElseGet(() -> Vectors.filled(points.size(), 1));
    List<WirePath> paths = new ArrayList<>();
    List<Double> shares = new ArrayList<>();
    int first = 0;
    for (int row = 1; row <= points.size(); row++) {
      if (row == points.size() || !names.get(row).equals(names.get(first))) {
        if (!shares.contains(currents[first])) {
          shares.add(currents[first]);
        }
        WirePath path =
            new WirePath(
                points.select(IntStream.range(first, row).toArray()),
                shares.indexOf(currents[first]),
                0);
        if (path.length() == 0) {
          throw new InputException(
              table.place(first), "a path needs at least two different points");
        }
        paths.add(path);
        first = row;
      }
    }
    if (design.wire().isEmpty() && settings.find(INDUCTANCE).isEmpty()) {
      throw settings.error(
          INDUCTANCE,
          "give the other coil's inductance, or a winding.wire-diameter to find it with");
    }
    return new Winding(
        paths,
        design.wire().orElse(WireSection.round(1e-3, design.conductor().get(Keys.CONDUCTIVITY))),
        shares);
  }
}
