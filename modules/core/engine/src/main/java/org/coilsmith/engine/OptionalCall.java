package org.coilsmith.engine;

import java.util.Optional;
import java.util.function.Consumer;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Plugins;

/** Calls an extension that the design may not have asked for; see {@link Plugins#excuse}. */
public final class OptionalCall {
  private OptionalCall() {}

  /** A call that may throw a checked exception. */
  @FunctionalInterface
  public interface Call<T, X extends Exception> {
    T get() throws X;
  }

  /** The result, or empty if the extension has failed and the run can go on without it. */
  public static <T, X extends Exception> Optional<T> call(
      Extension extension, Call<T, X> call, Design design, Consumer<Finding> report) throws X {
    try {
      return Optional.of(call.get());
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      Optional<Note> warning = Plugins.excuse(extension, e, design);
      if (warning.isEmpty()) {
        throw e;
      }
      report.accept(warning.get());
      return Optional.empty();
    }
  }
}
