package org.coilsmith.api.design;

import java.nio.file.Path;
import java.util.Map;
import org.coilsmith.api.io.Place;

/**
 * Where written values came from.
 *
 * @param file the design file, to which paths are relative; it need not exist
 * @param places of the keys, by dotted path
 */
public record Source(Path file, Map<String, Place> places) {
  /** The place of a key, or else of the nearest table around it. */
  public Place place(String key) {
    for (String path = key;
        !path.isEmpty();
        path = path.substring(0, Math.max(0, path.lastIndexOf('.')))) {
      Place known = places.get(path);
      if (known != null) {
        return new Place(known.file(), known.line(), known.column(), key);
      }
    }
    return new Place(file.toString(), 0, 0, key);
  }
}
