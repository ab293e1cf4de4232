package org.coilsmith.impedance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Figure;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.waveforms.api.Trace;
import org.coilsmith.waveforms.api.Waveforms;

/**
 * The mean heat in the stretches of some coils as they play a waveform, skin and proximity effects
 * included.
 *
 * @param watts in each of the crowding's stretches
 * @param steady the same if the resistance were that at DC
 */
public record Losses(Crowding crowding, double[] watts, double[] steady) {
  /** With each coil's drive in A, all on the same times. An idle coil's is zero. */
  public static Losses of(Crowding crowding, List<Trace> currents, Progress progress) {
    List<Stretch> stretches = crowding.stretches();
    double[] rms = currents.stream().mapToDouble(Trace::rms).toArray();
    double[] steady = new double[stretches.size()];
    Arrays.setAll(
        steady,
        s ->
            stretches.get(s).ohms()
                * Math.pow(stretches.get(s).share() * rms[crowding.owner(s)], 2));
    int[] driven =
        IntStream.range(0, currents.size()).filter(k -> currents.get(k).peakSlope() > 0).toArray();
    Spectrum spectrum = new Spectrum(currents);
    double[][][] products = new double[driven.length][driven.length][];
    for (int a = 0; a < driven.length; a++) {
      for (int b = 0; b <= a; b++) {
        products[a][b] = spectrum.products(driven[a], driven[b], progress);
        products[b][a] = products[a][b];
      }
    }
    double[] extra = new double[steady.length];
    double[] frequencies = spectrum.frequencies();
    for (int k = 0; k < frequencies.length; k++) {
      double frequency = frequencies[k];
      progress.fraction((double) k / frequencies.length);
      List<Crowding.Response> responses =
          IntStream.of(driven)
              .mapToObj(coil -> crowding.respond(coil, frequency, progress))
              .toList();
      for (int a = 0; a < driven.length; a++) {
        for (int b = 0; b < driven.length; b++) {
          Vectors.addScaled(
              extra, 1, crowding.losses(responses.get(a), responses.get(b), products[a][b][k]));
        }
      }
    }
    return new Losses(
        crowding,
        Vectors.plus(steady, 1, Arrays.stream(extra).map(one -> Math.max(0, one)).toArray()),
        steady);
  }

  /** Those of a design's coil, if the design has a waveform. Cached. */
  public static Optional<Losses> of(Coil coil, Target primary, Job job) {
    return Waveforms.of(job)
        .map(
            waveform -> {
              Conductor conductor = Conductor.of(coil, job.design());
              return job.cached(
                  List.of(
                      Losses.class,
                      conductor,
                      job.design().root().get(Waveforms.key()),
                      primary.strength()),
                  () ->
                      of(
                          Crowding.of(conductor, job),
                          List.of(waveform.currentOf(coil, primary)),
                          job.progress()));
            });
  }

  /** The figures of the coils that pass a test, under a block such as "impedance". */
  List<Figure> figures(String block, String whose, IntPredicate coils) {
    int[] own =
        IntStream.range(0, watts.length).filter(s -> coils.test(crowding.owner(s))).toArray();
    double all = IntStream.of(own).mapToDouble(s -> watts[s]).sum();
    return List.of(
        Figure.of(block + ".waveform_loss_W", "Mean loss of the waveform" + whose, all, "W")
            .lowerIsBetter(),
        Figure.of(
                block + ".waveform_eddy_loss_W",
                "Of which by skin and proximity" + whose,
                all - IntStream.of(own).mapToDouble(s -> steady[s]).sum(),
                "W")
            .lowerIsBetter());
  }
}
