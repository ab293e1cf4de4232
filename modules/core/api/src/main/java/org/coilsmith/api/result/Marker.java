package org.coilsmith.api.result;

import org.coilsmith.api.geometry.Vec3;

/**
 * A place to point out in the 3D view, such as the tightest spacing or a bend that is too sharp.
 */
public record Marker(String label, Vec3 position, boolean fault) implements Finding {}
