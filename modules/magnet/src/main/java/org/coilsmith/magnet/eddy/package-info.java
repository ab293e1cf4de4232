/** Eddy currents in thin conducting surfaces. */
@NullMarked
package org.coilsmith.magnet.eddy;

import org.jspecify.annotations.NullMarked;
