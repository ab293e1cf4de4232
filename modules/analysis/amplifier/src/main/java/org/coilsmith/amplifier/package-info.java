/** The amplifier that drives the coil, and the conductor that carries its current. */
@NullMarked
package org.coilsmith.amplifier;

import org.jspecify.annotations.NullMarked;
