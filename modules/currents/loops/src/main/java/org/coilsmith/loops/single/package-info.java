/** Coaxial loops that carry one current: [[loops]]. */
@NullMarked
package org.coilsmith.loops.single;

import org.jspecify.annotations.NullMarked;
