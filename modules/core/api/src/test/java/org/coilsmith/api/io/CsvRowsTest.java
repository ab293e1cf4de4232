package org.coilsmith.api.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.units.Dimension;
import org.coilsmith.api.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No row is dropped, invented or reassigned without a note. In the cases, ~ is a line break. */
class CsvRowsTest {
  private static final String COMSOL =
      "% Model: coil.mph~% Version: COMSOL 6.1.0.252~% Dimension: 3~% Nodes: 2~% Length unit: mm~";
  private static final String GRID =
      "Grid Output Min: [10mm 0mm 0mm] Max: [20mm 0mm 0mm] Grid Size: [10mm 1mm 1mm] ";

  @TempDir Path folder;
  private final List<Note> notes = new ArrayList<>();

  private CsvTable read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n'));
    return CsvTable.read(TableFile.open(file, Optional.empty(), notes::add), "x", "y", "z", "b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "label,x,y,z~\"#1\",7,0,0~\"%2\",8,0,0~P3,9,0,0 | 7 8 9 |",
        "label,x,y,z~P0,7,0,0~#1,8,0,0~P2,9,0,0 | 7 8 9 | line 3: # is read as",
        "label x y z~#1 7 0 0~#2 8 0 0 | 7 8 | lines 2, 3: # is read as",
        "x,y,z~－７．５,0,0 | -7.5 |",
        "#,x,y,z~1,7,0,0~2,8,0,0 | 7 8 |",
        "label,x,y,z~P0,7,0,0~#P1,8,0,0 | 7 | line 3: commented out",
        "x,y,z~7,0,0~#8,0,0~# moved by 2, 3 mm~9,0,0 | 7 9 | line 3: commented out",
        "0,1,2~7.5,0,0~8,0,0 | 7.5 8 | line 1: this row is taken as the numbers",
        ",0,1,2~0,7,0,0~1,8,0,0 | 7 8 | the first column are taken as the numbers",
        "1,2,3~7.5,0.0,0.0~8.5,0.0,0.0 | 7.5 8.5 | line 1: this row is taken as the numbers",
        "1,2,3~4,5,6~7,8,9 | 1 4 7 | line 1: this row is read as data",
        "z,y,x,1,2,3,4~0,0,7,1,1,1,1 | 7 |",
        "7,0,0,1~8,0,0,1 | 7 8 | taken as \"x, y, z, b\"",
        "2~7,0,0~8,0,0 | 7 8 | line 1: passed over",
        "Steps,5,5,5~x,y,z,b~7,0,0,1 | 7 | line 1: passed over",
        "x,y,z~ft,ft,ft~7,0,0 | 7 | line 2: passed over",
        "x y z~--- --- ---~7 0 0~End of data | 7 | line 4: passed over",
        "label,x,y,z~a,7,0,0~b,9,0,0~Mean,8,0,0 | 7 9 | line 4: passed over",
        "label,x,y,z~\"a \"\"q\"\"~b\",7,0,0~\"c~~# d~e~f~g\",8,0,0 | 7 8 |",
        "label,x,y,z~5\" bore,7,0,0~6\" bore,8,0,0 | 7 8 |",
        "label,x,y,z~\",7,0,0~\",8,0,0 | 8 | line 2: a quotation mark opens",
        "Point No  x  y  z~1  7  0  0 | 7 |",
        "Point No x y z b~1 7 0 0 5 | 0 | 6 words for 5 columns",
        "% Nodes: 3~% x y z~7 0 0~8 0 0 | 7 8 | announces 3 nodes"
      })
  void takesTheRowsAndSaysWhatWasInDoubt(String text, String xs, String note) throws IOException {
    assertThat(
            DoubleStream.of(read(text).required("x").numbers())
                .mapToObj(x -> Units.number(x, 3))
                .collect(Collectors.joining(" ")))
        .isEqualTo(xs);
    assertThat(notes).hasSize(note == null ? 0 : 1).allMatch(given -> given.text().contains(note));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        COMSOL + "% x   y   z   mf.Bx (T)   mf.Bz (T)~10 0 0 9 0.002~20 0 0 9 0.004",
        COMSOL + "% X Y Z mf.normB (mT) @ I0=1, t=0 mf.Bz (mT) @ I0=1, t=0~10 0 0 9 2~20 0 0 9 4",
        "% Length unit,mm~% x,y,z,comp1.mfnc.Bz (G)~10,0,0,20~20,0,0,40",
        "Unit=mm~x y z bz(T)~10 0 0 0.002~20 0 0 0.004",
        "Grid\u00a0Output Min: [0mm 0mm 0mm]~X, Y, Z, Scalar\u00a0data \"ScalarZ(<Bx,By,Bz>)\"~1e-2 0 0 2e-3~2e-2 0 0 4e-3",
        "x,y,z,Bz~10mm,0 mm,0 mm,2 mT~20mm,0 mm,0 mm,4 mT",
        "x_mm,y_mm,z_mm,B0_x (mT),B0_z (mT)~10,0,0,9,2~20,0,0,9,4",
        "\"X [cm]\",\"Y [cm]\",\"Z [cm]\",\"Bz [mTesla] - Time='0s'\"~1,0,0,2~2,0,0,4",
        GRID + "~X, Y, Z, Vector data \"<Bx,By,Bz>\"~1e-2 0 0  9 9 2e-3~2e-2 0 0  9 9 4e-3",
        GRID
            + "Unit: \"mm\"~X, Y, Z, Scalar data \"ScalarZ(Smooth(<Bx,By,Bz>))\"~10 0 0  2e-3~20 0 0  4e-3"
      })
  void readsTheExportsOfFieldSolvers(String text) throws IOException {
    CsvTable table = read(text);
    assertThat(table.positions(Optional.empty()).stream())
        .containsExactly(new Vec3(0.01, 0, 0), new Vec3(0.02, 0, 0));
    assertThat(table.required("bz").values(Dimension.FIELD, Optional.empty()))
        .containsExactly(0.002, 0.004);
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x y z bz t~1 2 3 4 20~2 3 4 20~1 2 4 4 20 | t.csv:3: this row has 4 of the usual 5",
        COMSOL + "% x y z mf.Bz (T)~1 0 0 1~2 0 0 1 | another unit",
        COMSOL + "% Grid~1 2 3~1 2 3~% Data~4 5 6 | Spreadsheet",
        "x,y,z,mf.Bz (T) @ I=1,mf.Bz (T) @ I=2~1,0,0,1,2 | two columns could be",
        GRID + "~X, Y, Z, Complex Vector data \"<Bx,By,Bz>\"~1 0 0 1 0 1 0 1 0 | complex",
        GRID + "~Rho, Phi, Z, Scalar data \"Mag_B\"~1 0 0 1 | not Cartesian",
        "x (cm),y,z~1 mm,0,0 | are in mm",
        "x,y,z~1 mm,0,0~1 cm,0,0 | not every cell has that unit",
        "x,y,z~(1.5),0,0 | as -1.5",
        "Vector data \"<Hx,Hy,Hz>\"~1 0 0 1 1 1 | no column \"bz\""
      })
  void refusesWhatWouldBeMisread(String text, String cause) {
    assertThatThrownBy(
            () -> {
              CsvTable table = read(text);
              table.positions(Optional.of(0.01));
              table.required("bz");
            })
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void oneOfSeveralSolutionsIsChosenByItsHeading() throws IOException {
    CsvTable table = read("x,y,z,mf.Bz (T) @ I=1,mf.Bz (T) @ I=-1~1,0,0,5,-5");
    assertThat(table.required("mf.Bz (T) @ I=-1").numbers()).containsExactly(-5);
    assertThat(table.required("mf.Bz (T) @ I=1").numbers()).containsExactly(5);
  }
}
