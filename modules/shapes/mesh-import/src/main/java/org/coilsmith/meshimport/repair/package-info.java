/** Makes an oriented manifold of triangles as they come. */
@NullMarked
package org.coilsmith.meshimport.repair;

import org.jspecify.annotations.NullMarked;
