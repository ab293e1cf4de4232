/** Integrals over triangles and segments, and the operators assembled from them. */
@NullMarked
package org.coilsmith.physics;

import org.jspecify.annotations.NullMarked;
