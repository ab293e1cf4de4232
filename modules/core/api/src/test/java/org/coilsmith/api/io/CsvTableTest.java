package org.coilsmith.api.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
  private static final Points CLEAN =
      Points.ofCoordinates(1.5, -2, 30, 0.25, 4, -1250.5).map(p -> p.times(1e-3));
  private static final Optional<Double> MM = Optional.of(1e-3);

  @TempDir Path folder;

  private Path save(String text, Charset charset) throws IOException {
    return Files.write(folder.resolve("points.csv"), text.getBytes(charset));
  }

  private CsvTable read(String text) throws IOException {
    return CsvTable.read(save(text, StandardCharsets.UTF_8), "x", "y", "z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,z\n1.5,-2,30\n0.25,4,-1250.5\n",
        "1.5,-2,30\n0.25,4,-1250.5",
        "\uFEFFX,Y,Z\r\n1.5,-2,30\r\n0.25,4,-1250.5\r\n",
        "x,y,z\r1.5,-2,30\r0.25,4,-1250.5\r",
        "x;y;z\n1,5;-2;30\n0,25;4;-1250,5\n",
        "sep=;\nx;y;z\n1,5;-2;30\n0,25;4;-1.250,5\n",
        "x,y,z\n\"1,5\",-2,30\n\"0,25\",4,\"-1250,5\"\n",
        "x,y,z\n1.5,-2,30\n0.25,4,\"-1,250.5\"\n",
        "x\ty\tz\n1,5\t-2\t30\n,25\t4\t-1 250,5\n",
        "  x [mm]   y [mm]   z [mm]\n  1.5   -2   3e1\n  .25   +4   -1.2505D3\n",
        "Probe positions, run 3 of 2024\n\nx, y, z\n1.5, -2, 30\n\n,,\n0.25, 4, \u22121250.5\n\n",
        "Probe positions\n1.5,-2,30\n0.25,4,-1250.5\n",
        "label,Z,x,Y\n\"a, b\",30,1.5,-2\nc,-1250.5,0.25,4\n",
        ",x,y,z\n0,1.5,-2,30\n1,0.25,4,-1250.5\n",
        "% Nodes: 2\n% x y z\n1.5 -2 30\n0.25 4 -1250.5\n",
        "# z,y,x\n30,-2,1.5\n-1250.5,4,0.25\n",
        "x,y,z,\nmm,mm,mm,\n1.5,-2,30,\nx,y,z,\n0.25,4,-1250.5,\n",
        "\"x\n(mm)\",y,z\n1.5,-2,30\n0.25,4,-1250.5\n"
      })
  void everyWayOfSavingGivesTheSamePoints(String text) throws IOException {
    assertThat(read(text).positions(MM)).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-8,true",
    "windows-1252,false",
    "IBM850,false"
  })
  void everyEncodingKeepsTheMicroSign(String charset, boolean mark) throws IOException {
    Path file =
        save((mark ? "\uFEFF" : "") + "x (\u00b5m),y,z\n1500,0,0\n", Charset.forName(charset));
    assertThat(CsvTable.read(file).positions(Optional.empty()).get(0).x())
        .isCloseTo(1.5e-3, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x (mm),y (mm),z (mm)",
        "X_MM,Y_MM,Z_MM",
        "x/mm,y/mm,z/mm",
        "x\uff08mm\uff09,y\uff08mm\uff09,z\uff08mm\uff09",
        "pos_x [mm],pos_y [mm],pos_z [mm]",
        "x,y,z in millimetres"
      })
  void theHeaderCanGiveTheUnit(String header) throws IOException {
    assertThat(read(header + "\n1.5,-2,30\n0.25,4,-1250.5\n").positions(Optional.empty()))
        .isEqualTo(CLEAN);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("x,y,z\n1,2,3\n4,NaN,6\n", ":3: column \"y\" has \"NaN\""),
        Arguments.of("x,y,z\n#N/A,2,3\n4,5,6\n", ":2: column \"x\""),
        Arguments.of("x,y,z\nNaN,NaN,NaN\n4,5,6\n", ":2: column \"x\""),
        Arguments.of("oops,2,3\n4,5,6\n7,8,9\n", ":1: column \"x\""),
        Arguments.of("x,y,z\n1,2,3\n4,5", ":3: column \"z\" has no value"),
        Arguments.of("x,y,z\n1,5,2,5,3,5\n", "decimal commas"),
        Arguments.of("1,0.1,0.2,0.3\n", "there is no header"),
        Arguments.of("x,y,z\n\"1,234\",2,3\n", "decimals or thousands"),
        Arguments.of("x;y;z\n1.234;2,5;3\n", "decimals or thousands"),
        Arguments.of("x (m),y (m),z (m)\n1,2,3\n", "another unit"),
        Arguments.of("x (T),y,z\n1,2,3\n", "wrong kind of unit"),
        Arguments.of("x,y,x\n1,2,3\n", "two columns"),
        Arguments.of("r,phi,z\n1,2,3\n", "no column \"x\""),
        Arguments.of("x,y,z\n", "no rows"),
        Arguments.of("PK\3\4", "workbook"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void whatIsDamagedOrAmbiguousIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text).positions(MM))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("points.csv")
        .hasMessageContaining(message);
  }

  @Test
  void anOversizedFileIsRefusedUnread() throws IOException {
    Path file = folder.resolve("huge.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + (1L << 20));
    }
    assertThatThrownBy(() -> CsvTable.read(file)).hasMessageContaining("limit of 512 MB");
    assertThatThrownBy(() -> InputFile.of(file)).hasMessageContaining("limit of 512 MB");
  }

  @Test
  void tooManyRowsAreRefused() {
    assertThatThrownBy(() -> read("1,2,3\n".repeat(Limits.POINTS + 2)))
        .hasMessageContaining("limit of 2,000,000");
  }
}
