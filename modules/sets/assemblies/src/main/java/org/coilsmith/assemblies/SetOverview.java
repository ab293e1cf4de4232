package org.coilsmith.assemblies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentElements;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.spi.ResultFolder;
import org.openide.util.lookup.ServiceProvider;

/** An assembly as one run: a channel for each member, all at their requested strengths. */
public final class SetOverview implements ResultFolder.Overview {
  private final AssemblyRun set;
  private final Coil coil;
  private final List<Target> targets;
  private final List<Finding> findings;

  /** Lets whatever opens runs open an assembly's folder. */
  @ServiceProvider(service = ResultFolder.class)
  public static final class Folder implements ResultFolder {
    @Override
    public String id() {
      return "assembly";
    }

    @Override
    public String description() {
      return "The folder of an assembly.";
    }

    @Override
    public boolean holds(Path folder) {
      return AssemblyRun.isStored(folder);
    }

    @Override
    public Overview read(Path folder) {
      return new SetOverview(AssemblyRun.read(folder), member -> true);
    }
  }

  /** With the wires of some members; every member keeps its channel. */
  public SetOverview(AssemblyRun set, Predicate<Member> drawn) {
    this.set = set;
    List<WirePath> paths = new ArrayList<>();
    List<Double> shares = new ArrayList<>();
    double drive =
        set.members().stream()
            .mapToDouble(member -> Math.abs(member.coil().drive().current()))
            .max()
            .orElseThrow();
    List<Finding> all = new ArrayList<>(set.figures());
    for (Member member : set.members()) {
      if (drawn.test(member)) {
        member
            .coil()
            .winding()
            .paths()
            .forEach(path -> paths.add(new WirePath(path.points(), shares.size(), 0)));
      }
      shares.add(member.coil().drive().current() / drive);
      member.run().findings(Check.class).stream()
          .filter(check -> !check.met() || check.isCaveat())
          .forEach(
              check ->
                  all.add(
                      new Check(
                          check.met(),
                          "Member " + member.name() + ": " + check.summary(),
                          check.advice())));
    }
    set.findings().stream().filter(finding -> !(finding instanceof Figure)).forEach(all::add);
    // A winding has one section. The thinnest shows no collision that is not there.
    WireSection wire =
        set.members().stream()
            .map(member -> member.coil().winding().wire())
            .min(Comparator.comparingDouble(WireSection::height))
            .orElseThrow();
    Winding winding = new Winding(paths, wire, shares);
    this.coil =
        new Coil(
            winding, new Channels(set, new WireBasis(winding)), new Drive(drive, 0, Double.NaN));
    // The sum of the fields is nobody's target, so only the place is kept.
    Target target = first().primaryTarget();
    this.targets =
        List.of(
            Target.of(
                target.key(),
                target.sample(),
                target.direction(),
                Vectors.filled(target.wanted().length, Double.NaN)));
    this.findings = List.copyOf(all);
  }

  private Run first() {
    return set.members().get(0).run();
  }

  @Override
  public String name() {
    return set.name();
  }

  @Override
  public Design design() {
    throw new InputException(
        new Place(set.name(), 0, 0, ""),
        "an assembly has no one design; open the run of one of its members");
  }

  @Override
  public Map<String, String> inputs() {
    return set.inputs();
  }

  @Override
  public Axis axis() {
    return first().axis();
  }

  @Override
  public Optional<Sheet> sheet() {
    return Optional.empty();
  }

  @Override
  public List<Target> targets() {
    return targets;
  }

  @Override
  public Coil wires() {
    return coil;
  }

  @Override
  public Optional<Coil> joined() {
    return Optional.empty();
  }

  @Override
  public List<Finding> findings() {
    return findings;
  }

  /** Each member's drive as an unknown, with that member's own conductor and iron. */
  private record Channels(AssemblyRun set, WireBasis drawn) implements CurrentBasis {
    @Override
    public int size() {
      return set.members().size();
    }

    @Override
    public Matrix field(Points points, Vec3 direction, Progress progress) {
      return columns(basis -> basis.field(points, direction, progress));
    }

    @Override
    public Points fieldOf(double[] x, Points points, Progress progress) {
      double[] sum = new double[3 * points.size()];
      for (int k = 0; k < x.length; k++) {
        if (x[k] != 0) {
          Vectors.addScaled(
              sum,
              x[k],
              set.members().get(k).coil().fieldPerAmpere(points, progress).coordinates());
        }
      }
      return Points.ofCoordinates(sum);
    }

    @Override
    public Matrix vectorPotential(Points points, Vec3 direction, Progress progress) {
      return columns(basis -> basis.vectorPotential(points, direction, progress));
    }

    @Override
    public QuadraticForm inductance(Progress progress) {
      return QuadraticForm.of(set.inductance());
    }

    @Override
    public QuadraticForm resistance() {
      return QuadraticForm.of(
          Matrix.identity(size())
              .scaledRows(
                  set.members().stream()
                      .mapToDouble(member -> member.coil().resistance())
                      .toArray()));
    }

    @Override
    public CurrentElements elements() {
      return drawn.elements();
    }

    private Matrix columns(Function<CurrentBasis, Matrix> rows) {
      return Matrix.ofRows(
              set.members().stream()
                  .map(Member::coil)
                  .map(one -> rows.apply(one.basis()).times(one.winding().currents(1)))
                  .toArray(double[][]::new))
          .transpose();
    }
  }
}
