package org.coilsmith.ide.editor.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.api.geometry.Bounds;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.problem.Job;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Engine;
import org.coilsmith.ide.core.api.Handle;
import org.coilsmith.ide.core.api.Piece;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.Overrides;
import org.coilsmith.ide.editor.toml.TomlText;
import org.coilsmith.numerics.api.Progress;
import org.junit.jupiter.api.Test;

class PiecesTest {
  private static final Engine ENGINE = new Engine();
  private static final TomlText DESIGN =
      new TomlText(
          """
          [[surface]]
          shape = "cylinder"
          diameter = "0.3 m"
          length = "600 mm"
          element-size = "40 mm"
          cut = [{ shape = "box", size = ["80 mm", "90 mm", "100 mm"], centre = ["150 mm", "0 mm", "0 mm"] }]

          [[surface]]
          shape = "dome"
          diameter = "500 mm"
          skirt = "200 mm"
          element-size = "60 mm"

          [[target]]
          region = { shape = "box", size = ["60 mm", "80 mm", "100 mm"], points = 60 }
          field = "x"
          strength = "10 mT/m"
          """);

  private static Pieces pieces(TomlText toml) {
    return new Pieces(toml, PiecesTest::job, Optional.empty());
  }

  private static Job job(TomlText toml) {
    return ENGINE.job(Designs.parse(toml.text(), Path.of("design.toml"), Map.of()), Progress.NONE);
  }

  @Test
  void eachWrittenSizeHasHandlesOnTheFacesThatItMoves() {
    Pieces pieces = pieces(DESIGN);
    assertThat(pieces.all())
        .extracting(Piece::key)
        .containsExactly("surface.1", "surface.1.cut.1", "surface.2", "target.1.region");
    assertThat(pieces.handles(pieces.all().get(0)))
        .extracting(handle -> handle.label() + " " + handle.text(handle.value()))
        .containsExactly(
            "Move x 0 mm",
            "Move y 0 mm",
            "Move z 0 mm",
            "Rotate x 0 deg",
            "Rotate y 0 deg",
            "Rotate z 0 deg",
            "Diameter 0.3 m",
            "Diameter 0.3 m",
            "Length 600 mm");
  }

  @Test
  void aPieceGoesWhereItsHandleSays() {
    Pieces pieces = pieces(DESIGN);
    List<Piece> all = pieces.all();
    for (int k = 0; k < all.size(); k++) {
      List<Handle> handles = pieces.handles(all.get(k));
      assertThat(handles).hasSizeGreaterThan(4);
      for (Handle handle : handles) {
        if (handle.kind() == Handle.Kind.TURN) {
          continue;
        }
        double value = handle.value() + 0.03;
        TomlText dragged = Overrides.apply(DESIGN, handle.overrides().apply(handle.text(value)));
        Bounds said = handle.corners(all.get(k).points().bounds(), value).bounds();
        Bounds is = pieces(dragged).all().get(k).points().bounds();
        assertThat(is.min().distance(said.min()) + is.max().distance(said.max()))
            .as("%s of %s", handle.label(), all.get(k))
            .isLessThan(0.006);
      }
    }
  }

  @Test
  void whatCollidesIsStillDrawn() {
    Job job = job(DESIGN.set(KeyPath.of("target.1.region.size.2"), "\"400 mm\""));
    assertThatThrownBy(() -> ENGINE.preview(job.design(), Progress.NONE))
        .isInstanceOf(InputException.class);
    assertThat(Pieces.scene(job).targets()).hasSize(1);
    assertThat(Pieces.scene(job).surface()).isPresent();
  }

  @Test
  void aTurnedAndMovedSurfaceTurnsFurtherAboutTheAxisThatItsHandleShows() {
    TomlText placed =
        Overrides.apply(
            DESIGN,
            Map.of(
                "surface.2.rotate",
                "['20 deg', '0.5 rad', '-70 deg']",
                "surface.2.move",
                "['10 mm', '20 mm', '-30 mm']",
                "surface.2.mirror",
                "z"));
    Piece dome = pieces(placed).all().get(2);
    List<Handle> turners =
        pieces(placed).handles(dome).stream()
            .filter(handle -> handle.kind() == Handle.Kind.TURN)
            .toList();
    assertThat(turners)
        .extracting(handle -> handle.text(handle.value()))
        .containsExactly("20 deg", "0.5 rad", "-70 deg");
    for (Handle handle : turners) {
      double value = handle.value() + 0.4;
      Points is =
          pieces(Overrides.apply(placed, handle.overrides().apply(handle.text(value))))
              .all()
              .get(2)
              .points();
      for (int i = 0; i < is.size(); i += 17) {
        Vec3 before = dome.points().get(i);
        assertThat(handle.corners(new Bounds(before, before), value).get(0).distance(is.get(i)))
            .as(handle.label())
            .isLessThan(1e-8);
      }
    }
  }

  @Test
  void theLeadsOfAJoinedWireAreMovedFromWhereTheyEnded() {
    TomlText joined = Overrides.apply(DESIGN, Map.of("winding.join", "true"));
    Pieces solved =
        new Pieces(joined, PiecesTest::job, Optional.of(new Vec3(0.15004, -0.0123, 0.345)));
    Piece leads = solved.all().get(4);
    Handle along = solved.handles(leads).get(2);
    assertThat(along.label() + " " + along.text(along.value())).isEqualTo("Lead position z 345 mm");
    assertThat(along.overrides().apply("400 mm"))
        .isEqualTo(Map.of("winding.lead-position", "[\"150 mm\", \"-12.3 mm\", \"400 mm\"]"));
    assertThat(pieces(joined).all().get(4).points().get(0).z()).isGreaterThan(0.3);
  }
}
