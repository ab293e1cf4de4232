package org.coilsmith.measurements.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.pictures.api.ColourScale;
import org.coilsmith.pictures.api.Measure;
import org.coilsmith.pictures.api.Picture;
import org.coilsmith.spi.Provisional;
import org.coilsmith.support.folder.OwnedFolder;
import org.coilsmith.support.folder.Owner;

/**
 * A measured field beside the simulated one, after scale and position have been fitted.
 *
 * @param points in metres, along the coil's axes, from where its origin was said to be
 * @param measured in T for each ampere of drive, less the fitted offset
 * @param simulated in T for each ampere, with the fitted scale and position
 * @param findings figures of the block "measurement", notes and checks
 */
public record Comparison(
    Points points, double[] measured, double[] simulated, List<Finding> findings) {

  /** Measured less simulated, in T/A. */
  public double[] residual() {
    return Vectors.plus(measured, -1, simulated);
  }

  /** The value of a figure such as "scale" or "shift_x_m"; NaN if it was not fitted. */
  public double value(String name) {
    return findings.stream()
        .filter(Figure.class::isInstance)
        .map(Figure.class::cast)
        .filter(figure -> figure.name().equals(name))
        .mapToDouble(Figure::value)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Every point, with the columns x, y, z, measured, simulated and residual. */
  public DataTable table() {
    List<DataTable.Column> columns = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      columns.add(new DataTable.Column(axis.id(), "m", points.along(axis.unit())));
    }
    columns.add(new DataTable.Column("Measured", "T/A", measured));
    columns.add(new DataTable.Column("Simulated", "T/A", simulated));
    columns.add(new DataTable.Column("Residual", "T/A", residual()));
    return new DataTable(
        "measurement", "Measurement: every point", DataTable.Style.TABLE, List.copyOf(columns));
  }

  /** Measured and simulated along the line through the middle on which the field changes most. */
  public DataTable profile() {
    return new org.coilsmith.measurements.Sections(this).profile();
  }

  /** The normal of the plane that shows the field best; empty if the points lie on a line. */
  public Optional<Axis> bestPlane() {
    return new org.coilsmith.measurements.Sections(this).bestPlane();
  }

  /** Where the layers of points lie along an axis, in metres, ascending. */
  public double[] levels(Axis normal) {
    return new org.coilsmith.measurements.Sections(this).levels(normal);
  }

  /** Three maps, measured, simulated and residual, of the layer of points nearest to a level. */
  public List<DataTable> maps(Axis normal, double level) {
    return new org.coilsmith.measurements.Sections(this).maps(normal, level);
  }

  /** Those maps to draw, with measured and simulated on one colour scale. */
  public List<Picture> pictures(Axis normal, double level) {
    List<DataTable> maps = maps(normal, level);
    List<Picture> own = maps.stream().flatMap(map -> Picture.of(map).stream()).toList();
    ColourScale common =
        ColourScale.spanning(
            new Measure("Field", "T/A"),
            Vectors.concat(
                maps.stream().limit(2).map(map -> map.columns().get(2).values()).toList()));
    List<Picture> titled = new ArrayList<>();
    for (Picture picture : own) {
      titled.add(
          new Picture(
              picture.scale().orElseThrow().measure().label(),
              picture.x(),
              picture.y(),
              picture.extent(),
              picture.aspect(),
              titled.size() < 2 ? Optional.of(common) : picture.scale(),
              picture.marks()));
    }
    return titled;
  }

  /** The names of the files that a comparison is written to. */
  @Provisional
  public static List<String> files() {
    return List.of("measurement.json", "measurement.csv", "measurement.png");
  }

  /**
   * Writes measurement.json, .csv and .png, or throws {@link InputException}. It replaces only
   * files that Coilsmith wrote.
   */
  public void write(Path folder) {
    OwnedFolder.of(folder, Owner.EXPORT).add(this::writeTo);
  }

  /** Writes the same files among others, as an exporter would. */
  @Provisional
  public void writeTo(OutputFolder folder) throws IOException {
    org.coilsmith.measurements.ComparisonFiles.write(this, folder);
  }
}
