package org.coilsmith.waveforms;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.coilsmith.waveforms.api.Trace;

/** Collects the moments of several channels. */
final class Moments {
  /** Moments that are closer, in seconds, are one, and the first stands. */
  static final double SAME = 1e-10;

  private final DoubleStream.Builder times = DoubleStream.builder();
  private final List<DoubleStream.Builder> channels;
  private final Place place;
  private double[] latest;
  private double time = Double.NEGATIVE_INFINITY;
  private int count;

  Moments(int channelCount, Place place) {
    this.channels = Stream.generate(DoubleStream::builder).limit(channelCount).toList();
    this.latest = new double[channelCount];
    this.place = place;
  }

  void add(double at, double... values) {
    if (at - time >= SAME) {
      Limits.check(
          place,
          ++count,
          WaveformKeys.MOST_MOMENTS,
          "corners of the waveform",
          "give one repetition, with its period");
      times.add(at);
      for (int k = 0; k < values.length; k++) {
        channels.get(k).add(values[k]);
      }
      time = at;
      latest = values;
    }
  }

  /** A channel's value at the last moment. */
  double latest(int channel) {
    return latest[channel];
  }

  int count() {
    return count;
  }

  /** Ends the collection. */
  List<Trace> traces() {
    double[] all = times.build().toArray();
    return channels.stream().map(values -> new Trace(all, values.build().toArray())).toList();
  }
}
