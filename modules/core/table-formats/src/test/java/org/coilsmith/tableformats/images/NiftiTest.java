package org.coilsmith.tableformats.images;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.fixtures.NiftiFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NiftiTest {
  @TempDir Path folder;

  private Nifti read(ByteBuffer bytes) throws IOException {
    return Nifti.read(
        Path.of(NiftiFiles.write(folder.resolve("image.nii"), bytes)), Optional.empty());
  }

  private static ByteBuffer small() {
    return NiftiFiles.header(ByteOrder.BIG_ENDIAN, 2, 4, 1, 4);
  }

  @Test
  void aQuaternionTurnsTheVoxelsAndValuesAreScaled() throws IOException {
    // A quarter turn about z takes the first index to +y; a negative qfac reverses the third.
    ByteBuffer bytes =
        small()
            .putShort(254, (short) 0)
            .putShort(252, (short) 1)
            .putFloat(264, (float) Math.sqrt(0.5))
            .putFloat(76, -1)
            .putFloat(268, 10);
    Nifti image = read(bytes.putFloat(112, 2).putFloat(116, -4096).putShort(354, (short) 100));
    assertThat(image.voxels().position(5).distance(new Vec3(0.010, 0.004, -0.004)))
        .isLessThan(1e-8);
    assertThat(image.value(0, 1)).isEqualTo(-3896);
  }

  @Test
  void readsVersionTwoInMetres() throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(544 + 16)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(0, 540)
            .put(4, "n+2".getBytes(StandardCharsets.US_ASCII));
    bytes
        .putShort(12, (short) 64)
        .putLong(16, 1)
        .putLong(24, 2)
        .putDouble(112, 0.5)
        .putLong(168, 544)
        .putInt(500, 1)
        .putDouble(552, 1.5);
    Nifti image = read(bytes);
    assertThat(List.of(image.value(0, 0), image.value(0, 1))).containsExactly(0.0, 1.5);
    assertThat(image.frameNote().orElseThrow().text()).contains("gives no position");
    assertThat(image.voxels().position(1)).isEqualTo(new Vec3(0.25, 0, 0));
  }

  @Test
  void anAtlasWithNoScannerPositionIsAWarning() throws IOException {
    assertThat(read(small()).frameNote()).isEmpty();
    assertThat(read(small().putShort(254, (short) 4)).frameNote().orElseThrow().warning()).isTrue();
  }

  @Test
  void aHalfTurnInSinglePrecisionDoesNotTilt() throws IOException {
    float half = (float) Math.sqrt(0.5);
    ByteBuffer bytes = small().putShort(254, (short) 0).putShort(252, (short) 1);
    Nifti image = read(bytes.putFloat(256, half).putFloat(260, half));
    assertThat(image.voxels().position(1).distance(new Vec3(0, 0.004, 0))).isLessThan(1e-9);
  }

  @Test
  void damagedFilesAreExplained() {
    assertThatThrownBy(() -> read(ByteBuffer.allocate(10)))
        .hasMessageContaining("image.nii: this is not a NIfTI image");
    assertThatThrownBy(() -> read(small().putShort(42, (short) 100)))
        .hasMessageContaining("ends before its image");
    assertThatThrownBy(() -> read(small().putShort(42, (short) 30000).putShort(44, (short) 30000)))
        .hasMessageContaining("more than the limit");
    assertThatThrownBy(() -> read(small().putShort(70, (short) 32)))
        .hasMessageContaining("not a real number");
    assertThatThrownBy(() -> read(small().put(345, (byte) 'i')))
        .hasMessageContaining("separate file");
    assertThatThrownBy(() -> read(small().putFloat(280, Float.NaN)))
        .hasMessageContaining("no valid size");
  }

  @Test
  void anyDamageToTheHeaderIsReadOrRefused() throws IOException {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 500; trial++) {
      ByteBuffer bytes = small();
      random.ints(6, 0, 352).forEach(at -> bytes.put(at, (byte) random.nextInt()));
      try {
        Nifti image = read(bytes);
        assertThat(image.recorded(1).length()).isLessThanOrEqualTo(image.voxels().size());
      } catch (InputException refused) {
        assertThat(refused).hasMessageContaining("image.nii");
      }
    }
  }
}
