package org.coilsmith.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.coilsmith.spi.Provisional;

/**
 * A change to a missed design that has been tried, and gives a run that is met.
 *
 * @param text what it does, for people
 * @param set the new values by dotted key, as --set takes them
 */
@Provisional
public record Advice(String text, Map<String, String> set) {
  public Advice {
    set = Collections.unmodifiableMap(new LinkedHashMap<>(set));
  }
}
