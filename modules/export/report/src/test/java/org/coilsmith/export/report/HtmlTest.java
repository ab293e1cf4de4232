package org.coilsmith.export.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.regex.Pattern;
import org.coilsmith.pictures.api.TextTable;
import org.junit.jupiter.api.Test;

class HtmlTest {
  @Test
  void textIsEscapedWhereverItStands() {
    String hostile = "\"><b>&";
    Html html = new Html(hostile);
    html.element("p", "", hostile);
    html.table(new TextTable(List.of(hostile), List.of(List.of(hostile))), true);
    html.image(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), hostile, false);
    String page = html.finish();
    assertThat(page).doesNotContain("<b>");
    assertThat(Pattern.compile("&quot;&gt;&lt;b&gt;&amp;").matcher(page).results()).hasSize(5);
  }
}
