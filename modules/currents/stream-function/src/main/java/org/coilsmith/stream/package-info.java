/** Current as a stream function on the design's surfaces. */
@NullMarked
package org.coilsmith.stream;

import org.jspecify.annotations.NullMarked;
