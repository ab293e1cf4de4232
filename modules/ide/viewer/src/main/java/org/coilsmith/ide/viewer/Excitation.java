package org.coilsmith.ide.viewer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Drive;
import org.coilsmith.api.coil.Fabricated;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.result.Body;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.support.RunView;

/**
 * Currents to see a coil of several channels with: its own, one channel's, or a current set's.
 *
 * @param currents in A, for each channel; none for the run's own
 */
public record Excitation(String name, List<Double> currents) {
  public static final Excitation OWN = new Excitation("All channels", List.of());

  /** All that a run has, its own first. */
  public static List<Excitation> of(Run run) {
    int count = run.wires().winding().channelCount();
    List<Excitation> all = new ArrayList<>(List.of(OWN));
    run.findings(DataTable.class).stream()
        .filter(table -> table.id().equals("current-sets") && table.rowCount() == count)
        .flatMap(table -> table.columns().stream().skip(1))
        .forEach(
            set ->
                all.add(new Excitation(set.label(), Arrays.stream(set.values()).boxed().toList())));
    for (int k = 0; k < count && count > 1; k++) {
      List<Double> alone = new ArrayList<>(Collections.nCopies(count, 0.0));
      alone.set(k, 1.0);
      all.add(new Excitation("Channel " + (k + 1), List.copyOf(alone)));
    }
    return all;
  }

  /** The run with these currents. Its targets keep their places, and no longer ask for a field. */
  public OpenRun of(OpenRun open) {
    if (currents.isEmpty()) {
      return open;
    }
    Coil own = open.run().wires();
    double drive = currents.stream().mapToDouble(Math::abs).max().orElseThrow();
    Winding driven =
        new Winding(
            own.winding().paths().stream()
                .filter(path -> currents.get(path.channel()) != 0)
                .toList(),
            own.winding().wire(),
            currents.stream().map(current -> drive > 0 ? current / drive : 0).toList());
    List<Target> places =
        open.run().targets().stream()
            .filter(target -> !target.shield())
            .map(
                target ->
                    Target.of(
                        target.key(),
                        target.sample(),
                        target.direction(),
                        Vectors.filled(target.wanted().length, Double.NaN)))
            .toList();
    Run run =
        new Excited(
            open.run(), new Coil(driven, own.basis(), new Drive(drive, 0, Double.NaN)), places);
    return new OpenRun(
        open.label() + ", " + name, open.design(), open.folder(), run, open.origin());
  }

  @Override
  public String toString() {
    return name;
  }

  private record Excited(Run base, Coil wires, List<Target> targets) implements RunView {
    @Override
    public Optional<Coil> joined() {
      return Optional.empty();
    }

    @Override
    public List<Fabricated> fabricated() {
      return List.of();
    }

    /** Markers and maps on bodies are of the run's own currents. */
    @Override
    public List<Finding> findings() {
      return base.findings().stream()
          .filter(
              finding ->
                  finding instanceof Check
                      || (finding instanceof Body body && body.faceValues().isEmpty()))
          .toList();
    }
  }
}
