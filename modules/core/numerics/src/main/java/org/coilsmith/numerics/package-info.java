/** The libraries behind the dense algebra. */
@NullMarked
package org.coilsmith.numerics;

import org.jspecify.annotations.NullMarked;
