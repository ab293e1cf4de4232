package com.example.rings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coilsmith.api.coil.CurrentBasis;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.result.Note;
import org.coilsmith.physics.api.WireBasis;
import org.coilsmith.spi.CurrentKind;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Metric;
import org.coilsmith.spi.WireJoiner;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** A plug-in as the manual has it written: no positions, and only the methods that it must have. */
public final class RingsPlugin {
  static final Parameter<Double> RADIUS =
      Parameter.length("ring-radius", "Of the ring.").optional();
  static final Parameter<Boolean> REVERSE = Parameter.flag("reverse", false, "Wind backwards.");

  private RingsPlugin() {}

  abstract static class Named implements Extension {
    @Override
    public String id() {
      return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    @Override
    public String description() {
      return "For a test.";
    }
  }

  /** Serves every design, as a built-in kind does, and is asked for by none. */
  @ServiceProvider(service = CurrentKind.class, position = 1000)
  public static final class Usual extends Named implements CurrentKind {
    @Override
    public boolean isAskedFor(Design design) {
      return false;
    }

    @Override
    public Optional<CurrentModel> model(Job job) {
      return Optional.of(ring(1));
    }
  }

  @ServiceProviders({
    @ServiceProvider(service = CurrentKind.class),
    @ServiceProvider(service = DesignKeys.class)
  })
  public static final class Ring extends Named implements CurrentKind, DesignKeys {
    @Override
    public String section() {
      return "";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(RADIUS);
    }

    @Override
    public Optional<CurrentModel> model(Job job) {
      return job.design().root().find(RADIUS).map(RingsPlugin::ring);
    }
  }

  @ServiceProvider(service = WireJoiner.class, position = 100)
  public static final class Keep extends Named implements WireJoiner {
    @Override
    public boolean isAskedFor(Design design) {
      return false;
    }

    @Override
    public Winding join(Winding loops, Problem problem, Job job) {
      job.report(Note.info("Joined by keep"));
      return loops;
    }
  }

  @ServiceProviders({
    @ServiceProvider(service = WireJoiner.class),
    @ServiceProvider(service = DesignKeys.class)
  })
  public static final class Other extends Named implements WireJoiner, DesignKeys {
    @Override
    public String section() {
      return "winding";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(REVERSE);
    }

    @Override
    public Winding join(Winding loops, Problem problem, Job job) {
      job.report(Note.info("Joined by other"));
      return loops;
    }
  }

  @ServiceProvider(service = Metric.class)
  public static final class Brittle extends Named implements Metric {
    @Override
    public void measure(Outcome outcome, Job job) {
      if (job.design().name().startsWith("break")) {
        throw new IllegalStateException("broken");
      }
    }
  }

  private static CurrentModel ring(double radius) {
    Points points =
        Points.generate(
            61,
            i ->
                new Vec3(
                    radius * Math.cos(i % 60 * Math.PI / 30),
                    radius * Math.sin(i % 60 * Math.PI / 30),
                    0));
    Winding winding =
        Winding.inSeries(List.of(new WirePath(points, 0, 1)), WireSection.round(1e-3, 6e7));
    return new Given(new WireBasis(winding), winding);
  }

  private record Given(CurrentBasis basis, Winding winding) implements CurrentModel {
    @Override
    public Winding wind(double[] x, int contours, WireSection wire) {
      return winding;
    }

    @Override
    public Optional<double[]> given() {
      return Optional.of(new double[] {1});
    }
  }
}
