/** Limits on a coil: its current, current density, inductance, spacing, symmetry and torque. */
@NullMarked
package org.coilsmith.constraints;

import org.jspecify.annotations.NullMarked;
