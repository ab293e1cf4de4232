package org.coilsmith.ide.project.create;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.coilsmith.api.coil.Target;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Mesh;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.MeshRepair;
import org.coilsmith.support.ThinSolid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshDesignTest {
  @Test
  void theFirstDesignOnAPlateKeepsItsRegionClearOfIt(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("my plate.obj");
    Files.writeString(
        file,
        "v 100 0 0\nv 300 0 0\nv 300 200 0\nv 100 200 0\nv 200 100 0\nf 1 2 5\nf 2 3 5\nf 3 4 5\nf 4 1 5\n");
    Mesh mesh = MeshRepair.installed().read(file, 1e-3, Progress.NONE).mesh();
    Design design =
        Designs.parse(
            MeshDesign.text("my plate.obj", "mm", Optional.empty(), mesh),
            folder.resolve("plate.toml"),
            Map.of());
    Target target = new Engine().preview(design, Progress.NONE).targets().get(0);
    assertThat(target.points().stream())
        .allMatch(point -> mesh.locator().nearest(point).distance() > 0.02);
    // The gradient's zero lies in the region, not at the distant origin.
    assertThat(Math.abs(DoubleStream.of(target.wanted()).average().orElseThrow()))
        .isLessThan(0.05 * target.peak());
  }

  @Test
  void theFirstDesignOnASolidIsOnTheChosenWall() {
    Path file = Path.of(System.getProperty("coilsmith.root"), "docs/examples/solid-former.obj");
    ThinSolid solid =
        ThinSolid.of(MeshRepair.installed().read(file, 1e-3, Progress.NONE).mesh(), Progress.NONE)
            .orElseThrow();
    Mesh wall = solid.sheet(solid.inner());
    Design design =
        Designs.parse(
            MeshDesign.text("solid-former.obj", "mm", Optional.of("inner"), wall),
            file.resolveSibling("new.toml"),
            Map.of());
    Mesh wound = new Engine().preview(design, Progress.NONE).surface().orElseThrow();
    assertThat(wound.area() / wall.area()).isBetween(0.99, 1.01);
  }
}
