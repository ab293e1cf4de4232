package org.coilsmith.amplifier;

import java.util.stream.Stream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Outcome;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.spi.Metric;
import org.openide.util.lookup.ServiceProvider;

/** What the amplifier can do with the coil that would be built. */
@ServiceProvider(service = Metric.class, position = 630)
public final class AmplifierMetric implements Metric {
  @Override
  public String id() {
    return "amplifier";
  }

  @Override
  public String description() {
    return "Greatest strength, slew rate, rise time and dissipation on the given amplifier.";
  }

  @Override
  public void measure(Outcome outcome, Job job) {
    Target first = outcome.problem().primaryTarget();
    Amplifier.of(job.design(), first)
        .ifPresent(
            amplifier -> {
              AmplifierLoad load =
                  AmplifierLoad.of(outcome.built(), amplifier.leads(), job.progress());
              reportFigures(amplifier, load, first, job);
              reportLeads(amplifier, outcome.built().currents(), job);
              reportChecks(amplifier, load, first, job);
            });
  }

  private static void reportFigures(
      Amplifier amplifier, AmplifierLoad load, Target first, Job job) {
    double steady = Vectors.maxAbs(load.drops());
    double headroom = Math.min(amplifier.current() / load.current(), amplifier.voltage() / steady);
    double riseTime = load.riseTime(amplifier.voltage());
    double strength = first.strength().map(given -> Math.abs(given.value())).orElse(first.peak());
    int order = first.strength().map(given -> -given.dimension().metre()).orElse(0);
    String unit = order == 0 ? "T" : order == 1 ? "T/m" : "T/m^" + order;
    String suffix = unit.replace("/", "_per_").replace("^", "");
    Stream.of(
            Figure.of(
                    "amplifier.max_strength_" + suffix,
                    order == 1 ? "Greatest gradient" : "Greatest strength",
                    headroom * strength,
                    unit)
                .higherIsBetter(),
            Figure.of(
                    "amplifier.slew_rate_" + suffix + "_per_s",
                    "Slew rate",
                    strength / riseTime,
                    unit + "/s")
                .higherIsBetter(),
            Figure.of("amplifier.rise_time_s", "Rise time", riseTime, "s").lowerIsBetter(),
            Figure.of("amplifier.steady_voltage_V", "Steady voltage", steady, "V").lowerIsBetter(),
            Figure.of(
                    "amplifier.rms_current_A",
                    "RMS current at the duty cycle",
                    load.current() * Math.sqrt(amplifier.dutyCycle()),
                    "A")
                .lowerIsBetter(),
            Figure.of(
                    "amplifier.dissipation_W",
                    "Dissipation in the coil at the duty cycle",
                    load.power() * amplifier.dutyCycle(),
                    "W")
                .lowerIsBetter())
        .filter(figure -> Double.isFinite(figure.value()))
        .forEach(job::report);
  }

  /** Apart from the coil's own heat, which is what its cooling must carry away. */
  private static void reportLeads(Amplifier amplifier, double[] currents, Job job) {
    if (amplifier.leads() > 0) {
      double power = amplifier.leads() * Vectors.dot(currents, currents) * amplifier.dutyCycle();
      job.report(
          Figure.of(
                  "amplifier.lead_dissipation_W",
                  "Dissipation in the leads at the duty cycle",
                  power,
                  "W")
              .lowerIsBetter());
    }
  }

  private static void reportChecks(Amplifier amplifier, AmplifierLoad load, Target first, Job job) {
    double moreTurns = load.current() / amplifier.current();
    double leastVoltage = load.withTurns(moreTurns).voltage(amplifier.riseTime());
    String advice =
        leastVoltage <= amplifier.voltage()
            ? "Another number of turns would suit the amplifier: winding.contours = \"auto\" finds it, if the conductor leaves room."
            : "No number of turns suits this amplifier: at its full current the coil needs "
                + Units.format(leastVoltage, "V")
                + ". Ask for less, make the stored energy least, or use a thicker conductor.";
    job.report(
        Check.atMost("The amplifier's current", load.current(), amplifier.current(), "A", advice));
    job.report(
        Check.atMost(
            "The amplifier's steady voltage",
            Vectors.maxAbs(load.drops()),
            amplifier.voltage(),
            "V",
            advice));
    double riseTime = load.riseTime(amplifier.voltage());
    if (!amplifier.asksForSpeed() || Double.isInfinite(riseTime)) {
      return;
    }
    job.report(
        first
            .strength()
            .filter(strength -> strength.dimension().equals(Dimension.GRADIENT))
            .map(strength -> Math.abs(strength.value()))
            .map(
                gradient ->
                    Check.atLeast(
                        "The slew rate",
                        gradient / riseTime,
                        gradient / amplifier.riseTime(),
                        "T/m/s",
                        advice))
            .orElseGet(
                () -> Check.atMost("The rise time", riseTime, amplifier.riseTime(), "s", advice)));
  }
}
