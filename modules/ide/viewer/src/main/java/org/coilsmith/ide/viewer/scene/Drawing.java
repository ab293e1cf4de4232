package org.coilsmith.ide.viewer.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.result.Marker;
import org.coilsmith.pictures.api.ColourScale;
import org.coilsmith.pictures.api.Measure;

/**
 * A model in one look.
 *
 * @param items what is drawn
 * @param kept every batch that is worth keeping uploaded
 * @param outline points that span what is drawn, to fit the camera to
 * @param cutAt how much nearer than the middle the cut lies, in metres
 */
public record Drawing(
    Axis axis,
    List<Item> items,
    List<Batch> kept,
    List<Marker> markers,
    Points outline,
    boolean cutAway,
    double cutAt) {
  private static final int OUTLINE_POINTS = 1500;

  /** A batch, its style, and the object that it is part of. */
  public record Item(String layer, Batch batch, Style style) {
    Item with(Style other) {
      return new Item(layer, batch, other);
    }
  }

  /** The models in a look, with one colour scale for each measure among them all. */
  public static List<Drawing> of(List<Model> models, Look look) {
    List<List<Item>> all = models.stream().map(model -> items(model, look)).toList();
    Map<Measure, ColourScale> scales = new HashMap<>();
    all.stream()
        .flatMap(List::stream)
        .flatMap(item -> item.style.scale().stream())
        .forEach(scale -> scales.merge(scale.measure(), scale, ColourScale::union));
    Points outline =
        Points.concat(all.stream().flatMap(List::stream).map(item -> some(item.batch)).toList());
    return IntStream.range(0, models.size())
        .mapToObj(
            i ->
                new Drawing(
                    models.get(i).axis(),
                    all.get(i).stream()
                        .map(
                            item ->
                                item.with(
                                    item.style.withScale(
                                        item.style.scale().map(own -> scales.get(own.measure())))))
                        .toList(),
                    models.get(i).parts().stream().map(Part::batch).toList(),
                    look.has(Look.MARKERS) ? models.get(i).markers() : List.of(),
                    outline,
                    look.has(Look.CUT_AWAY),
                    0))
        .toList();
  }

  /** The same with further markers, ahead of its own. */
  public Drawing marking(List<Marker> more) {
    return new Drawing(
        axis,
        items,
        kept,
        Stream.concat(more.stream(), markers.stream()).toList(),
        outline,
        cutAway,
        cutAt);
  }

  /** The same with its cut elsewhere, and each style changed. */
  public Drawing adjusted(double cut, UnaryOperator<Style> restyled) {
    return new Drawing(
        axis,
        items.stream().map(item -> item.with(restyled.apply(item.style))).toList(),
        kept,
        markers,
        outline,
        cutAway,
        cut);
  }

  /** That of the most solid thing in a layer; empty if nothing of it is drawn. */
  public OptionalDouble opacity(String layer) {
    return items.stream()
        .filter(item -> item.layer.equals(layer))
        .mapToDouble(item -> item.style.opacity())
        .max();
  }

  /**
   * The same with these opacities of layers. What is fainter than the rest of its layer stays so.
   */
  public Drawing faded(Map<String, Double> opacities) {
    UnaryOperator<Item> fade =
        item ->
            Optional.ofNullable(opacities.get(item.layer))
                .map(
                    wanted ->
                        item.with(
                            item.style.withOpacity(
                                wanted
                                    * (item.style.opacity() / opacity(item.layer).orElseThrow()))))
                .orElse(item);
    return new Drawing(
        axis, items.stream().map(fade).toList(), kept, markers, outline, cutAway, cutAt);
  }

  /** The colour scales in use. */
  public List<ColourScale> scales() {
    return items.stream().flatMap(item -> item.style.scale().stream()).distinct().toList();
  }

  private static List<Item> items(Model model, Look look) {
    return model.parts().stream()
        .filter(part -> look.has(part.layer()) && part.batch().indices().length > 0)
        .flatMap(
            part ->
                part
                    .style()
                    .apply(look)
                    .map(style -> new Item(part.layer(), part.batch(), style))
                    .stream())
        .toList();
  }

  private static Points some(Batch batch) {
    int count = Math.min(OUTLINE_POINTS, batch.vertexCount());
    // A stride of the golden ratio meets no pattern in the order of the vertices.
    return Points.generate(
        count,
        i ->
            batch.position(
                count == batch.vertexCount()
                    ? i
                    : (int) (i * 0.6180339887498949 % 1 * batch.vertexCount())));
  }
}
