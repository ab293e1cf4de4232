package org.coilsmith.waveforms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.TableFile;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;
import org.coilsmith.waveforms.api.Trace;
import org.coilsmith.waveforms.api.Waveform;

/** A waveform from a table: a column of times, and one for each channel. */
final class WaveformTable {
  private WaveformTable() {}

  static Waveform read(TableFile file, Settings settings) {
    CsvTable table =
        CsvTable.read(
            file,
            columns ->
                columns.size() == 2 ? List.of("time", "value") : List.of("time", "x", "y", "z"));
    Place whole = Place.of(file.path());
    if (table.columns().size() < 2 || table.rowCount() < 2) {
      throw new InputException(
          whole,
          "a waveform needs a column of times, a column for each channel, and at least two rows");
    }
    CsvTable.Column clock = table.required("time", "t");
    if (clock.unit().isEmpty() && settings.find(WaveformKeys.TIME_UNITS).isEmpty()) {
      throw new InputException(
          whole,
          "the unit of the times is not given; write the heading as \"time (ms)\", or add time-units = \"ms\" to [waveform]");
    }
    double[] written = clock.values(Dimension.TIME, settings.find(WaveformKeys.TIME_UNITS));
    double[] times = Arrays.stream(written).map(time -> time - written[0]).toArray();
    for (int row = 1; row < times.length; row++) {
      if (times[row] - times[row - 1] < Moments.SAME) {
        throw new InputException(
            table.place(row),
            "the time does not rise from the row before; a step needs a ramp, however short");
      }
    }
    List<Waveform.Channel> channels = new ArrayList<>();
    for (CsvTable.Column column : table.columns()) {
      boolean wanted =
          settings.get(WaveformKeys.CHANNELS).isEmpty()
              || settings.get(WaveformKeys.CHANNELS).stream()
                  .anyMatch(
                      name ->
                          table
                              .column(name)
                              .filter(named -> named.index() == column.index())
                              .isPresent());
      // A column without a name is a spreadsheet's empty one, or the numbers of the rows.
      if (column.index() != clock.index() && !column.name().isEmpty() && wanted) {
        if (column.unit().isEmpty()
            && column.texts().stream().noneMatch(cell -> cell.matches("[-+\\u2212]?[.,]?\\d.*"))) {
          table.note("the column \"" + column.name() + "\" has no numbers, and is passed over");
        } else {
          channels.add(channel(column, times, settings, whole));
        }
      }
    }
    if (channels.isEmpty()) {
      throw new InputException(
          whole,
          "the table has no column for "
              + (settings.get(WaveformKeys.CHANNELS).isEmpty()
                  ? "any channel"
                  : String.join(", ", settings.get(WaveformKeys.CHANNELS))));
    }
    int[] lines = IntStream.range(0, times.length).map(row -> table.place(row).line()).toArray();
    Path path = file.path();
    return new Waveform(
        String.valueOf(path.getFileName()),
        settings.place(WaveformKeys.FILE),
        channels,
        time -> new Waveform.Step("the row", Place.of(path, lines[indexAt(times, time)])));
  }

  /** The last of some rising times that is not after this one. */
  static int indexAt(double[] starts, double time) {
    int found = Arrays.binarySearch(starts, time + Moments.SAME / 2);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }

  private static Waveform.Channel channel(
      CsvTable.Column column, double[] times, Settings settings, Place file) {
    Optional<Quantity> given =
        settings
            .find(WaveformKeys.UNITS)
            .map(text -> unit(text, settings, settings.place(WaveformKeys.UNITS)));
    Quantity unit =
        column
            .unit()
            .map(text -> unit(text, settings, file))
            .or(() -> given)
            .orElseThrow(
                () ->
                    new InputException(
                        file,
                        "the unit of \""
                            + column.name()
                            + "\" is not given; write the heading as \""
                            + column.name()
                            + " (mT/m)\", or add units = \"mT/m\" (or \"A\") to [waveform]"));
    if (given
        .filter(
            other ->
                other.dimension().equals(unit.dimension())
                    && Math.abs(other.value() / unit.value() - 1) > 1e-9)
        .isPresent()) {
      throw settings.error(
          WaveformKeys.UNITS,
          "the heading of \""
              + column.name()
              + "\" gives another unit; correct one of them, or leave this out");
    }
    Waveform.Channel channel =
        new Waveform.Channel(
            column.name(),
            unit.dimension(),
            new Trace(times, column.numbers()).scaled(unit.value()));
    if (channel.axis().isPresent()
        && !Set.of(Dimension.GRADIENT, Dimension.CURRENT, Dimension.RATIO)
            .contains(unit.dimension())) {
      throw new InputException(
          file, "\"" + column.name() + "\" is a gradient, so its unit is one such as mT/m, A or %");
    }
    return channel;
  }

  private static Quantity unit(String text, Settings settings, Place place) {
    Quantity unit;
    try {
      unit = WaveformKeys.inTeslas(Units.parse(text), settings);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          place, e.getMessage() + "; a channel is in a unit such as mT/m, A or %");
    }
    if (!WaveformKeys.isPlayable(unit.dimension())) {
      throw new InputException(
          place,
          "\"" + text + "\" is the wrong kind of unit; a channel is in one such as mT/m, A or %");
    }
    return unit;
  }
}
