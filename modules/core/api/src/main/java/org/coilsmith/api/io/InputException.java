package org.coilsmith.api.io;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Points;

/** Bad input, which the user can mend. The message is that of the first error. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<InputError> errors;
  private final transient Optional<Mesh> mesh;

  public InputException(List<InputError> errors) {
    this(errors, Optional.empty());
  }

  private InputException(List<InputError> errors, Optional<Mesh> mesh) {
    super(errors.get(0).toString());
    this.errors = List.copyOf(errors);
    this.mesh = mesh;
  }

  public InputException(Place place, String cause) {
    this(place, cause, Points.EMPTY);
  }

  public InputException(Place place, String cause, Points spots) {
    this(List.of(new InputError(place, cause, spots)));
  }

  /** A fault at some spots of a mesh, which the 3D view draws although it cannot be used. */
  public InputException(Place place, String cause, Points spots, Mesh mesh) {
    this(List.of(new InputError(place, cause, spots)), Optional.of(mesh));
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

  /** The triangles that the errors' spots lie on, if any. They need not be a manifold. */
  public Optional<Mesh> mesh() {
    return mesh;
  }
}
