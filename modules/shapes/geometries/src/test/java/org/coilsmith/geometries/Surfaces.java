package org.coilsmith.geometries;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilsmith.api.design.Configured;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Finding;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Geometry;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Builds the mesh of a surface's table, with no design around it, and measures meshes. */
final class Surfaces implements Job {
  private final List<Finding> findings = new ArrayList<>();

  /** The mesh for the keys and values of an inline TOML table. */
  static Mesh build(String keys) {
    Parameter<Configured<Geometry>> surface =
        Parameter.of("surface", Schema.surfaceType(List.of()), "A surface.");
    Object table =
        plain(
            Objects.requireNonNull(
                Toml.parse("s = {" + keys.replace("\n", " ") + "}").getTable("s")));
    return new Surfaces()
        .mesh(Settings.of(List.of(surface), Map.of("surface", table)).get(surface));
  }

  /** The least angle of any face, in degrees. */
  static double leastAngle(Mesh mesh) {
    return IntStream.range(0, 3 * mesh.faceCount())
        .mapToDouble(
            h -> {
              Vec3 u = mesh.point(h / 3, (h + 1) % 3).minus(mesh.point(h / 3, h % 3));
              Vec3 v = mesh.point(h / 3, (h + 2) % 3).minus(mesh.point(h / 3, h % 3));
              return Math.toDegrees(Math.atan2(u.cross(v).norm(), u.dot(v)));
            })
        .min()
        .orElseThrow();
  }

  /** Positive if a closed mesh faces outwards. */
  static double volume(Mesh mesh) {
    return IntStream.range(0, mesh.faceCount())
        .mapToDouble(face -> mesh.area(face) * mesh.normal(face).dot(mesh.centroid(face)) / 3)
        .sum();
  }

  static double gapToVertex(Mesh mesh, Vec3 point) {
    return mesh.vertices().stream().mapToDouble(point::distance).min().orElseThrow();
  }

  private static Object plain(Object value) {
    if (value instanceof TomlTable table) {
      return table.entrySet().stream()
          .collect(Collectors.toMap(Map.Entry::getKey, entry -> plain(entry.getValue())));
    }
    return value instanceof TomlArray array
        ? array.toList().stream().map(Surfaces::plain).toList()
        : value;
  }

  @Override
  public Design design() {
    throw new UnsupportedOperationException("A surface depends on its own table alone");
  }

  @Override
  public Progress progress() {
    return Progress.NONE;
  }

  @Override
  public void report(Finding finding) {
    findings.add(finding);
  }

  @Override
  public List<Finding> findings() {
    return findings;
  }

  @Override
  public <T> T cached(Object key, Supplier<T> compute) {
    return compute.get();
  }
}
