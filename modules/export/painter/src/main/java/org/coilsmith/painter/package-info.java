/** Pictures of 3D scenes without OpenGL. Only the module's friends may use it. */
@NullMarked
package org.coilsmith.painter;

import org.jspecify.annotations.NullMarked;
