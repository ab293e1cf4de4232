package org.coilsmith.studies;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coilsmith.algorithms.TomlLiterals;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.Place;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.studies.api.Chart;
import org.coilsmith.studies.api.Study;
import org.coilsmith.studies.api.StudyTable;
import org.coilsmith.studies.spi.Executor;
import org.coilsmith.support.Flags;

/**
 * A study whose own keys have been checked.
 *
 * @param file the study file, or the design if flags describe the study
 * @param fixed overrides of every point
 * @param places where each varied or fixed key was named
 * @param trust whether the user has agreed to the programs that the file names
 */
record Plan(
    String name,
    Path file,
    Path design,
    Map<String, String> fixed,
    Map<String, Place> places,
    Strategy strategy,
    List<Chart> charts,
    Configured<Executor> executor,
    boolean trust)
    implements Study {

  @Override
  public int size() {
    return strategy.size();
  }

  @Override
  public void check() {
    Drafts drafts = new Drafts(this);
    Drafts.requireOneValid(strategy.firstPoints().stream().map(drafts::of));
  }

  @Override
  public List<String> untrustedPrograms() {
    return unseen().map(this::shown).toList();
  }

  @Override
  public Study trusted() {
    return new Plan(name, file, design, fixed, places, strategy, charts, executor, true);
  }

  @Override
  public StudyTable run(
      Path folder, boolean retryFailed, Progress progress, Consumer<StudyTable> listener) {
    Optional<Parameter<String>> unseen = unseen().findFirst();
    if (unseen.isPresent()) {
      throw executor
          .settings()
          .error(
              unseen.get(),
              "this study would start a program of its own choice under your account: "
                  + String.join(", ", untrustedPrograms())
                  + ". If you trust it, add --trust-launcher; or else remove the key");
    }
    return new StudyRun(this, folder, retryFailed, progress, listener).run();
  }

  /** What the user typed as a flag, they have seen. */
  private Stream<Parameter<String>> unseen() {
    Settings settings = executor.settings();
    return executor.extension().programs().stream()
        .filter(key -> !trust && settings.isWritten(key))
        .filter(
            key ->
                settings.place(key).line() > 0
                    || !settings.place(key).file().equals(Flags.place(key.key()).file()));
  }

  /** Characters that could hide part of it, or turn it around, are spelled out. */
  private String shown(Parameter<String> key) {
    StringBuilder text = new StringBuilder(key.key() + " = ");
    TomlLiterals.quote(executor.settings().get(key))
        .chars()
        .forEach(
            c ->
                text.append(
                    c < 0x7f
                        ? Character.toString(c)
                        : "\\u" + HexFormat.of().toHexDigits((char) c)));
    return text.toString();
  }
}
