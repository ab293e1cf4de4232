/** The generated shapes of surface. */
@NullMarked
package org.coilsmith.geometries.shapes;

import org.jspecify.annotations.NullMarked;
