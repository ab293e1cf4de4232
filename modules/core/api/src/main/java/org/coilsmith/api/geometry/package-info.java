/** Points, meshes and searches on them. Lengths are in metres. */
@NullMarked
package org.coilsmith.api.geometry;

import org.jspecify.annotations.NullMarked;
