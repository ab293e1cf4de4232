/** Currents, wires and what is asked of them. Everything is in SI units. */
@NullMarked
package org.coilsmith.api.coil;

import org.jspecify.annotations.NullMarked;
