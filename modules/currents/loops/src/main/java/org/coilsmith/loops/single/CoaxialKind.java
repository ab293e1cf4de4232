package org.coilsmith.loops.single;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.problem.Job;
import org.coilsmith.loops.Contact;
import org.coilsmith.loops.channels.ChannelKind;
import org.coilsmith.spi.CurrentKind;
import org.coilsmith.spi.DesignKeys;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;

/** The [[loops]] section, and the current that it describes. */
@ServiceProviders({
  @ServiceProvider(service = CurrentKind.class, position = 200),
  @ServiceProvider(service = DesignKeys.class, position = 700)
})
public final class CoaxialKind implements CurrentKind, DesignKeys {
  /** Just under 1, so that rounding does not make cylinders that meet end to end overlap. */
  private static final double ABUTTING = 0.999999;

  private static final Parameter<List<Settings>> LOOPS =
      Parameter.list(
          "loops",
          new ValueType.Table(CandidateRow.PARAMETERS),
          "In place of a surface: a cylinder to be wound with coaxial loops of one current.");

  @Override
  public String id() {
    return "loops";
  }

  @Override
  public String description() {
    return "Coaxial loops with exact fields and inductances, all in series.";
  }

  @Override
  public String section() {
    return "";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(LOOPS);
  }

  /** Whether a design has any [[loops]]. */
  public static boolean isUsedBy(Design design) {
    return !design.root().get(LOOPS).isEmpty();
  }

  @Override
  public Optional<CurrentModel> model(Job job) {
    Design design = job.design();
    // Whichever kind is tried first, channels that are asked for too must get to refuse the
    // mixture.
    boolean mixed = design.currentKind().isEmpty() && new ChannelKind().isAskedFor(design);
    if (!isUsedBy(design) || mixed) {
      return Optional.empty();
    }
    List<Settings> tables = design.root().get(LOOPS);
    if (!design.surfaces().isEmpty()) {
      throw tables.get(0).error("a design has either [[loops]] or [[surface]], not both");
    }
    PositionCorrector.checkKeys(design);
    List<CandidateRow> rows = tables.stream().map(table -> CandidateRow.of(table, design)).toList();
    for (int k = 1; k < rows.size(); k++) {
      checkBeside(rows.get(k), rows.subList(0, k), tables.get(k));
    }
    CoaxialModel model =
        job.cached(
            List.of(CoaxialKind.class, rows, design.sheetResistance()),
            () -> CoaxialModel.of(rows, design.sheetResistance()));
    double height = design.wire().map(WireSection::height).orElse(0.0);
    Contact.check(
        model.basis().elements().positions(),
        point ->
            rows.stream().anyMatch(row -> row.distance(point) < Math.max(height, row.width()) / 2),
        job);
    return Optional.of(model);
  }

  private static void checkBeside(CandidateRow row, List<CandidateRow> earlier, Settings table) {
    for (CandidateRow other : earlier) {
      if (!row.ringAt(0).isCoaxialWith(other.ringAt(0))) {
        throw table.error(
            "all [[loops]] must lie about one axis; give them the same axis, and centres on it");
      }
      if (Math.abs(row.radius() - other.radius()) < Math.max(row.width(), other.width()) / 2
          && row.centre().distance(other.centre())
              < ABUTTING * (row.length() + other.length()) / 2) {
        throw table.error(
            "this cylinder overlaps an earlier one; change its diameter or its centre, or raise the counts");
      }
    }
  }
}
