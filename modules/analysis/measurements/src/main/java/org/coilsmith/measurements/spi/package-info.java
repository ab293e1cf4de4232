/** The extension point for ways of measuring a built coil's field. */
@NullMarked
package org.coilsmith.measurements.spi;

import org.jspecify.annotations.NullMarked;
