package org.coilsmith.export.flat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Artwork;
import org.coilsmith.api.units.Units;
import org.coilsmith.joining.api.Polyline;

/** Flat work by layer, as its files have it, for the IDE to show. */
final class Artworks {
  private static final int GROUND = 0x30799A80;
  private static final int TOP = 0xD0D0453C;
  private static final int BOTTOM = 0xFF3F7FD9;
  private static final int COPPER = 0xFFC77B30;
  private static final int STRAP = 0xC02BB257;
  private static final int RETURN = 0x903F7FD9;
  private static final int VIA = 0xFF9AA3AD;
  private static final int PAD = 0xFFE8B923;
  private static final int SEAM = 0xFF2BB257;
  private static final int HOLE = 0xFF101214;

  private Artworks() {}

  /** Seen from above, with the origin of its Gerber files. */
  static Artwork of(Board board, String title) {
    Vec3 corner = board.corner();
    Function<Boolean, List<Artwork.Track>> side =
        top ->
            board.tracks().stream()
                .filter(track -> track.top() == top)
                .map(track -> new Artwork.Track(from(corner, track.line()), track.width()))
                .toList();
    Function<Board.Kind, List<Artwork.Track>> lands =
        kind ->
            board.lands(kind).stream()
                .map(land -> disc(land.centre().minus(corner), land.diameter()))
                .toList();
    return artwork(
        title,
        areas(
            "Board",
            GROUND,
            Plane.rings(board.outline()).stream().map(ring -> from(corner, ring)).toList()),
        tracks("Bottom copper", BOTTOM, side.apply(false)),
        tracks("Top copper", TOP, side.apply(true)),
        tracks("Vias", VIA, lands.apply(Board.Kind.VIA)),
        tracks("Lead pads", PAD, lands.apply(Board.Kind.TERMINAL)),
        tracks("Seam pads", SEAM, lands.apply(Board.Kind.SEAM)),
        tracks(
            "Holes",
            HOLE,
            board.lands().stream()
                .filter(land -> land.drill() > 0)
                .map(land -> disc(land.centre().minus(corner), land.drill()))
                .toList()));
  }

  /** The copper that a sheet's cuts leave, under straps and a return of this width. */
  static Artwork ofSheet(Drawing drawing, double strap, String title) {
    return artwork(
        title,
        areas("Sheet", GROUND, lines(drawing, Drawing.Layer.OUTLINE)),
        areas("Tracks", COPPER, lines(drawing, Drawing.Layer.CUTS)),
        tracks("Straps", STRAP, widened(drawing, Drawing.Layer.STRAPS, strap)),
        tracks("Return", RETURN, widened(drawing, Drawing.Layer.LINKS, strap)));
  }

  /** Centre lines, drawn as wide as their wire. */
  static Artwork ofWire(Drawing drawing, double width, String title) {
    return artwork(
        title,
        areas("Surface", GROUND, lines(drawing, Drawing.Layer.OUTLINE)),
        tracks("Wire", COPPER, widened(drawing, Drawing.Layer.WIRE, width)),
        tracks("Crossovers", BOTTOM, widened(drawing, Drawing.Layer.CROSSOVERS, width)));
  }

  private static Artwork artwork(String title, Artwork.Layer... layers) {
    Artwork.Layer ground = layers[0];
    Vec3 size = Points.concat(ground.rings()).bounds().size();
    return new Artwork(
        title + ", " + Units.format(size.x(), "m") + " by " + Units.format(size.y(), "m"),
        Stream.of(layers)
            .filter(layer -> !layer.rings().isEmpty() || !layer.tracks().isEmpty())
            .toList());
  }

  private static Artwork.Layer areas(String name, int argb, List<Points> rings) {
    return new Artwork.Layer(name, argb, rings, List.of());
  }

  private static Artwork.Layer tracks(String name, int argb, List<Artwork.Track> tracks) {
    return new Artwork.Layer(name, argb, List.of(), tracks);
  }

  private static Artwork.Track disc(Vec3 centre, double diameter) {
    return new Artwork.Track(Points.of(centre), diameter);
  }

  private static List<Artwork.Track> widened(Drawing drawing, Drawing.Layer layer, double width) {
    return lines(drawing, layer).stream().map(line -> new Artwork.Track(line, width)).toList();
  }

  private static List<Points> lines(Drawing drawing, Drawing.Layer layer) {
    Vec3 corner = drawing.bounds().min();
    return drawing.strokes().stream()
        .filter(stroke -> stroke.layer() == layer)
        .map(stroke -> from(corner, stroke.line()))
        .toList();
  }

  private static Points from(Vec3 corner, Polyline line) {
    return Points.of(line.points()).map(point -> point.minus(corner));
  }
}
