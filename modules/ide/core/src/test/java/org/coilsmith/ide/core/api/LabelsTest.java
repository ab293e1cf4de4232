package org.coilsmith.ide.core.api;

import static org.assertj.core.api.Assertions.assertThat;

import javax.swing.JLabel;
import org.junit.jupiter.api.Test;

class LabelsTest {
  private static final String MARKUP = "<HTML><b>coil</b>";

  @Test
  void markupInANameStaysText() {
    assertThat(new JLabel(MARKUP).getClientProperty("html")).isNotNull();
    assertThat(new JLabel(Labels.plain(MARKUP)).getClientProperty("html")).isNull();
    assertThat(Labels.label(MARKUP).getClientProperty("html")).isNull();
    assertThat(Labels.paragraph(MARKUP)).contains("&lt;b&gt;coil");
  }

  @Test
  void keysAreSaidAsTheFormHasThem() {
    assertThat(
            Labels.inFormWords(
                "More winding.contours, or raise target.1.tolerance. See winding.csv and the surface."))
        .isEqualTo(
            "More Winding contours, or raise Target 1 tolerance. See winding.csv and the surface.");
  }
}
