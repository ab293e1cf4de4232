package org.coilsmith.waveforms;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.waveforms.api.Trace;
import org.coilsmith.waveforms.api.Waveform;

/**
 * Lays a Pulseq file's blocks end to end. Gradients run in straight lines through their samples, as
 * Pulseq itself draws them. One that is left hanging returns to zero within a raster.
 */
final class PulseqPlayer {
  /** Files round to six digits, so values this close, as a share, are the same. */
  private static final double ROUNDING = 1e-4;

  private static final Event SILENCE = new Event(new double[0], new double[0], false);

  private final PulseqFile file;
  private final double gamma;
  private final double raster;
  private final Map<Integer, PulseqFile.Row> gradients;
  private final Set<PulseqFile.Row> trapezoids;
  private final Map<Integer, PulseqFile.Row> extensions;
  private final Map<Integer, PulseqFile.Row> rotations;
  private final Map<Integer, Event> events = new HashMap<>();
  private final Moments moments;

  /** Each axis's value at the end of the last block, before any rotation. */
  private final double[] ends = new double[3];

  /**
   * A gradient in T/m, at times from the start of its block.
   *
   * @param goesOn whether it begins where the last block ended, which version 1.4 does not write
   */
  private record Event(double[] times, double[] values, boolean goesOn) {
    double at(double time) {
      return times.length == 0 || time < times[0] - Moments.SAME || time > end() + Moments.SAME
          ? 0
          : new Trace(times, values).at(time);
    }

    double end() {
      return times.length == 0 ? 0 : times[times.length - 1];
    }

    Event after(double before) {
      if (!goesOn) {
        return this;
      }
      double[] joined = values.clone();
      joined[0] = before;
      return new Event(times, joined, false);
    }
  }

  PulseqPlayer(PulseqFile file, double gamma) {
    this.file = file;
    this.gamma = gamma;
    this.raster = file.raster("GradientRasterTime");
    this.gradients = file.byId("GRADIENTS", "TRAP");
    this.trapezoids = Set.copyOf(file.rows("TRAP"));
    this.extensions = file.byId("EXTENSIONS");
    this.rotations = file.byId("extension ROTATIONS");
    this.moments = new Moments(3, Place.of(file.path()));
  }

  Waveform play(Place asked) {
    List<PulseqFile.Row> blocks = file.rows("BLOCKS");
    double tick = file.raster("BlockDurationRaster");
    double[] starts = new double[blocks.size()];
    int[] ids = new int[starts.length];
    int[] lines = new int[starts.length];
    long ticks = 0;
    int count = 0;
    for (PulseqFile.Row row : blocks) {
      double[] block = row.numbers("id duration rf gx gy gz adc ext");
      if (block[1] < 0 || block[1] != Math.rint(block[1]) || block[1] * tick > 1e5) {
        throw row.error(
            "a block's duration is a whole number of rasters, from none to a day's worth");
      }
      add(row, block, ticks * tick, block[1] * tick);
      if (block[1] > 0) {
        starts[count] = ticks * tick;
        ids[count] = row.whole(block[0]);
        lines[count++] = row.line();
      }
      ticks += (long) block[1];
    }
    if (moments.count() < 2) {
      throw new InputException(
          Place.of(file.path()), "the sequence has no block that takes any time");
    }
    List<Trace> traces = moments.traces();
    double[] timed = Arrays.copyOf(starts, count);
    Path path = file.path();
    return new Waveform(
        String.valueOf(path.getFileName()),
        asked,
        Stream.of(Axis.values())
            .map(
                axis ->
                    new Waveform.Channel(axis.id(), Dimension.GRADIENT, traces.get(axis.ordinal())))
            .toList(),
        time -> {
          int block = WaveformTable.indexAt(timed, time);
          return new Waveform.Step("block " + ids[block], Place.of(path, lines[block]));
        });
  }

  private void add(PulseqFile.Row row, double[] block, double start, double duration) {
    Event[] axes = new Event[3];
    DoubleStream.Builder corners = DoubleStream.builder().add(duration);
    for (int axis = 0; axis < 3; axis++) {
      Event event = event(row.whole(block[3 + axis]), row).after(ends[axis]);
      if (event.end() > duration + 10 * Moments.SAME) {
        throw row.error(
            "its "
                + Axis.values()[axis].id()
                + " gradient lasts "
                + Units.format(event.end(), "s")
                + ", and the block only "
                + Units.format(duration, "s"));
      }
      Arrays.stream(event.times()).forEach(corners);
      if (event.times().length > 0 && event.values()[0] != 0) {
        corners.add(Math.max(0, event.times()[0] - raster));
      }
      if (event.at(event.end()) != 0) {
        corners.add(Math.min(duration, event.end() + raster));
      }
      axes[axis] = event;
      ends[axis] = duration > 0 ? event.at(duration) : ends[axis];
    }
    UnaryOperator<Vec3> turn = rotation(row.whole(block[7]), row);
    DoubleFunction<Vec3> at =
        time -> turn.apply(new Vec3(axes[0].at(time), axes[1].at(time), axes[2].at(time)));
    Vec3 first = at.apply(0);
    Vec3 last = new Vec3(moments.latest(0), moments.latest(1), moments.latest(2));
    if (first.distance(last) > ROUNDING * last.norm()) {
      corners.add(Math.min(duration, raster));
    }
    corners
        .add(0)
        .build()
        .sorted()
        .forEach(
            time -> {
              Vec3 value = at.apply(time);
              moments.add(start + time, value.x(), value.y(), value.z());
            });
  }

