package org.coilsmith.studies.store;

import java.util.Map;
import java.util.Optional;

/** A point's place in a study: its values, and either its design's id or why it has no design. */
public record Entry(Map<String, String> values, Optional<String> id, Optional<String> fault) {}
