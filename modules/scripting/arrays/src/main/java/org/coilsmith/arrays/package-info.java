/** A run as plain arrays, for MATLAB and NumPy. */
@NullMarked
package org.coilsmith.arrays;

import org.jspecify.annotations.NullMarked;
