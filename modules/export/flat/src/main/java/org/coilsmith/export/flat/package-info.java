/**
 * Plates, cylinders and cones laid flat at true scale: drawings, copper sheet and circuit boards.
 */
@NullMarked
package org.coilsmith.export.flat;

import org.jspecify.annotations.NullMarked;
