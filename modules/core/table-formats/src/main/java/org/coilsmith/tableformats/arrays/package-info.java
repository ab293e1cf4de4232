/** The arrays of NumPy and MATLAB files, and how they make a table. */
@NullMarked
package org.coilsmith.tableformats.arrays;

import org.jspecify.annotations.NullMarked;
