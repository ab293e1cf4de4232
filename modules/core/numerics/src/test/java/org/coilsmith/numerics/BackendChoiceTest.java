package org.coilsmith.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class BackendChoiceTest {
  private static final String WORDS =
      "version `GLIBC_2.34' not found (required by libopenblas.so.0)";

  private static Routines refused() {
    throw (LinkageError)
        new UnsatisfiedLinkError("no jniopenblas in java.library.path: /usr/lib")
            .initCause(new UnsatisfiedLinkError(WORDS));
  }

  @Test
  void anOldGlibcShowsInTheNameOfItsFile() {
    assertThat(OlderOpenBlas.oldGlibc("7f00-7f10 r-xp 0 fd:00 1 /usr/lib64/libc-2.28.so\n"))
        .contains("2.28");
    assertThat(
            OlderOpenBlas.oldGlibc(
                "7f00-7f10 r-xp 0 fd:00 1 /usr/lib/x86_64-linux-gnu/libc.so.6\n"))
        .isEmpty();
  }

  @Test
  void theOlderBuildStandsInAndTheSystemsWordsAreKept() {
    BackendChoice choice =
        BackendChoice.among(
            Optional.empty(),
            BackendChoiceTest::refused,
            Optional.of(JavaCppRoutines::new),
            new EjmlBackend());
    assertThat(choice.backend().name()).isEqualTo("OpenBLAS");
    assertThat(choice.description()).startsWith("OpenBLAS 0.3.").contains(WORDS);
  }

  @Test
  void withNoBuildTheLibraryPathIsNotBlamed() {
    BackendChoice choice =
        BackendChoice.among(
            Optional.empty(), BackendChoiceTest::refused, Optional.empty(), new EjmlBackend());
    assertThat(choice.description()).isEqualTo("EJML, since OpenBLAS did not load: " + WORDS);
  }
}
