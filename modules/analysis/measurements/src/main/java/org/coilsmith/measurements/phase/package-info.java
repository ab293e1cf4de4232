/** Field maps from the phase of gradient-echo images. */
@NullMarked
package org.coilsmith.measurements.phase;

import org.jspecify.annotations.NullMarked;
