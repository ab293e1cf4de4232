/** Field maps made with a probe. */
@NullMarked
package org.coilsmith.measurements.probe;

import org.jspecify.annotations.NullMarked;
