/** Measures of speed and memory. */
@NullMarked
package org.coilsmith.benchmark;

import org.jspecify.annotations.NullMarked;
