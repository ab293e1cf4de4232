/** Eddy currents in thin conducting surfaces. */
@NullMarked
package org.coilsmith.eddy;

import org.jspecify.annotations.NullMarked;
