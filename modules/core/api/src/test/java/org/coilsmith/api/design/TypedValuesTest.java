package org.coilsmith.api.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people type is accepted, or answered with what to write. */
class TypedValuesTest {
  private static final Parameter<InputFile> FILE = Parameter.file("key", List.of(), "");
  private static final Parameter<List<InputFile>> FILES =
      Parameter.list("key", new ValueType.File(List.of()), "");

  @TempDir Path folder;

  private <T> T read(Parameter<T> key, Object typed) {
    return Settings.of(
            List.of(key), Map.of("key", typed), new Source(folder.resolve("d.toml"), Map.of()))
        .get(key);
  }

  private static Parameter<Double> physical(String unit) {
    return Parameter.physical("key", unit, Range.ANY, "");
  }

  private Path create(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), name);
  }

  @ParameterizedTest
  @CsvSource({
    "400 MM, mm, 0.4",
    "400 millimetres, mm, 0.4",
    "40 Centimeters, mm, 0.4",
    "“400 mm”, mm, 0.4",
    "2 INCHES, mm, 0.0508",
    "5 microns, mm, 5e-6",
    "5 UM, mm, 5e-6",
    "–3 M, mm, -3",
    "0, mm, 0",
    "４０ｍｍ, mm, 0.04",
    "10 mt/m, mT/m, 0.01",
    "1 Gauss/cm, mT/m, 0.01",
    "10 millitesla per metre, mT/m, 0.01",
    "5 percent, %, 0.05",
    "5 per cent, %, 0.05",
    "3 Tesla, T, 3",
    "3 mTesla, T, 3e-3",
    "2 kilogauss, T, 0.2",
    "7 Amps, A, 7",
    "2 KHZ, Hz, 2000",
    "64 MHz, Hz, 64e6",
    "3 mOhm, ohm, 3e-3",
    "3 MOhms, ohm, 3e6",
    "9 uh, H, 9e-6",
    "180 degrees, deg, 3.141592653589793",
    "180º, deg, 3.141592653589793",
    "2 msec, s, 2e-3",
    "5 MA/m, A/m, 5e6"
  })
  void readsUnitsAsPeopleWriteThem(String typed, String unit, double value) {
    assertThat(read(physical(unit), typed)).isCloseTo(value, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10 MT/m | mT/m | did you mean \"10 mT/m\"?",
        "400 Mm | mm | did you mean \"400 mm\"?",
        "20 MH | uH | did you mean \"20 mH\"?",
        "100 MA | A | did you mean \"100 mA\"?",
        "500 Gs | T | did you mean \"500 G\"?",
        "1 g/cm | mT/m | did you mean \"1 G/cm\"?",
        "5 MS | ms | did you mean \"5 ms\"?",
        "64 mhz | Hz | write \"MHz\" or \"mHz\"",
        "0.05 | % | \"0.05 %\", or \"5 %\" if 0.05 is a fraction",
        "0.4 | mm | \"0.4 mm\", or \"400 mm\" if 0.4 is in metres",
        "2,5 mm | mm | : \"2.5 mm\"",
        "1,200 mm | mm | \"1.200 mm\" or \"1200 mm\"",
        "1 200 mm | mm | write \"1200 mm\"",
        "3 furlongs | mm | such as \"1 mm\""
      })
  void saysWhatToWrite(String typed, String unit, String advice) {
    assertThatThrownBy(() -> read(physical(unit), typed))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith(advice);
  }

  @Test
  void aBoundIsItselfInEveryUnit() {
    for (String typed : List.of("100 um", "0.1 mm", "0.01 cm", "100000 nm")) {
      assertThat(read(Parameter.physical("key", "mm", Range.between(1e-4, 1e-4), ""), typed))
          .isEqualTo(1e-4);
      assertThatThrownBy(
              () -> read(Parameter.physical("key", "mm", Range.above(1e-4, 1), ""), typed))
          .hasMessageContaining("more than 100 µm");
    }
  }

  @Test
  void wordsAndNumbersMayHaveQuotesAndAnyCase() {
    ValueType<Integer> whole = new ValueType.Whole(Range.ANY);
    Parameter<Optional<Integer>> count = Parameter.of("key", new ValueType.OrAuto<>(whole), "");
    assertThat(read(count, "Auto")).isEmpty();
    assertThat(read(count, "12")).contains(12);
    assertThat(read(Parameter.flag("key", true, ""), "False")).isFalse();
    assertThat(read(Parameter.flag("key", false, ""), "yes")).isTrue();
    assertThat(read(Parameter.choice("key", List.of("auto", "yes", "no"), ""), false))
        .isEqualTo("no");
    assertThatThrownBy(() -> read(Parameter.real("key", Range.ANY, ""), "5 %"))
        .hasMessageEndingWith("write 0.05");
    assertThatThrownBy(() -> read(FILES, "a.csv")).hasMessageEndingWith("such as [\"a.csv\"]");
  }

  @Test
  void findsAFileWhoseBackslashBecameAnEscape() throws IOException {
    Path tube = create("data/new/tube.stl");
    assertThat(read(FILE, "data\new\tube.stl").path()).isEqualTo(tube);
    assertThatThrownBy(() -> read(FILE, "data/new/tub.stl"))
        .hasMessageEndingWith("did you mean \"tube.stl\"?");
  }

  @Test
  void aPatternGivesItsFilesInCountingOrder() throws IOException {
    Path tenth = create("x/loop10.csv");
    Path second = create("x/loop2.CSV");
    Path other = create("y/loop1.csv");
    create("x/._loop2.csv");
    create("x/loop3.csv.bak");
    assertThat(read(FILES, List.of("*/*loop*.csv")))
        .extracting(InputFile::path)
        .containsExactly(second, tenth, other);
    assertThat(read(FILES, List.of("y/loop1.csv", "x\\loop??.csv")))
        .extracting(InputFile::path)
        .containsExactly(other, tenth);
    assertThatThrownBy(() -> read(FILES, List.of("x/*.txt")))
        .hasMessageContaining("no file matches");
    assertThatThrownBy(() -> read(FILE, "x/*.csv")).hasMessageContaining("files = [\"x/*.csv\"]");
  }
}
