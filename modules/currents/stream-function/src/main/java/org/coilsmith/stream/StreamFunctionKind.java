package org.coilsmith.stream;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.numerics.api.SparseMatrix;
import org.coilsmith.physics.api.Contours;
import org.coilsmith.physics.api.SheetBasis;
import org.coilsmith.spi.CurrentKind;
import org.openide.util.lookup.ServiceProvider;

/**
 * The boundary-element current of Poole and Bowtell. It serves what no other kind has claimed.
 *
 * <p>The current density is J = ∇ψ × n, with ψ in amperes and linear on each triangle (Concepts
 * Magn Reson B 31, 162, 2007). {@link SheetBasis} gives its operators, and {@link Contours} its
 * wires.
 */
@ServiceProvider(service = CurrentKind.class, position = 1000)
public final class StreamFunctionKind implements CurrentKind {
  @Override
  public String id() {
    return "stream-function";
  }

  @Override
  public String description() {
    return "A stream function that is linear on each triangle of the surfaces.";
  }

  @Override
  public Optional<CurrentModel> model(Job job) {
    if (job.design().surfaces().isEmpty()) {
      return Optional.empty();
    }
    List<Mesh> parts = job.design().surfaces().stream().map(job::mesh).toList();
    double resistance = job.design().sheetResistance();
    return Optional.of(
        job.cached(
            List.of(StreamFunctionKind.class, parts, resistance),
            () -> build(Mesh.concat(parts), resistance, job)));
  }

  private static CurrentModel build(Mesh mesh, double resistance, Job job) {
    if (mesh.topology().genus() > 0) {
      job.report(
          Note.info(
              "The surface has a handle, as a torus does. No net current flows around either of its cycles, so every wire that goes round one has a partner that returns."));
    }
    return new Model(new SheetBasis(mesh, resistance));
  }

  private record Model(SheetBasis basis) implements CurrentModel {
    @Override
    public Optional<Mesh> surface() {
      return Optional.of(basis.mesh());
    }

    @Override
    public double[] streamFunction(double[] x) {
      return basis.streamFunction(x);
    }

    @Override
    public SparseMatrix streamRows() {
      SparseMatrix.Builder rows = SparseMatrix.builder(basis.mesh().vertexCount(), basis.size());
      IntStream.range(0, basis.mesh().vertexCount())
          .filter(vertex -> basis.unknownOf(vertex) >= 0)
          .forEach(vertex -> rows.add(vertex, basis.unknownOf(vertex), 1));
      return rows.build();
    }

    @Override
    public Winding wind(double[] x, int contours, WireSection wire) {
      // A loop narrower than its wire cannot be made.
      return Winding.inSeries(
          Contours.of(new Sheet(basis.mesh(), streamFunction(x)), contours, Math.PI * wire.width()),
          wire);
    }
  }
}
