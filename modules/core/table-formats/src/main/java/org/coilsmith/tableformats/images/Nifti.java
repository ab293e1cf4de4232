package org.coilsmith.tableformats.images;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Limits;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Note;
import org.coilsmith.tableformats.NumberType;

/** A NIfTI-1 or NIfTI-2 image in one file, plain or gzipped. */
public final class Nifti {
  /** The start of a note, which goes on to say where the axes are given. */
  public static final String PATIENT_AXES =
      "NIfTI's axes are the patient's (RAS: x to the right, y to the front, z to the head), and are taken as the coil's. For a patient head first and supine, and a coil with y up and z out towards the table, give ";

  /** The axes that {@link #PATIENT_AXES} describes. */
  public static final String USUAL_AXES = "axes = \"-x y -z\"";

  private static final int MOST_VALUES = 1 << 26;

  /** The middle of the 12 bits in which scanners store a phase. */
  private static final int MID_SCALE = 2048;

  private static final Map<Integer, String> TYPES =
      Map.of(
          2, "u1", 4, "i2", 8, "i4", 16, "f4", 64, "f8", 256, "i1", 512, "u2", 768, "u4", 1024,
          "i8", 1280, "u8");

  private final NiftiHeader header;
  private final NumberType type;
  private final Voxels voxels;
  private final List<ByteBuffer> volumes = new ArrayList<>();

  private Nifti(InputStream in, Place place, Optional<Integer> chosen) throws IOException {
    header = NiftiHeader.read(in, place);
    long rank = header.dimension(0);
    if (rank < 1 || rank > 7 || IntStream.range(1, 8).anyMatch(k -> header.dimension(k) < 1)) {
      throw new InputException(
          place, "the header gives impossible dimensions; convert the image again");
    }
    double count = size(4, 8);
    Limits.check(
        place,
        size(1, 4) * (chosen.isPresent() ? 1 : count),
        MOST_VALUES,
        "values",
        "crop the image, choose a volume, or save each echo on its own");
    Limits.check(place, count, Short.MAX_VALUE, "volumes", "save those that are needed");
    type =
        Optional.ofNullable(TYPES.get(header.type()))
            .flatMap(NumberType::of)
            .orElseThrow(
                () ->
                    new InputException(
                        place,
                        "its data type, "
                            + header.type()
                            + ", is not a real number; save the phase and the magnitude as separate images"));
    voxels = header.voxels(place);
    if (count > 1 && chosen.orElse(1) > count) {
      throw new InputException(
          place,
          "there is no volume " + chosen.orElse(1) + "; they are numbered 1 to " + (int) count);
    }
    in.skipNBytes(header.gap());
    int length = voxels.size() * type.bytes();
    for (int volume = 1; volume <= count; volume++) {
      if (count == 1 || chosen.orElse(volume) == volume) {
        volumes.add(ByteBuffer.wrap(bytes(in, length)).order(header.bytes().order()));
      } else {
        in.skipNBytes(length);
      }
    }
    // Only at the end does gzip compare its checksum.
    if (in.skip(Limits.FILE_BYTES) == Limits.FILE_BYTES) {
      throw new ZipException("The file goes on far beyond its image");
    }
  }

  /**
   * Reads a file, or throws {@link InputException}.
   *
   * @param volume the only one to keep, from 1, if the file has several
   */
  public static Nifti read(Path file, Optional<Integer> volume) {
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file))) {
      raw.mark(2);
      boolean zipped = raw.read() == 0x1f && raw.read() == 0x8b;
      raw.reset();
      try (InputStream in = zipped ? new GZIPInputStream(raw, 1 << 16) : raw) {
        return new Nifti(in, Place.of(file), volume);
      }
    } catch (EOFException e) {
      throw new InputException(
          Place.of(file), "the file ends before its image does; copy or convert it again");
    } catch (ZipException e) {
      throw new InputException(Place.of(file), "the file is damaged; copy or convert it again");
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  public Voxels voxels() {
    return voxels;
  }

  /** How many were read: one for each echo, time or component. */
  public int volumeCount() {
    return volumes.size();
  }

  /** Whether the volumes are the three components of a vector, which NIfTI keeps fifth. */
  public boolean isVector() {
    return volumes.size() == 3 && header.dimension(5) == 3;
  }

  /** With the header's slope and intercept applied. */
  public double value(int volume, int voxel) {
    return scaled(type.read(volumes.get(volume), voxel * type.bytes()));
  }

  /** The value that a stored zero stands for. */
  public double intercept() {
    return header.intercept();
  }

  /** What a user should know of how the voxels are placed. */
  public Optional<Note> frameNote() {
    return header.frameNote();
  }

  /**
   * The voxels that hold a measurement: a number in every volume, outside the areas that were
   * blanked. A blank is zero before scaling or after it, or the middle of the scanner's range. As a
   * measurement may have such a value too, it counts only where it fills a voxel's neighbourhood.
   *
   * @param reach how many voxels beyond such a place an equal value is still a blank
   */
  public BitSet recorded(int reach) {
    BitSet recorded = new BitSet();
    for (int voxel = 0; voxel < voxels.size(); voxel++) {
      double sum = 0;
      for (int volume = 0; volume < volumes.size(); volume++) {
        sum += value(volume, voxel);
      }
      recorded.set(voxel, Double.isFinite(sum));
    }
    double zero = -header.intercept() / header.slope();
    DoubleStream stored =
        type.isWhole() ? DoubleStream.of(0, Math.rint(zero), MID_SCALE) : DoubleStream.of(0, zero);
    stored.map(this::scaled).distinct().forEach(blank -> recorded.andNot(areasOf(blank, reach)));
    return recorded;
  }

  private BitSet areasOf(double blank, int reach) {
    BitSet equal = new BitSet();
    for (int voxel = 0; voxel < voxels.size(); voxel++) {
      int volume = 0;
      while (volume < volumes.size() && value(volume, voxel) == blank) {
        volume++;
      }
      equal.set(voxel, volume == volumes.size());
    }
    BitSet areas = new BitSet();
    if (equal.cardinality() < voxels.size()) {
      equal.stream().filter(voxel -> voxels.allAround(voxel, equal::get)).forEach(areas::set);
      for (int step = 0; step < reach; step++) {
        BitSet before = (BitSet) areas.clone();
        equal.andNot(before);
        equal.stream()
            .filter(voxel -> !voxels.allAround(voxel, near -> !before.get(near)))
            .forEach(areas::set);
      }
    }
    return areas;
  }

  private double scaled(double stored) {
    return stored * header.slope() + header.intercept();
  }

  private double size(int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(k -> (double) header.dimension(k))
        .reduce(1, (a, b) -> a * b);
  }

  static byte[] bytes(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }
}
