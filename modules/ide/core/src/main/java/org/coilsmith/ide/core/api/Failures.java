package org.coilsmith.ide.core.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.coilsmith.api.io.InputException;
import org.coilsmith.spi.Plugins;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Tells the user what went wrong. */
public final class Failures {
  private Failures() {}

  /** A sentence for the user. */
  public static String describe(Throwable failure) {
    if (failure instanceof InputException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof CancellationException) {
      return "Cancelled.";
    }
    if (failure instanceof OutOfMemoryError) {
      return "There is not enough memory. Use a coarser mesh or fewer points.";
    }
    if (failure instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
      return describe(wrapped.getCause());
    }
    if (failure instanceof FileSystemException io && io.getFile() != null) {
      return describe(InputException.of(Path.of(io.getFile()), io));
    }
    return failure instanceof IOException
        ? String.valueOf(failure.getMessage())
        : Plugins.blame(failure).orElse("Coilsmith failed: " + failure);
  }

  /** Shows a dialog, from any thread, and logs the stack. A cancellation is passed over. */
  public static void show(Throwable failure) {
    if (failure instanceof CancellationException) {
      return;
    }
    if (!(failure instanceof InputException)) {
      Logger.getLogger(Failures.class.getName()).log(Level.INFO, "Work failed", failure);
    }
    DialogDisplayer.getDefault()
        .notifyLater(
            new NotifyDescriptor.Message(
                Labels.paragraph(describe(failure)), NotifyDescriptor.ERROR_MESSAGE));
  }
}
