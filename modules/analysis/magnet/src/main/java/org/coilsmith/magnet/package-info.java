/** What iron and eddy currents share: where things are, and integrals over faces. */
@NullMarked
package org.coilsmith.magnet;

import org.jspecify.annotations.NullMarked;
