package org.coilsmith.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.engine.survey.Surveyor;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.spi.Exporter;
import org.coilsmith.spi.Fabrication;
import org.coilsmith.support.PathsCsv;
import org.coilsmith.support.Strips;

/**
 * Builds an exporter's conductor again, to write it. If that is not the conductor that the run has
 * judged, it is measured first, so none is ever written without its true figures.
 *
 * @param run has the conductor among its fabricated ones
 * @param findings the conductor's figures and checks
 */
public record Refabrication(Run run, Fabricated conductor, List<Finding> findings) {
  /** As a share of a length. Another machine may round otherwise. */
  private static final double SAME = 1e-7;

  /** The conductor as a coil that was drawn elsewhere. */
  private record Given(Winding winding, CurrentBasis basis) implements CurrentModel {
    @Override
    public Winding wind(double[] x, int contours, WireSection wire) {
      return winding;
    }

    @Override
    public boolean hasFixedWires() {
      return true;
    }

    @Override
    public Optional<double[]> given() {
      return Optional.of(winding.currents(1));
    }
  }

  /** Empty for an exporter that builds no conductor. */
  public static Optional<Refabrication> of(
      Run run, Configured<Exporter> exporter, Progress progress) {
    return exporter
        .extension()
        .fabrication(run, exporter.settings(), progress)
        .map(way -> of(run, exporter.extension().id(), way, progress));
  }

  /** Writes FORMAT.csv. */
  public void writeCentreLine(OutputFolder folder) throws IOException {
    folder.writeText(
        conductor.format() + ".csv", out -> PathsCsv.write(conductor.coil().winding(), out));
  }

  private static Refabrication of(Run run, String format, Fabrication way, Progress progress) {
    Optional<Fabricated> judged = run.fabricated(format);
    Winding loops = judged.map(Fabricated::loops).orElseGet(way::loops);
    Winding plain = way.build(loops);
    Winding built = run.sheet().map(sheet -> Strips.laid(plain, sheet.mesh())).orElse(plain);
    if (judged.isPresent() && isSame(judged.get().coil().winding(), built)) {
      return new Refabrication(
          run, judged.get(), about(judged.get(), run.findings().stream()).toList());
    }
    RunningJob job = new Cache(1).job(run.design(), progress);
    Brief brief = new Setup(job).brief(new Given(built, new WireBasis(built)));
    Judging judge =
        new Judging(brief, brief.targets(), Judging.usualSurveyor(brief.model(), job), job);
    Inspection inspection =
        inspected(
            new Fabricated(
                format,
                way.name(),
                judged.map(Fabricated::layout).orElse(0),
                loops,
                judge.coil(built)),
            brief,
            judge,
            job);
    Fabricated conductor = inspection.fabricated().get(0);
    String advice =
        "The run was not corrected for this. Solve the design again with \""
            + format
            + "\" in export.formats, and these options under [export."
            + format
            + "].";
    List<Finding> findings =
        about(conductor, measured(conductor, run, brief, inspection, judge, job))
            .distinct()
            .map(
                finding ->
                    finding instanceof Check check && !check.met()
                        ? new Check(false, check.summary(), advice)
                        : finding)
            .toList();
    return new Refabrication(replacing(run, conductor, findings), conductor, findings);
  }

  private static Inspection inspected(
      Fabricated conductor, Brief brief, Judging judge, RunningJob job) {
    Coil coil = conductor.coil();
    Problem problem = new Problem(brief.model(), brief.basis(), brief.targets(), List.of(), judge);
    Outcome made = new Outcome(problem, Solution.of(coil.currents()), coil, Optional.empty());
    Optional<Judge.Trial> trial = Optional.of(judge.assess(coil.winding()));
    Surveyor surveyor = Surveyor.of(brief.model(), job).finer(coil.winding());
    return new Inspection(brief, made, List.of(conductor), trial, judge, surveyor, job);
  }

  private static Stream<Finding> measured(
      Fabricated conductor,
      Run run,
      Brief brief,
      Inspection inspection,
      Judging judge,
      RunningJob job) {
    Inspection alone = inspection.of(conductor);
    Verdict verdict = new Verdict(brief, alone, judge.wireLimits(), job);
    verdict.reportAccuracy(conductor.block(), conductor.coil());
    verdict.reportChecks();
    // With the run's own wires, the checks of those are known, and so are left out.
    Outcome beside =
        new Outcome(
            alone.outcome().problem(), alone.outcome().solution(), run.wires(), Optional.empty());
    return Stream.concat(
        job.findings().stream()
            .map(
                one ->
                    one instanceof Check check ? FabricatedVerdict.named(conductor, check) : one),
        FabricatedVerdict.measured(conductor, beside, run.findings(), job).stream());
  }

  private static Stream<Finding> about(Fabricated conductor, Stream<Finding> findings) {
    return findings.filter(finding -> isAbout(conductor, finding));
  }

  private static boolean isAbout(Fabricated conductor, Finding finding) {
    return FabricatedVerdict.isFigureOf(conductor, finding)
        || FabricatedVerdict.isCheckOf(conductor, finding);
  }

  private static Run replacing(Run run, Fabricated conductor, List<Finding> findings) {
    List<Fabricated> all = new ArrayList<>(run.fabricated());
    all.replaceAll(other -> other.format().equals(conductor.format()) ? conductor : other);
    if (run.fabricated(conductor.format()).isEmpty()) {
      all.add(conductor);
    }
    Stream<Finding> others = run.findings().stream().filter(one -> !isAbout(conductor, one));
    return FinishedRun.with(run, all, Stream.concat(others, findings.stream()).toList());
  }

  private static boolean isSame(Winding judged, Winding built) {
    Points before = Points.concat(judged.paths().stream().map(WirePath::points).toList());
    Points after = Points.concat(built.paths().stream().map(WirePath::points).toList());
    double slack = SAME * before.bounds().diagonal();
    return before.size() == after.size()
        && IntStream.range(0, after.size())
            .allMatch(i -> before.get(i).distance(after.get(i)) <= slack)
        && Math.abs(judged.wire().width() / built.wire().width() - 1) <= SAME
        && Math.abs(judged.wire().height() / built.wire().height() - 1) <= SAME;
  }
}
