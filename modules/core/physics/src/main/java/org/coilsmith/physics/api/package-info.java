/** Fields, inductances and wires of currents in free space, at DC and in SI units. */
@NullMarked
package org.coilsmith.physics.api;

import org.jspecify.annotations.NullMarked;
