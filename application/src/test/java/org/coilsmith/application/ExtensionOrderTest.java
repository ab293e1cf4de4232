package org.coilsmith.application;

import static org.assertj.core.api.Assertions.assertThat;

import org.coilsmith.spi.ContourChooser;
import org.coilsmith.spi.CurrentKind;
import org.coilsmith.spi.DesignKeys;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Extensions;
import org.junit.jupiter.api.Test;

class ExtensionOrderTest {
  /** The two points put the same two classes in opposite orders, which no shared list can give. */
  @Test
  void eachPointHasTheOrderOfItsOwnPositions() {
    assertThat(Extensions.all(ContourChooser.class))
        .extracting(Extension::id)
        .contains("amplifier");
    assertThat(Extensions.all(CurrentKind.class))
        .extracting(Extension::id)
        .containsSubsequence("channels", "loops", "stream-function");
    assertThat(Extensions.all(DesignKeys.class))
        .extracting(Extension::id)
        .containsSubsequence("joining", "amplifier", "loops", "channels");
  }
}
