/** How exactly a coil must be built, by Monte Carlo. */
@NullMarked
package org.coilsmith.tolerance;

import org.jspecify.annotations.NullMarked;
