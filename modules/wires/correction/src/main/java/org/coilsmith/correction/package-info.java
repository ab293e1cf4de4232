/** Smooths the contours, and moves them on the surface until the wires meet the specification. */
@NullMarked
package org.coilsmith.correction;

import org.jspecify.annotations.NullMarked;
