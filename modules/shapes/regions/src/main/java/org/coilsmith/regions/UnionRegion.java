package org.coilsmith.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.coilsmith.api.coil.Continuum;
import org.coilsmith.api.coil.Sample;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.problem.Job;
import org.coilsmith.spi.Region;
import org.openide.util.lookup.ServiceProvider;

/** Several regions as one. */
@ServiceProvider(service = Region.class, position = 1000)
public final class UnionRegion implements Region {
  private static final int MOST_REGIONS = 1000;

  /** A point this far from a member's middle, beside one on its surface, is just outside it. */
  private static final double BEYOND = 1.002;

  private static final Parameter<List<Configured<Region>>> REGIONS =
      Parameter.list("regions", Schema.regionType(), "The regions.");

  @Override
  public String id() {
    return "union";
  }

  @Override
  public String description() {
    return "Several regions as one. Points that another of them covers are dropped.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(REGIONS);
  }

  @Override
  public Sample sample(Settings settings, Sampling usual, Job job) {
    if (settings.get(REGIONS).isEmpty()) {
      throw settings.error(REGIONS, "give at least one region");
    }
    Limits.check(
        settings.place(REGIONS),
        settings.get(REGIONS).size(),
        MOST_REGIONS,
        "regions",
        "give their points in one CSV file");
    List<Sample> members = new ArrayList<>();
    double total = 0;
    for (Configured<Region> region : settings.get(REGIONS).stream().distinct().toList()) {
      Sample member = job.sample(region, usual);
      members.add(member);
      total += member.points().size();
      Limits.check(
          settings.place(REGIONS), total, Limits.POINTS, "points", "ask for fewer in each region");
    }
    List<Vec3> points = new ArrayList<>();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (int m = 0; m < members.size(); m++) {
      Sample member = members.get(m);
      Vec3 middle = member.points().centroid();
      List<Sample> earlier = members.subList(0, m);
      List<Sample> later = members.subList(m + 1, members.size());
      for (int i = 0; i < member.points().size(); i++) {
        Vec3 point = member.points().get(i);
        // A point on a member's surface is lost inside any other; one in its volume only to an
        // earlier one, so that an overlap is filled once.
        Vec3 beyond = middle.towards(point, BEYOND);
        boolean onSurface = !member.contains().test(beyond);
        if (!covers(earlier, onSurface ? beyond : point) && !(onSurface && covers(later, beyond))) {
          points.add(point);
          weights.add(member.weights()[i]);
        }
      }
    }
    List<Mesh> outlines = members.stream().flatMap(member -> member.outline().stream()).toList();
    return new Sample(
        Points.of(points),
        weights.build().toArray(),
        Optional.of(Mesh.concat(outlines)).filter(all -> all.faceCount() > 0),
        new Continuum(boundary(members), point -> covers(members, point)));
  }

  /** A member's boundary is no part of the union's where it lies within another member. */
  private static List<Continuum.Patch> boundary(List<Sample> members) {
    List<Continuum.Patch> patches = new ArrayList<>();
    for (Sample member : members) {
      List<Sample> others =
          members.stream()
              .filter(other -> other != member && other.continuum().isPresent())
              .toList();
      Vec3 middle = member.points().centroid();
      Predicate<Vec3> exposed =
          p -> !(covers(others, p) && covers(others, middle.towards(p, BEYOND)));
      member.continuum().stream()
          .flatMap(whole -> whole.boundary().stream())
          .forEach(
              patch ->
                  patches.add(
                      new Continuum.Patch(
                          patch.mesh(), patch.exact(), patch.exposed().and(exposed))));
    }
    return patches;
  }

  private static boolean covers(List<Sample> members, Vec3 point) {
    return members.stream().anyMatch(member -> member.contains().test(point));
  }
}
