package org.coilsmith.heat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Units;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.assemblies.spi.AssemblyAnalysis;
import org.coilsmith.assemblies.spi.AssemblyJob;
import org.coilsmith.impedance.SetImpedance;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.openide.util.lookup.ServiceProvider;

/** The temperature of an assembly, whose layers lie in one wall and add their heat. */
@ServiceProvider(service = AssemblyAnalysis.class, position = 500)
public final class SetHeat implements AssemblyAnalysis {
  /** So many faces of a layer tell whether it lies in another's wall. */
  private static final int PROBES = 50;

  @Override
  public String id() {
    return "heat";
  }

  @Override
  public String description() {
    return "The hot spot of all members together.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CoolingKeys.key());
  }

  @Override
  public List<String> files(Assembly assembly) {
    return CoolingKeys.table(assembly.settings()).isPresent()
        ? List.of(HeatFindings.WARM_UP + ".csv")
        : List.of();
  }

  @Override
  public void analyse(AssemblyJob job) {
    CoolingKeys.table(job.assembly().settings()).ifPresent(table -> analyse(table, job));
  }

  private static void analyse(Settings table, AssemblyJob job) {
    Progress progress = job.progress();
    Cooling cooling = Cooling.of(table);
    Mesh former =
        table
            .find(CoolingKeys.formerKey())
            .map(shape -> job.jobOf(job.members().get(0)).mesh(shape))
            .orElseGet(() -> former(table, job));
    Wall wall = new Wall(former, cooling, progress);
    double duty = table.find(Cooling.DUTY_CYCLE).orElse(1.0);
    List<Source> sources =
        SetImpedance.losses(job)
            .map(
                losses ->
                    Source.of(losses, job.members().stream().map(Member::coil).toList(), duty))
            .orElseGet(
                () ->
                    job.members().stream()
                        .flatMap(member -> Source.of(member.coil(), duty, wall).stream())
                        .toList());
    progress.stage("Temperature");
    HeatedWall heated = new HeatedWall(wall, sources, progress).required(table);
    double limit = table.find(Cooling.MAX_RISE).orElse(HeatFindings.USUAL_LIMIT);
    HeatFindings.of(heated, limit, progress).forEach(job::report);
    job.playback()
        .ifPresent(
            playback ->
                HeatFindings.ripple(heated, playback.currents(), progress).forEach(job::report));
    double drive = Math.sqrt(heated.factorFor(limit, progress));
    if (Double.isFinite(drive)) {
      job.report(
          Figure.of(
                  "heat.max_drive_share",
                  "Greatest multiple of this drive within the limit",
                  drive,
                  "%")
              .higherIsBetter());
    }
    if (table.isWritten(Cooling.MAX_RISE)) {
      job.report(
          Check.atMost(
              "The temperature rise of all members together",
              Vectors.maxAbs(heated.steady(progress)),
              limit,
              "K",
              "Drive them at "
                  + Units.format(drive, "%")
                  + " of this, cool them better, or give the hottest members a [[constraint]] with kind = \"temperature\"."));
    }
  }

  /**
   * The members' surfaces from the largest down, but for those that lie in the wall of an earlier
   * one.
   */
  private static Mesh former(Settings table, AssemblyJob job) {
    double thickness = Cooling.of(table).thickness();
    List<Mesh> walls = new ArrayList<>();
    job.members().stream()
        .flatMap(member -> member.run().design().surfaces().stream().map(job.jobOf(member)::mesh))
        .sorted(Comparator.<Mesh>comparingDouble(Mesh::area).reversed())
        .forEachOrdered(
            layer -> {
              long within =
                  IntStream.range(0, PROBES)
                      .mapToObj(k -> layer.centroid((int) ((long) k * layer.faceCount() / PROBES)))
                      .filter(
                          point ->
                              walls.stream()
                                  .anyMatch(
                                      wall -> wall.locator().within(point, thickness).isPresent()))
                      .count();
              if (2 * within < PROBES) {
                walls.add(layer);
              }
            });
    if (walls.isEmpty()) {
      throw table.error(
          CoolingKeys.formerKey(), "no member has a [[surface]], so say what they are wound on");
    } else if (walls.size() > 1) {
      job.report(
          Note.info(
              "The layers make "
                  + walls.size()
                  + " walls, more than the wall-thickness apart. Each is cooled by itself, and none warms another."));
    }
    return Mesh.concat(walls);
  }
}
