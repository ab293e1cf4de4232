package org.coilsmith.tableformats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.design.Source;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.CsvTable;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.TableFile;
import org.coilsmith.fixtures.NiftiFiles;
import org.coilsmith.support.TomlValues;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;

/** The samples are written by other programs, with write.py beside them. */
class TableFormatsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/written-by-others");

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private CsvTable read(Path file, String keys) {
    Settings settings =
        Settings.of(
            TableFile.keys(),
            TomlValues.of(Toml.parse("read = {" + keys + "}")),
            new Source(SAMPLES.resolve("design.toml"), Map.of()));
    return CsvTable.read(
        TableFile.open(file, settings, note -> notes.add(note.text())), "x", "y", "z", "b");
  }

  private static void assertIsTheMap(CsvTable table, int count) {
    Points points = table.positions(Optional.of(1e-3));
    double[] field = table.required("b", "bz").numbers();
    assertThat(points.stream().distinct()).hasSize(count).hasSameSizeAs(field);
    for (int row = 0; row < count; row++) {
      assertThat(field[row])
          .isCloseTo(1000 + points.get(row).dot(new Vec3(1e3, 1e4, 1e5)), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rows.npy             | `` | 24 | the columns are taken as
          rows.npy             | variables = ['x, y, z, b = array'] | 24 | ``
          sideways-fortran.npy | `` | 24 | Each column of array (4 x 24)
          records.npy          | `` | 24 | ``
          volume.npy           | voxel-size = ['2 mm', '3 mm', '4 mm'] | 24 | ``
          volume.npy           | voxel-size = ['2 mm', '3 mm', '4 mm'], every = 2 | 2 | ``
          axes.npz             | `` | 24 | Not used: phasor (complex), gamma (1).
          vectors.npz          | `` | 24 | ``
          unnamed.npz          | variables = ['x,y,z (mm) = arr_0', 'bx,by,bz = arr_1'] | 24 | ``
          masked.npz           | `` | 6 | 6 of the 24 points
          cube.npz             | order = 'y x z' | 8 | ``
          meshgrid.mat         | `` | 24 | by (text)
          struct.mat           | `` | 24 | ``
          struct.mat           | variables = ['scan'] | 24 | ``
          version73.mat        | `` | 24 | ``
          plain.nii            | `` | 24 | read = { axes = "-x y -z" }
          plain.nii            | mask = 'mask.nii.gz' | 6 | 6 of the 24 voxels
          plain.nii            | every = 2 | 2 | RAS
          registered.nii.gz    | `` | 24 | placed by the scanner's qform
          supine.nii.gz        | axes = '-x y -z' | 24 | ``
          series.nii.gz        | volume = 2 | 24 | RAS
          vector.nii.gz        | axes = '-x y -z' | 24 | ``
          book.xlsx            | `` | 24 | ``
          sheets.xlsx          | sheet = 'Map' | 24 | Row 28, "Total", is left out
          sheets.xlsx          | sheet = 'typed' | 2 | ``
          """)
  void readsTheMap(String name, String keys, int count, String note) {
    assertIsTheMap(read(SAMPLES.resolve(name), keys), count);
    if (note.isEmpty()) {
      assertThat(notes).isEmpty();
    } else {
      assertThat(notes).anyMatch(text -> text.startsWith(name) && text.contains(note));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          volume.npy    | `` | read = { voxel-size =
          volume.npy    | voxel-size = ['2 mm', '0 mm', '4 mm'] | step along y may not be zero
          pickle.npy    | `` | Python objects
          rows.npy      | every = 2 | no meaning for the arrays array (24 x 4)
          rows.npy      | sheet = 'Map' | no meaning for rows.npy
          rows.npy      | variables = ['x, y, z = array'] | does not have 3 columns
          cube.npz      | `` | "y x z" for meshgrid
          cube.npz      | order = 'x x z' | once each
          axes.npz      | order = 'y x z' | "x y z" would
          axes.npz      | variables = ['Bx'] | holds x (2), y (3), z (4), Bz (2 x 3 x 4)
          axes.npz      | voxel-size = ['1 mm', '1 mm', '1 mm'] | its own coordinates
          unnamed.npz   | `` | there is no column "b"
          version4.mat  | `` | save it with -v7
          series.nii.gz | `` | has 3 volumes; choose one
          series.nii.gz | volume = 4 | numbered 1 to 3
          plain.nii     | mask = 'supine.nii.gz' | same matrix and position
          sheets.xlsx   | `` | "Map", "Date", "Formula", "Typed", "Mark", "Unit" all hold numbers
          sheets.xlsx   | sheet = 'Mark' | sheets.xlsx:4: cell D4 holds "1,321" as text
          sheets.xlsx   | sheet = 'Unit' | column "b" has "1321 uT"
          sheets.xlsx   | sheet = 'Plot' | no such sheet
          sheets.xlsx   | sheet = 'Date' | sheets.xlsx:4: column "b" has "a date or time"
          sheets.xlsx   | sheet = 'Formula' | sheets.xlsx:4: column "b" has "a formula never
          """)
  void explainsWhatItCannotRead(String name, String keys, String message) {
    assertThatThrownBy(() -> assertIsTheMap(read(SAMPLES.resolve(name), keys), 24))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aGridsOrderCentreAndSignsPlaceItsPoints() {
    CsvTable table =
        read(
            SAMPLES.resolve("volume.npy"),
            "voxel-size = ['1 mm', '-2 mm', '4 mm'], order = 'z x y', centre = ['0 m', '0 m', '1 m']");
    assertThat(table.positions(Optional.empty()).get(0).distance(new Vec3(-0.001, 0.003, 0.998)))
        .isLessThan(1e-12);
    assertThat(table.required("b").numbers()[0]).isEqualTo(369);
  }

  @Test
  void aBlankedBackgroundIsLeftOutToItsCornersButAZeroInsideStays() throws IOException {
    ByteBuffer bytes = NiftiFiles.header(ByteOrder.LITTLE_ENDIAN, 12, 2, 1, 16);
    int inside = 0;
    for (int k = 0; k < 12 * 12 * 12; k++) {
      Vec3 at = new Vec3(k % 12 - 5.5, k / 12 % 12 - 5.5, k / 144 - 5.5);
      inside += at.norm() < 5 ? 1 : 0;
      bytes.putFloat(at.norm() < 5 ? (float) at.distance(new Vec3(0.5, 0.5, 0.5)) : 0);
    }
    CsvTable table = read(Path.of(NiftiFiles.write(folder.resolve("ball.nii"), bytes)), "");
    assertThat(table.required("b").numbers()).hasSize(inside).containsOnlyOnce(0);
  }

  @Test
  void aMaskAloneGivesItsPoints() {
    assertThat(read(SAMPLES.resolve("mask.nii.gz"), "").positions(Optional.empty()).stream())
        .hasSize(6)
        .allMatch(point -> point.x() > 0 && point.z() > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"book.xlsx", "axes.npz", "meshgrid.mat", "supine.nii.gz"})
  void aChecksumCatchesAnyBitThatChangesANumber(String name) throws IOException {
    byte[] clean = Files.readAllBytes(SAMPLES.resolve(name));
    String keys = name.endsWith("gz") ? "axes = '-x y -z'" : "";
    int refused = 0;
    for (int at = 0; at < clean.length; at += 1 + clean.length / 100) {
      byte[] damaged = clean.clone();
      damaged[at] ^= 4;
      try {
        assertIsTheMap(read(Files.write(folder.resolve(name), damaged), keys), 24);
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rows.npy", "axes.npz", "struct.mat", "version73.mat", "book.xlsx"})
  void aFileThatIsCutOffIsRefused(String name) throws IOException {
    byte[] clean = Files.readAllBytes(SAMPLES.resolve(name));
    Path file = Files.write(folder.resolve(name), Arrays.copyOf(clean, clean.length - 32));
    assertThatThrownBy(() -> read(file, "")).hasMessageContaining(name + ": the file is cut off");
  }

  @Test
  void textUnderTheSuffixIsReadAsTextButNotOctavesVariables() throws IOException {
    Path file = folder.resolve("ASCII.MAT");
    assertIsTheMap(read(Files.writeString(file, " 0 0 0 1000\n 1 2 3 1321\n"), ""), 2);
    Files.writeString(file, "# name: a\n 1 2 3\n# name: b\n 4 5 6\n");
    assertThatThrownBy(() -> read(file, "")).hasMessageContaining("save -v7");
  }
}
