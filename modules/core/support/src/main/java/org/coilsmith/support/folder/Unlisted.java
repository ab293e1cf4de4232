package org.coilsmith.support.folder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Knows our files by their content where no {@link Inventory} lists them: release 1 kept none, and
 * a copy of a folder may lack it.
 */
final class Unlisted {
  private static final int HEAD_BYTES = 4096;
  private static final String DESIGN = "inputs/design.toml";
  private static final String FORMAT = "\\s*\\{\\s*\"format\"\\s*:\\s*1\\s*,\\s*";

  /** The names that a run's own list is trusted with, besides those of its tables. */
  private static final Pattern OF_A_RUN =
      Pattern.compile(
          "(wires|winding|targets|stream|map|harmonics|pcb|copper-sheet)\\.csv|result\\.json"
              + "|coil\\.inp|surface\\.obj|(surface|wires|map)\\.vtk|map\\.png|report\\.html"
              + "|(conductor|former|former/piece-\\d+)\\.(stl|3mf)"
              + "|(centre-lines|copper-sheet)\\.(svg|dxf)"
              + "|pcb/board-\\d+(\\.drl|\\.kicad_pcb|-(outline|(top|bottom)-(copper|mask))\\.gbr)"
              + "|inputs/(design\\.toml|written\\.toml|[0-9a-f]{8}-[\\w.-]+)");

  private static final Pattern STUDY =
      Pattern.compile(
          FORMAT + "\"name\"\\s*:\\s*\".*?\"\\s*,\\s*\"dimensions\"\\s*:\\s*\\[\\s*\\[");
  private static final Pattern BEST =
      Pattern.compile("(?s)" + FORMAT + "\"values\".*\"folder\"\\s*:\\s*\"points/");
  private static final Pattern CHART =
      Pattern.compile(
          "<svg xmlns='http://www\\.w3\\.org/2000/svg' width='800' height='\\d+' font-");
  private static final Pattern MEASUREMENT =
      Pattern.compile("(?s)" + FORMAT + "\"status\"\\s*:\\s*\"(met|missed)\".*\"notes\"");
  private static final Pattern REPORT =
      Pattern.compile("(?s)<!DOCTYPE html>.*img-src data:;.*<style>\\s*body \\{ max-width: 1040px");

  /** How a field map, a table of harmonics and a job script begin. */
  private static final Pattern STANDS_ALONE =
      Pattern.compile(
          "# vtk DataFile Version 3\\.0\\RCoilsmith "
              + "|x,y,z,field_T\\w*,Bx_T\\w*,By_T\\w*,Bz_T\\w*,magnitude_T"
              + "|n,m,name,coefficient_T_per_A,share,radius_m"
              + "|#!/bin/sh\\Rexec >>'.*\\Rexport OPENBLAS_NUM_THREADS=\\d+\\Rexport COILSMITH_");

  /** A map's picture: one of its two sizes, no metadata, and pixels packed as Java packs them. */
  private static final Pattern MAP_PICTURE =
      Pattern.compile(
          "89504e470d0a1a0a0000000d4948445200000500(00000460|00000348)0802000000.{8}0000(8000|[0-7]...)49444154785e");

  private Unlisted() {}

  /** The files of any run, study or measurement that the inventory does not account for. */
  static Map<String, Owner> results(Path folder, Inventory listed) throws IOException {
    Map<String, Owner> found = new HashMap<>();
    if (Disk.isFile(folder.resolve("run.json")) && !listed.isIntact("run.json")) {
      addRun(folder, listed, found);
    }
    if (begins(folder.resolve("study.json"), STUDY) && !listed.isIntact("study.json")) {
      for (Path file : Disk.list(folder)) {
        String name = String.valueOf(file.getFileName());
        if (name.matches("study\\.json|sweep\\.csv")
            || (name.equals("best.json") && begins(file, BEST))
            || (name.matches("chart-\\d+\\.svg") && begins(file, CHART))) {
          found.put(name, Owner.STUDY);
        }
      }
    }
    if (listed.owner("measurement.json").isEmpty()
        && begins(folder.resolve("measurement.json"), MEASUREMENT)) {
      List.of("json", "csv", "png").forEach(end -> found.put("measurement." + end, Owner.EXPORT));
    }
    return found;
  }

  /** Whether a file says by itself that it is an export of ours. */
  static boolean isExport(Path file) throws IOException {
    return begins(file, STANDS_ALONE)
        || begins(file, REPORT)
        || MAP_PICTURE.matcher(HexFormat.of().formatHex(head(file))).lookingAt();
  }

  private static void addRun(Path folder, Inventory listed, Map<String, Owner> found)
      throws IOException {
    Set<String> fields = new HashSet<>();
    List<String> files = new ArrayList<>();
    Set<String> tables = new HashSet<>();
    try (InputStream in = Files.newInputStream(folder.resolve("run.json"));
        JsonParser json = new JsonFactory().createParser(in)) {
      json.nextToken();
      for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
        fields.add(field);
        if (json.nextToken() == JsonToken.START_ARRAY && field.matches("files|findings")) {
          while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.currentToken() == JsonToken.VALUE_STRING) {
              files.add(json.getText());
            } else if (json.currentToken() == JsonToken.START_OBJECT) {
              addTable(json, tables);
            }
            json.skipChildren();
          }
        }
        json.skipChildren();
      }
    } catch (JsonProcessingException | CharConversionException damaged) {
      // What came before the damage may still tell, and the design must be able to run again.
      // No other release has written here, though, so the inventory holds for the other files.
      files.removeIf(name -> listed.owner(name).isPresent());
    }
    if (fields.containsAll(List.of("format", "files", "name", "axis", "inputs"))
        && (files.contains(DESIGN) || listed.owner(DESIGN).isPresent())) {
      found.put("run.json", Owner.RUN);
      // Any other name is a plug-in's or a stranger's: only writing it anew shows which.
      files.forEach(
          name ->
              found.put(
                  name,
                  OF_A_RUN.matcher(name).matches() || tables.contains(name)
                      ? Owner.RUN
                      : Owner.EXPORT));
      if (listed.owner("report.html").isEmpty() && begins(folder.resolve("report.html"), REPORT)) {
        found.put("report.html", Owner.RUN);
      }
    }
  }

  /** Of all findings, only tables have an id. */
  private static void addTable(JsonParser json, Set<String> tables) throws IOException {
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.VALUE_STRING && field.equals("id")) {
        tables.add(json.getText() + ".csv");
      }
      json.skipChildren();
    }
  }

  private static boolean begins(Path file, Pattern start) throws IOException {
    String head = new String(head(file), StandardCharsets.UTF_8);
    return start.matcher(head.replaceFirst("^\uFEFF", "")).lookingAt();
  }

  private static byte[] head(Path file) throws IOException {
    if (!Disk.isFile(file)) {
      return new byte[0];
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }
}
