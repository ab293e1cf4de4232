package org.coilsmith.engine;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Note;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Plugins;

/**
 * Calls an extension that the design did not name, so that a plug-in's failure is only a warning.
 */
public final class Unasked {
  private Unasked() {}

  /** A call that may throw a checked exception. */
  @FunctionalInterface
  public interface Call<T, X extends Exception> {
    T get() throws X;
  }

  /** The result, or empty if the extension is a plug-in's and has failed. */
  public static <T, X extends Exception> Optional<T> call(
      Extension extension, Call<T, X> call, Consumer<Finding> report) throws X {
    try {
      return Optional.of(call.get());
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      Optional<String> plugin = Plugins.of(extension);
      if (plugin.isEmpty() || e instanceof CancellationException) {
        throw e;
      }
      report.accept(
          Note.warning(
              "The plug-in "
                  + plugin.get()
                  + " failed, and its \""
                  + extension.id()
                  + "\" was passed over: "
                  + e));
      return Optional.empty();
    }
  }
}
