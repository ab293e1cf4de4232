package org.coilsmith.tableformats.images;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Note;

/** The header's fields, each at one offset in version 1 and at another in the wide version 2. */
record NiftiHeader(ByteBuffer bytes, boolean wide) {
  private static final int VERSION_1_BYTES = 348;
  private static final int VERSION_2_BYTES = 540;

  /** The codes of a frame rise with its distance from the scanner's: these two, then atlases. */
  private static final int SCANNER = 1;

  private static final int ALIGNED = 2;

  static NiftiHeader read(InputStream in, Place place) throws IOException {
    byte[] first = in.readNBytes(4);
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      int length = first.length < 4 ? 0 : ByteBuffer.wrap(first).order(order).getInt();
      if (length == VERSION_1_BYTES || length == VERSION_2_BYTES) {
        ByteBuffer bytes =
            ByteBuffer.allocate(length).order(order).put(first).put(Nifti.bytes(in, length - 4));
        boolean wide = length == VERSION_2_BYTES;
        if (!new String(bytes.array(), wide ? 4 : 344, 2, StandardCharsets.US_ASCII).equals("n+")) {
          throw new InputException(
              place,
              "this header's image is in a separate file; convert the pair to one .nii file");
        }
        return new NiftiHeader(bytes, wide);
      }
    }
    throw new InputException(
        place,
        "this is not a NIfTI image; convert it to .nii or .nii.gz, for example with dcm2niix");
  }

  /** The size along an index from 1 to 7; at 0, the number of indices. */
  long dimension(int index) {
    if (index > 0 && index > dimension(0)) {
      return 1;
    }
    return wide ? bytes.getLong(16 + 8 * index) : bytes.getShort(40 + 2 * index);
  }

  int type() {
    return bytes.getShort(wide ? 12 : 70);
  }

  /** The bytes between the header and the image. */
  long gap() {
    double start = wide ? (double) bytes.getLong(168) : bytes.getFloat(108);
    // Some writers leave the offset at 0 for data that follows the header's four extension bytes.
    return start - bytes.capacity() > 4 ? (long) (start - bytes.capacity()) : 4;
  }

  double slope() {
    return isScaled() ? real(112, 176, 0) : 1;
  }

  double intercept() {
    return isScaled() && Double.isFinite(real(112, 176, 1)) ? real(112, 176, 1) : 0;
  }

  private boolean isScaled() {
    return real(112, 176, 0) != 0 && Double.isFinite(real(112, 176, 0));
  }

  boolean isPlaced() {
    return quaternionFrame() > 0 || matrixFrame() > 0;
  }

  /** What a user should know of the frame that places the voxels. */
  Optional<Note> frameNote() {
    if (!isPlaced()) {
      return Optional.of(
          Note.warning(
              "The image's header gives no position, so its centre is taken as the origin."));
    }
    int frame = usesMatrix() ? matrixFrame() : quaternionFrame();
    if (frame > SCANNER) {
      return Optional.of(
          new Note(
              frame > ALIGNED,
              "The image's header gives its position "
                  + (frame > ALIGNED ? "in an atlas" : "as aligned to another image")
                  + ", and not in the scanner. If it was registered, use the image from before."));
    }
    return matrixFrame() > SCANNER
        ? Optional.of(
            Note.info("The image is placed by the scanner's qform, not by its registered sform."))
        : Optional.empty();
  }

  Voxels voxels(Place place) {
    List<Integer> counts = IntStream.of(1, 2, 3).mapToObj(k -> (int) dimension(k)).toList();
    int code = (wide ? bytes.getInt(500) : bytes.get(123)) & 7;
    double unit = code == 1 ? 1 : code == 3 ? 1e-6 : 1e-3;
    List<Vec3> steps =
        IntStream.range(0, 3).mapToObj(this::step).map(step -> step.times(unit)).toList();
    Vec3 origin =
        usesMatrix()
            ? column(3).times(unit)
            : new Vec3(real(256, 352, 3), real(256, 352, 4), real(256, 352, 5)).times(unit);
    if (!isPlaced()) {
      origin =
          IntStream.range(0, 3)
              .mapToObj(k -> steps.get(k).times((1 - counts.get(k)) / 2.0))
              .reduce(Vec3.ZERO, Vec3::plus);
    }
    boolean valid =
        IntStream.range(0, 3)
            .allMatch(
                k ->
                    Double.isFinite(steps.get(k).norm())
                        && (counts.get(k) == 1 || steps.get(k).norm() > 0));
    if (!valid || !Double.isFinite(origin.norm())) {
      throw new InputException(
          place,
          "the header gives no valid size and position for the voxels; convert the image again");
    }
    return new Voxels(counts, origin, steps);
  }

  private double real(int narrowAt, int wideAt, int index) {
    return wide ? bytes.getDouble(wideAt + 8 * index) : bytes.getFloat(narrowAt + 4 * index);
  }

  private int quaternionFrame() {
    return wide ? bytes.getInt(344) : bytes.getShort(252);
  }

  private int matrixFrame() {
    return wide ? bytes.getInt(348) : bytes.getShort(254);
  }

  /** Registration rewrites the matrix and leaves the quaternion, which is then the coil's frame. */
  private boolean usesMatrix() {
    return matrixFrame() > 0 && (quaternionFrame() <= 0 || matrixFrame() <= quaternionFrame());
  }

  private Vec3 step(int axis) {
    if (usesMatrix()) {
      return column(axis);
    }
    double[] step = new double[3];
    step[axis] = Math.abs(real(76, 104, axis + 1));
    if (quaternionFrame() > 0) {
      step[2] *= real(76, 104, 0) < 0 ? -1 : 1;
      Vec3 q = new Vec3(real(256, 352, 0), real(256, 352, 1), real(256, 352, 2));
      // Rounded to single precision, a half turn leaves a rest whose root would tilt the image.
      double rest = 1 - q.dot(q);
      // Commons Math's quaternions turn the frame, and NIfTI's turn the vector.
      new Rotation(rest < 1e-7 ? 0 : Math.sqrt(rest), q.x(), q.y(), q.z(), true)
          .applyInverseTo(step.clone(), step);
    }
    return new Vec3(step[0], step[1], step[2]);
  }

  private Vec3 column(int index) {
    return new Vec3(real(280, 400, index), real(280, 400, 4 + index), real(280, 400, 8 + index));
  }
}
