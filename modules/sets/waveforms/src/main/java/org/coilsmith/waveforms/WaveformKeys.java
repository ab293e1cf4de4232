package org.coilsmith.waveforms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Range;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.ValueType;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.Suggestions;
import org.coilsmith.api.io.TableFile;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Quantity;
import org.coilsmith.api.units.Units;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.waveforms.api.Trace;
import org.coilsmith.waveforms.api.Waveform;
import org.openide.util.lookup.ServiceProvider;

/** The table [waveform], and which reader it calls for. */
@ServiceProvider(service = DesignKeys.class, position = 635)
public final class WaveformKeys implements DesignKeys {
  /** Each takes 8 bytes for the time and for every channel, and is held a few times over. */
  static final int MOST_MOMENTS = 5_000_000;

  static final Parameter<InputFile> FILE =
      Parameter.file(
              "file",
              List.of("seq", "csv"),
              "A Pulseq sequence of version 1.4 or 1.5, or a table with a column of times and one for each channel.")
          .optional();
  static final Parameter<Double> TIME_UNITS =
      Parameter.of(
              "time-units",
              new ValueType.UnitName(List.of("ms", "us", "s")),
              "The unit of a table's times, unless its heading gives one.")
          .optional();
  static final Parameter<String> UNITS =
      Parameter.text(
              "units",
              "The unit of a table's channels, such as mT/m, A or %, unless their headings give one.")
          .optional();
  static final Parameter<Double> GAMMA =
      Parameter.physical(
              "gamma",
              "MHz/T",
              Range.POSITIVE,
              "The gyromagnetic ratio, by which gradients in Hz/m are divided.")
          .withDefault("42.576 MHz/T");
  static final Parameter<Quantity> AMPLITUDE =
      Parameter.of(
              "amplitude",
              new ValueType.AnyPhysical("mT/m"),
              "In place of a file, the height of a trapezoid: a strength, a current, or a share of the requested strength in %.")
          .optional()
          .withExample("10 mT/m");
  static final Parameter<Double> RISE_TIME =
      Parameter.physical(
              "rise-time",
              "us",
              Range.atLeast(1e-9),
              "Of each of the trapezoid's ramps from or to zero.")
          .optional()
          .withExample("200 us");
  static final Parameter<Double> FLAT_TIME =
      Parameter.physical("flat-time", "ms", Range.NOT_NEGATIVE, "Of the trapezoid's top.")
          .withDefault("0 ms");
  static final Parameter<Boolean> BIPOLAR =
      Parameter.flag("bipolar", false, "Follow the trapezoid at once by its negative.");
  static final Parameter<Double> PERIOD =
      Parameter.physical(
              "period",
              "ms",
              Range.POSITIVE,
              "The time after which the waveform repeats, with a pause to fill it; by default its own duration.")
          .optional();
  static final Parameter<List<String>> CHANNELS =
      Parameter.list(
          "channels",
          new ValueType.Text(),
          "The channels of a file to play, or the axes or members that play a trapezoid; by default all.");

  @Override
  public String id() {
    return "waveform";
  }

  @Override
  public String description() {
    return "What the coil plays.";
  }

  @Override
  public String section() {
    return "";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(table());
  }

  public static Parameter<Settings> table() {
    return Parameter.table(
            "waveform",
            TableFile.keys(
                FILE,
                TIME_UNITS,
                UNITS,
                GAMMA,
                AMPLITUDE,
                RISE_TIME,
                FLAT_TIME,
                BIPOLAR,
                PERIOD,
                CHANNELS),
            "What is played: a Pulseq sequence, a table or a trapezoid.")
        .optional();
  }

  public static Waveform read(Settings table, Consumer<Note> notes) {
    Optional<Path> file = table.find(FILE).map(InputFile::path);
    if (file.isEmpty()) {
      refuse(table, "a trapezoid", TIME_UNITS, UNITS);
      return repeated(trapezoid(table), table);
    }
    refuse(table, "a file", AMPLITUDE, RISE_TIME, FLAT_TIME, BIPOLAR);
    boolean pulseq = file.get().toString().toLowerCase(Locale.ROOT).endsWith(".seq");
    if (pulseq) {
      refuse(table, "a Pulseq file", TIME_UNITS, UNITS);
    }
    Waveform whole =
        pulseq
            ? new PulseqPlayer(PulseqFile.read(file.get()), table.get(GAMMA))
                .play(table.place(FILE))
            : WaveformTable.read(TableFile.open(file.get(), table, notes), table);
    return repeated(chosen(whole, table), table);
  }