  private Event event(int id, PulseqFile.Row block) {
    if (id == 0) {
      return SILENCE;
    }
    PulseqFile.Row row = gradients.get(id);
    if (row == null) {
      throw block.error(
          "there is no gradient " + id + " in [TRAP] or [GRADIENTS]; the file may be cut short");
    }
    return events.computeIfAbsent(
        id, unused -> trapezoids.contains(row) ? trapezoid(row) : shaped(row));
  }

  private Event trapezoid(PulseqFile.Row row) {
    double[] given = row.numbers("id amplitude rise flat fall delay");
    if (Arrays.stream(given).skip(2).anyMatch(time -> time < 0)) {
      throw row.error("a trapezoid's times cannot be negative");
    } else if (given[1] == 0) {
      return SILENCE;
    } else if (given[2] < 1e-3 || given[4] < 1e-3) {
      throw row.error("a trapezoid needs time to rise and to fall");
    }
    double top = given[1] / gamma;
    double[] times = {
      given[5],
      given[5] + given[2],
      given[5] + given[2] + given[3],
      given[5] + given[2] + given[3] + given[4]
    };
    return new Event(Vectors.scaled(times, 1e-6), new double[] {0, top, top, 0}, false);
  }

  private Event shaped(PulseqFile.Row row) {
    boolean hasEnds = file.minor() >= 5;
    double[] given =
        row.numbers(
            hasEnds ? "id amplitude first last shape time delay" : "id amplitude shape time delay");
    double delay = given[given.length - 1] * 1e-6;
    int timing = row.whole(given[given.length - 2]);
    double[] samples =
        Vectors.scaled(file.shape(row.whole(given[given.length - 3]), row), given[1] / gamma);
    int count = samples.length;
    if (delay < 0 || timing < -1) {
      throw row.error("a gradient's delay cannot be negative, nor its time shape under -1");
    }
    if (timing > 0) {
      double[] times =
          Arrays.stream(file.shape(timing, row)).map(time -> delay + time * raster).toArray();
      if (times.length != count
          || count < 2
          || times[0] < delay
          || IntStream.range(1, count).anyMatch(k -> times[k] - times[k - 1] < Moments.SAME)) {
        throw row.error(
            "its time shape must rise from 0 or later, with a time for each of two or more samples");
      }
      return new Event(times, samples, false);
    }
    // Samples sit at the rasters' centres, or with -1 at their edges too.
    double step = timing == 0 ? raster : raster / 2;
    double[] times = new double[count + 2];
    Arrays.setAll(times, k -> delay + (k == 0 ? 0 : raster / 2 + (k - 1) * step));
    times[count + 1] = times[count] + raster / 2;
    double[] values = new double[count + 2];
    System.arraycopy(samples, 0, values, 1, count);
    values[0] = hasEnds ? given[2] / gamma : 0;
    values[count + 1] =
        hasEnds ? given[3] / gamma : (3 * samples[count - 1] - samples[Math.max(0, count - 2)]) / 2;
    return new Event(times, values, !hasEnds && delay == 0);
  }

  /** The rotation, if any, in the chain of extensions that begins here. */
  private UnaryOperator<Vec3> rotation(int first, PulseqFile.Row block) {
    int id = file.rotationType() < 0 ? 0 : first;
    for (int links = 0; id != 0; links++) {
      PulseqFile.Row row = extensions.get(id);
      if (row == null || links > extensions.size()) {
        throw block.error("its chain of extensions is broken at " + id);
      }
      double[] link = row.numbers("id type ref next");
      if (link[1] == file.rotationType()) {
        PulseqFile.Row rotation = rotations.get(row.whole(link[2]));
        if (rotation == null) {
          throw row.error("there is no rotation " + row.whole(link[2]));
        }
        return turning(rotation);
      }
      id = row.whole(link[3]);
    }
    return UnaryOperator.identity();
  }

  private static UnaryOperator<Vec3> turning(PulseqFile.Row row) {
    double[] q = row.numbers("id q0 qx qy qz");
    Vec3 axis = new Vec3(q[2], q[3], q[4]);
    double square = q[1] * q[1] + axis.dot(axis);
    if (Math.abs(square - 1) > 0.01) {
      throw row.error("a rotation is a quaternion of length 1");
    }
    return v -> v.plus(2 / square, axis.cross(axis.cross(v).plus(q[1], v)));
  }
}
