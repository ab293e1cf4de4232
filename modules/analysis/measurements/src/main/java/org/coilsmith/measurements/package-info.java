/** Fits a coil's simulated field to a measured map. */
@NullMarked
package org.coilsmith.measurements;

import org.jspecify.annotations.NullMarked;
