/** What single-current and multi-channel coils share. */
@NullMarked
package org.coilsmith.loops;

import org.jspecify.annotations.NullMarked;
