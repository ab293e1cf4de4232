package org.coilsmith.tableformats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Note;
import org.coilsmith.spi.TableFormat;
import org.coilsmith.tableformats.images.Nifti;
import org.coilsmith.tableformats.images.SignedAxes;
import org.coilsmith.tableformats.images.Voxels;
import org.openide.util.lookup.ServiceProvider;

/** An image as a row for each voxel that holds a value. */
@ServiceProvider(service = TableFormat.class, position = 400)
public final class NiftiFormat extends BinaryFormat {
  private static final List<String> SUFFIXES = List.of("nii", "gz");
  private static final Parameter<Integer> VOLUME =
      Parameter.whole("volume", 1, Short.MAX_VALUE, "Of an image with several, the volume, from 1.")
          .optional();
  private static final Parameter<InputFile> MASK =
      Parameter.file("mask", SUFFIXES, "Of an image, another that is above 0 at the voxels to use.")
          .optional();
  private static final Parameter<String> AXES =
      Parameter.text(
              "axes", "Of an image, the patient's axes (RAS) that run along the coil's x, y and z.")
          .optional()
          .withExample("-x y -z");

  /** As far as a voxel's diagonal neighbour, so that no blank is left in a corner of the edge. */
  private static final int BLANK_REACH = 3;

  @Override
  public String id() {
    return "nifti";
  }

  @Override
  public String description() {
    return "A NIfTI field map or mask.";
  }

  @Override
  public List<String> suffixes() {
    return SUFFIXES;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(VOLUME, MASK, AXES, TableText.EVERY);
  }

  @Override
  String kind() {
    return "a NIfTI image";
  }

  @Override
  String convert(Path file, byte[] bytes, Settings keys, Consumer<Note> notes) {
    SignedAxes axes = SignedAxes.of(keys, AXES);
    Nifti image = Nifti.read(file, keys.find(VOLUME));
    if (image.volumeCount() > 1 && !image.isVector()) {
      throw new InputException(
          Place.of(file),
          "the image has "
              + image.volumeCount()
              + " volumes; choose one, as in read = { volume = 1 }");
    }
    Voxels voxels = image.voxels();
    BitSet used = used(image, keys);
    int count = used.cardinality();
    if (count < voxels.size()) {
      notes.accept(
          Note.info(
              count
                  + " of the "
                  + voxels.size()
                  + " voxels are used; the others "
                  + (keys.isWritten(MASK) ? "lie outside the mask" : "are blanked")
                  + " or hold no number."));
    }
    image.frameNote().ifPresent(notes);
    if (!keys.isWritten(AXES)) {
      notes.accept(Note.info(Nifti.PATIENT_AXES + "read = { " + Nifti.USUAL_AXES + " }."));
    }
    int[] kept = used.stream().filter(v -> isKept(voxels, v, keys.get(TableText.EVERY))).toArray();
    if (kept.length == 0) {
      throw new InputException(Place.of(file), "no voxel is left; check the image and its mask");
    }
    TableText table = new TableText(file);
    table.add(
        List.of(("x (mm),y (mm),z (mm)," + (image.isVector() ? "bx,by,bz" : "b")).split(",", -1)));
    for (int voxel : kept) {
      List<String> row = new ArrayList<>(cells(axes.toCoil(voxels.position(voxel)).times(1e3)));
      row.addAll(
          image.isVector()
              ? cells(
                  axes.toCoil(
                      new Vec3(
                          image.value(0, voxel), image.value(1, voxel), image.value(2, voxel))))
              : List.of(TableText.number(image.value(0, voxel))));
      table.add(row);
    }
    return table.toString();
  }

  private static BitSet used(Nifti image, Settings keys) {
    Optional<Path> file = keys.find(MASK).map(InputFile::path);
    if (file.isEmpty() && !isMask(image)) {
      return image.recorded(BLANK_REACH);
    }
    Nifti mask = file.map(path -> Nifti.read(path, Optional.of(1))).orElse(image);
    if (!mask.voxels().matches(image.voxels())) {
      throw keys.error(
          MASK, "its voxels are not those of the image; both need the same matrix and position");
    }
    BitSet used = new BitSet();
    for (int voxel = 0; voxel < image.voxels().size(); voxel++) {
      used.set(voxel, mask.value(0, voxel) > 0);
      for (int volume = 0; volume < image.volumeCount(); volume++) {
        used.set(voxel, used.get(voxel) && Double.isFinite(image.value(volume, voxel)));
      }
    }
    return used;
  }

  /** In an image of zeros and one positive value, even a lone zero is outside. */
  private static boolean isMask(Nifti image) {
    double[] values =
        IntStream.range(0, image.voxels().size())
            .mapToDouble(voxel -> image.value(0, voxel))
            .filter(value -> value != 0)
            .distinct()
            .limit(2)
            .toArray();
    return !image.isVector() && values.length == 1 && values[0] > 0;
  }

  private static boolean isKept(Voxels voxels, int voxel, int every) {
    return IntStream.range(0, 3)
        .allMatch(k -> TableText.isKept(voxels.index(voxel, k), voxels.counts().get(k), every));
  }

  private static List<String> cells(Vec3 vector) {
    return IntStream.range(0, 3).mapToObj(k -> TableText.number(vector.get(k))).toList();
  }
}
