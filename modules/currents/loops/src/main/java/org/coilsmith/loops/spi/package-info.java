/** The extension point for coils whose wires are fixed. */
@NullMarked
package org.coilsmith.loops.spi;

import org.jspecify.annotations.NullMarked;
