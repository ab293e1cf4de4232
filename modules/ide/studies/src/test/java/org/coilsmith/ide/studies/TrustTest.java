package org.coilsmith.ide.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.studies.api.Chart;
import org.coilsmith.studies.api.Study;
import org.coilsmith.studies.api.StudyTable;
import org.junit.jupiter.api.Test;

class TrustTest {
  private static final String LAUNCHER = "launcher = \"./start\"";

  @Test
  void aLauncherIsTrustedOnlyOnceItIsShownAndAccepted() {
    Study study = new Naming(List.of(LAUNCHER));
    assertThat(
            Trust.agreed(study, (title, question) -> question.contains(LAUNCHER))
                .untrustedPrograms())
        .isEmpty();
    assertThatThrownBy(() -> Trust.agreed(study, (title, question) -> false))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void withoutOneNothingIsAsked() {
    Study study = new Naming(List.of());
    assertThat(Trust.agreed(study, (title, question) -> false)).isEqualTo(study);
  }

  private record Naming(List<String> untrustedPrograms) implements Study {
    @Override
    public Study trusted() {
      return new Naming(List.of());
    }

    @Override
    public String name() {
      return "study";
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public List<Chart> charts() {
      return List.of();
    }

    @Override
    public void check() {}

    @Override
    public StudyTable run(
        Path folder, boolean retryFailed, Progress progress, Consumer<StudyTable> listener) {
      throw new AssertionError("Asking runs nothing");
    }
  }
}
