/** Compares a built coil's measured field with its design. */
@NullMarked
package org.coilsmith.measurements.api;

import org.jspecify.annotations.NullMarked;
