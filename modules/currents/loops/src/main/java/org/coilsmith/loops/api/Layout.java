package org.coilsmith.loops.api;

import java.util.List;
import java.util.Optional;
import org.coilsmith.api.coil.WireSection;

/**
 * The channels of one [[coil]] table.
 *
 * @param wire the conductor, if the source knows it; one given under [winding] takes its place
 */
public record Layout(List<Channel> channels, Optional<WireSection> wire) {
  public Layout {
    channels = List.copyOf(channels);
  }
}
