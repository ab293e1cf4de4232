package org.coilsmith.ide.viewer.scene;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.result.Marker;

/**
 * Everything that the 3D view can draw of one run or preview.
 *
 * @param axis the direction of B0
 * @param upright the axis that is up in the first view
 * @param layers the layers and switches, and whether each is on at first
 * @param colourings what the surface can be coloured by
 */
public record Model(
    Axis axis,
    Axis upright,
    List<Part> parts,
    List<Marker> markers,
    Map<String, Boolean> layers,
    List<String> colourings) {
  /** The same with further parts, in layers that it has already. */
  public Model with(List<Part> more) {
    return new Model(
        axis,
        upright,
        Stream.concat(parts.stream(), more.stream()).toList(),
        markers,
        layers,
        colourings);
  }
}