  /**
   * Whether a channel can be of this dimension: a current, a share, or T over a power of metres.
   */
  static boolean isPlayable(Dimension dimension) {
    return dimension.equals(Dimension.CURRENT)
        || dimension.equals(Dimension.RATIO)
        || (dimension.metre() <= 0
            && dimension.equals(Dimension.FIELD.times(Dimension.LENGTH.power(dimension.metre()))));
  }

  /** A gradient in Hz/m becomes one in T/m. */
  static Quantity inTeslas(Quantity value, Settings table) {
    return value.dimension().equals(Dimension.TIME.times(Dimension.LENGTH).power(-1))
        ? new Quantity(value.value() / table.get(GAMMA), Dimension.GRADIENT)
        : value;
  }

  private static Waveform trapezoid(Settings table) {
    Quantity height =
        inTeslas(
            table
                .find(AMPLITUDE)
                .orElseThrow(
                    () ->
                        table.error("give a file, or the amplitude and rise-time of a trapezoid")),
            table);
    if (!isPlayable(height.dimension())) {
      throw table.error(
          AMPLITUDE, "expected a strength such as \"10 mT/m\", a current in A or a share in %");
    }
    double rise =
        table
            .find(RISE_TIME)
            .orElseThrow(
                () -> table.error(RISE_TIME, "a trapezoid needs a rise-time, such as \"200 us\""));
    double flat = table.get(FLAT_TIME);
    Moments moments = new Moments(1, table.place());
    moments.add(0, 0);
    for (int lobe = 0; lobe < (table.get(BIPOLAR) ? 2 : 1); lobe++) {
      double start = lobe * (2 * rise + flat);
      double top = lobe == 0 ? height.value() : -height.value();
      moments.add(start + rise, top);
      moments.add(start + rise + flat, top);
      moments.add(start + 2 * rise + flat, 0);
    }
    Trace trace = moments.traces().get(0);
    List<String> names = table.get(CHANNELS).isEmpty() ? List.of("") : table.get(CHANNELS);
    return new Waveform(
        "the trapezoid",
        table.place(),
        names.stream().map(name -> new Waveform.Channel(name, height.dimension(), trace)).toList(),
        time -> new Waveform.Step("the trapezoid", table.place()));
  }

  private static Waveform chosen(Waveform whole, Settings table) {
    List<Waveform.Channel> kept = new ArrayList<>();
    for (String name : table.get(CHANNELS)) {
      kept.add(
          whole.channels().stream()
              .filter(channel -> channel.isNamed(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      table.error(
                          CHANNELS,
                          whole.name()
                              + " has no channel \""
                              + name
                              + "\"; "
                              + Suggestions.hint(
                                  name,
                                  whole.channels().stream()
                                      .map(Waveform.Channel::name)
                                      .toList()))));
    }
    return kept.isEmpty() ? whole : new Waveform(whole.name(), whole.place(), kept, whole.steps());
  }

  /** With the pause that fills its period. */
  private static Waveform repeated(Waveform once, Settings table) {
    double period = table.find(PERIOD).orElse(once.duration());
    if (period < once.duration() * (1 - 1e-9)) {
      throw table.error(
          PERIOD,
          "the period is shorter than "
              + once.name()
              + ", which lasts "
              + Units.format(once.duration(), "s"));
    } else if (period < once.duration() * (1 + 1e-9)) {
      return once;
    }
    int count = once.times().length;
    double[] times = Arrays.copyOf(once.times(), count + 1);
    times[count] = period;
    List<Waveform.Channel> longer = new ArrayList<>();
    for (Waveform.Channel channel : once.channels()) {
      double[] values = Arrays.copyOf(channel.trace().values(), count + 1);
      // A shim that is left on stays on.
      values[count] = values[count - 1];
      longer.add(
          new Waveform.Channel(channel.name(), channel.dimension(), new Trace(times, values)));
    }
    return new Waveform(once.name(), once.place(), longer, once.steps());
  }

  private static void refuse(Settings table, String source, Parameter<?>... keys) {
    for (Parameter<?> key : keys) {
      if (table.isWritten(key)) {
        throw table.error(key, "this key has no meaning for " + source + "; remove it");
      }
    }
  }
}
