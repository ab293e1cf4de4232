/** A stream function of Argyris elements on flat surfaces, after Jia, Liu and Korvink. */
@NullMarked
package org.coilsmith.argyris;

import org.jspecify.annotations.NullMarked;
