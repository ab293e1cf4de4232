package org.coilsmith.export.solids;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.coilsmith.api.result.Run;
import org.coilsmith.support.Stamp;

/** Writes one mesh as a 3MF package. */
final class ThreeMf {
  private static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  private static final String TYPES =
      """
      <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
      <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
      <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
      </Types>
      """;
  private static final String RELATIONSHIPS =
      """
      <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
      <Relationship Target="/3D/3dmodel.model" Id="model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
      </Relationships>
      """;
  private static final String MODEL =
      """
      <model unit="millimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">
      <metadata name="Application">Coilsmith</metadata>
      <metadata name="Description">%s</metadata>
      <resources><object id="1" type="model"><mesh><vertices>
      """;

  private ThreeMf() {}

  /** The coordinates are in millimetres. */
  static void write(float[] xyz, int[] corners, Run run, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
    Writer text = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
    begin("[Content_Types].xml", TYPES, zip, text);
    begin("_rels/.rels", RELATIONSHIPS, zip, text);
    begin(
        "3D/3dmodel.model", MODEL.replace("%s", String.join("\n", Stamp.comments(run))), zip, text);
    for (int k = 0; k < xyz.length; k += 3) {
      text.write(
          "<vertex x=\"" + xyz[k] + "\" y=\"" + xyz[k + 1] + "\" z=\"" + xyz[k + 2] + "\"/>\n");
    }
    text.write("</vertices><triangles>\n");
    for (int k = 0; k < corners.length; k += 3) {
      text.write(
          "<triangle v1=\""
              + corners[k]
              + "\" v2=\""
              + corners[k + 1]
              + "\" v3=\""
              + corners[k + 2]
              + "\"/>\n");
    }
    text.write(
        "</triangles></mesh></object></resources>\n<build><item objectid=\"1\"/></build>\n</model>\n");
    text.flush();
    zip.finish();
  }

  private static void begin(String name, String start, ZipOutputStream zip, Writer text)
      throws IOException {
    text.flush();
    ZipEntry entry = new ZipEntry(name);
    // A fixed date, so that only the stamp tells two files of one design apart.
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    text.write(XML + start);
  }
}
