/** Coils with fixed wires and one or several currents: [[coil]] and [[current-set]]. */
@NullMarked
package org.coilsmith.loops.channels;

import org.jspecify.annotations.NullMarked;
