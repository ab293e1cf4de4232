package org.coilsmith.force;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Expression;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.TableFile;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.spi.MainField;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** The keys of [magnet] that give B0 as formulas or as a map. */
@ServiceProviders({
  @ServiceProvider(service = DesignKeys.class, position = 590),
  @ServiceProvider(service = MainField.class, position = 100)
})
public final class NonUniformField implements DesignKeys, MainField {
  private static final List<Parameter<Expression>> COMPONENTS =
      Stream.of(Axis.values())
          .map(
              axis ->
                  Parameter.formula(
                          axis.id(),
                          "The component along "
                              + axis.id()
                              + ", over b0; by default that of the uniform field.")
                      .optional())
          .toList();
  private static final Parameter<Settings> PROFILE =
      Parameter.table(
              "profile",
              List.copyOf(COMPONENTS),
              "A non-uniform B0 for forces and torques, as formulas in x, y and z that b0 multiplies.")
          .optional();
  private static final Parameter<InputFile> FILE =
      Parameter.file(
          "file",
          List.of("csv", "tsv", "txt"),
          "A table of x, y, z, bx, by, bz; or of r, z, br, bz for a field that is round about B0.");
  private static final Parameter<Double> UNITS =
      Parameter.lengthUnit("units", "The unit of the coordinates, unless the header gives it.")
          .optional()
          .withExample("mm");
  private static final Parameter<Double> FIELD_UNITS =
      Parameter.of(
              "field-units",
              new ValueType.UnitName(List.of("T", "mT", "uT", "G")),
              "The unit of the field, unless the header gives it.")
          .optional()
          .withExample("T");

  private static Parameter<Settings> mapKey() {
    return Parameter.table(
            "map",
            TableFile.keys(FILE, UNITS, FIELD_UNITS),
            "A non-uniform B0 for forces and torques, from a file that covers the coil.")
        .optional();
  }

  @Override
  public String id() {
    return "non-uniform-field";
  }

  @Override
  public String description() {
    return "The main field as formulas or as a map.";
  }

  @Override
  public String section() {
    return "magnet";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PROFILE, mapKey());
  }

  @Override
  public Optional<UnaryOperator<Vec3>> field(Job job) {
    Settings magnet = job.design().magnet();
    if (magnet.find(PROFILE).isPresent() && magnet.find(mapKey()).isPresent()) {
      throw magnet.error(mapKey(), "give the main field either as a profile or as a map, not both");
    }
    return magnet
        .find(PROFILE)
        .map(profile -> formulas(profile, job.design()))
        .or(() -> magnet.find(mapKey()).map(map -> covering(map, job)));
  }

  private static UnaryOperator<Vec3> formulas(Settings profile, Design design) {
    if (!design.magnet().isWritten(Keys.B0)) {
      throw profile.error(
          "the formulas are multiples of b0, so give b0 under [magnet], such as \"0.35 T\"");
    }
    double strength = design.magnet().get(Keys.B0);
    Vec3 uniform = design.axis().unit();
    return point -> {
      double[] field = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        Parameter<Expression> key = COMPONENTS.get(axis);
        field[axis] = profile.find(key).map(formula -> formula.at(point)).orElse(uniform.get(axis));
        if (!Double.isFinite(field[axis])) {
          throw new InputException(
              profile.place(key),
              "the formula has no value at " + Units.format(point),
              Points.of(point));
        }
      }
      return new Vec3(field[0], field[1], field[2]).times(strength);
    };
  }

  private static UnaryOperator<Vec3> covering(Settings map, Job job) {
    Axis axis = job.design().axis();
    FieldMap values =
        job.cached(
            List.of(FieldMap.class, map, axis),
            () ->
                FieldMap.read(
                    TableFile.open(map.get(FILE).path(), map, job::report),
                    map.find(UNITS),
                    map.find(FIELD_UNITS),
                    axis));
    return point ->
        values
            .at(point)
            .orElseThrow(
                () ->
                    new InputException(
                        map.place(FILE),
                        "the map does not reach the coil at "
                            + Units.format(point)
                            + "; give one that covers it, and check the units",
                        Points.of(point)));
  }
}
