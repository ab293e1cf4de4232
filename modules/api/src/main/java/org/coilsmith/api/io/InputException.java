package org.coilsmith.api.io;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.coilsmith.api.geometry.Points;

/** Bad input, which the user can mend. The message is that of the first error. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<InputError> errors;

  public InputException(List<InputError> errors) {
    super(errors.get(0).toString());
    this.errors = List.copyOf(errors);
  }

  public InputException(Place place, String cause) {
    this(place, cause, Points.EMPTY);
  }

  public InputException(Place place, String cause, Points spots) {
    this(List.of(new InputError(place, cause, spots)));
  }

  /** A file that could not be read or written, with the reason in plain words. */
  public static InputException of(Path file, IOException failure) {
    String cause;
    if (failure instanceof NoSuchFileException) {
      cause = "there is no such file";
    } else if (failure instanceof java.nio.file.AccessDeniedException) {
      cause = "permission is denied";
    } else if (failure instanceof java.nio.file.FileAlreadyExistsException) {
      cause = "a file is in the way: " + failure.getMessage();
    } else {
      cause = String.valueOf(failure.getMessage());
    }
    InputException result = new InputException(Place.of(file), cause);
    result.initCause(failure);
    return result;
  }

  /** Every error found; at least one. */
  public List<InputError> errors() {
    return errors;
  }
}
