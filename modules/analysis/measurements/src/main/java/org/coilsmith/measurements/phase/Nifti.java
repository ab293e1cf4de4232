package org.coilsmith.measurements.phase;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;

/**
 * A NIfTI-1 or NIfTI-2 image in one file, plain or gzipped.
 *
 * @param volumes one for each echo or time, with the header's slope and intercept applied
 * @param placed whether the header gives the scanner's coordinates; if not, the image is centred
 */
record Nifti(Voxels voxels, List<float[]> volumes, boolean placed) {
  private static final int MOST_VALUES = 1 << 26;
  private static final int VERSION_1_BYTES = 348;
  private static final int VERSION_2_BYTES = 540;

  /** Bytes in a value, by the code of its type. */
  private static final Map<Integer, Integer> WIDTHS =
      Map.of(2, 1, 4, 2, 8, 4, 16, 4, 64, 8, 256, 1, 512, 2, 768, 4);

  /** Reads a file, or throws {@link InputException}. */
  static Nifti read(Path file) {
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file))) {
      raw.mark(2);
      boolean zipped = raw.read() == 0x1f && raw.read() == 0x8b;
      raw.reset();
      try (InputStream in = zipped ? new GZIPInputStream(raw, 1 << 16) : raw) {
        return read(in, Place.of(file));
      }
    } catch (EOFException e) {
      throw new InputException(
          Place.of(file), "the file ends before its image does; copy or convert it again");
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private static Nifti read(InputStream in, Place place) throws IOException {
    Header header = Header.read(in, place);
    long rank = header.dimension(0);
    long[] sizes =
        IntStream.rangeClosed(1, 7).mapToLong(k -> k <= rank ? header.dimension(k) : 1).toArray();
    if (rank < 1 || rank > 7 || Arrays.stream(sizes).anyMatch(size -> size < 1)) {
      throw new InputException(
          place, "the header gives impossible dimensions; convert the image again");
    }
    double count = Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
    Limits.check(
        place, count, MOST_VALUES, "values", "crop the image, or save each echo on its own");
    int type = header.bytes.getShort(header.wide ? 12 : 70);
    Integer width = WIDTHS.get(type);
    if (width == null) {
      throw new InputException(
          place,
          "its data type, "
              + type
              + ", is not a real number; save the phase and the magnitude as separate images");
    }
    Voxels voxels =
        header.voxels(Arrays.stream(sizes).limit(3).mapToObj(size -> (int) size).toList(), place);
    double start = header.wide ? (double) header.bytes.getLong(168) : header.bytes.getFloat(108);
    // Some writers leave the offset at 0 for data that follows the header's four extension bytes.
    in.skipNBytes((long) Math.max(4, start - header.bytes.capacity()));
    double slope = header.real(112, 176, 0);
    boolean scaled = slope != 0 && Double.isFinite(slope);
    double intercept =
        scaled && Double.isFinite(header.real(112, 176, 1)) ? header.real(112, 176, 1) : 0;
    List<float[]> volumes = new ArrayList<>();
    while (volumes.size() < count / voxels.size()) {
      ByteBuffer data =
          ByteBuffer.wrap(bytes(in, voxels.size() * width)).order(header.bytes.order());
      float[] volume = new float[voxels.size()];
      for (int voxel = 0; voxel < volume.length; voxel++) {
        volume[voxel] = (float) (next(data, type) * (scaled ? slope : 1) + intercept);
      }
      volumes.add(volume);
    }
    return new Nifti(voxels, volumes, header.hasMatrix() || header.hasQuaternion());
  }

  private static double next(ByteBuffer data, int type) {
    return switch (type) {
      case 2 -> Byte.toUnsignedInt(data.get());
      case 4 -> data.getShort();
      case 8 -> data.getInt();
      case 16 -> data.getFloat();
      case 256 -> data.get();
      case 512 -> Short.toUnsignedInt(data.getShort());
      case 768 -> (double) Integer.toUnsignedLong(data.getInt());
      default -> data.getDouble();
    };
  }

  private static byte[] bytes(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  /** The header's fields, each at one offset in version 1 and at another in the wide version 2. */
  private record Header(ByteBuffer bytes, boolean wide) {
    static Header read(InputStream in, Place place) throws IOException {
      byte[] first = in.readNBytes(4);
      for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
        int length = first.length < 4 ? 0 : ByteBuffer.wrap(first).order(order).getInt();
        if (length == VERSION_1_BYTES || length == VERSION_2_BYTES) {
          ByteBuffer bytes =
              ByteBuffer.allocate(length).order(order).put(first).put(Nifti.bytes(in, length - 4));
          boolean wide = length == VERSION_2_BYTES;
          if (!new String(bytes.array(), wide ? 4 : 344, 2, StandardCharsets.US_ASCII)
              .equals("n+")) {
            throw new InputException(
                place,
                "this header's image is in a separate file; convert the pair to one .nii file");
          }
          return new Header(bytes, wide);
        }
      }
      throw new InputException(
          place,
          "this is not a NIfTI image; convert it to .nii or .nii.gz, for example with dcm2niix");
    }

    long dimension(int index) {
      return wide ? bytes.getLong(16 + 8 * index) : bytes.getShort(40 + 2 * index);
    }

    double real(int narrowAt, int wideAt, int index) {
      return wide ? bytes.getDouble(wideAt + 8 * index) : bytes.getFloat(narrowAt + 4 * index);
    }

    boolean hasQuaternion() {
      return (wide ? bytes.getInt(344) : bytes.getShort(252)) > 0;
    }

    boolean hasMatrix() {
      return (wide ? bytes.getInt(348) : bytes.getShort(254)) > 0;
    }

    Voxels voxels(List<Integer> counts, Place place) {
      int code = (wide ? bytes.getInt(500) : bytes.get(123)) & 7;
      double unit = code == 1 ? 1 : code == 3 ? 1e-6 : 1e-3;
      List<Vec3> steps =
          IntStream.range(0, 3).mapToObj(this::step).map(step -> step.times(unit)).toList();
      Vec3 origin =
          hasMatrix()
              ? column(3).times(unit)
              : new Vec3(real(256, 352, 3), real(256, 352, 4), real(256, 352, 5)).times(unit);
      if (!hasMatrix() && !hasQuaternion()) {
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

    private Vec3 step(int axis) {
      if (hasMatrix()) {
        return column(axis);
      }
      double[] step = new double[3];
      step[axis] = Math.abs(real(76, 104, axis + 1));
      if (hasQuaternion()) {
        step[2] *= real(76, 104, 0) < 0 ? -1 : 1;
        Vec3 q = new Vec3(real(256, 352, 0), real(256, 352, 1), real(256, 352, 2));
        // Commons Math's quaternions turn the frame, and NIfTI's turn the vector.
        new Rotation(Math.sqrt(Math.max(0, 1 - q.dot(q))), q.x(), q.y(), q.z(), true)
            .applyInverseTo(step.clone(), step);
      }
      return new Vec3(step[0], step[1], step[2]);
    }

    private Vec3 column(int index) {
      return new Vec3(real(280, 400, index), real(280, 400, 4 + index), real(280, 400, 8 + index));
    }
  }
}
