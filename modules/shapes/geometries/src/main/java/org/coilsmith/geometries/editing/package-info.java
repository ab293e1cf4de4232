/** Operations that change the triangles of a surface: remeshing, cutting and joining. */
@NullMarked
package org.coilsmith.geometries.editing;

import org.jspecify.annotations.NullMarked;
