/** The shapes of region, and how points are spread over them. */
@NullMarked
package org.coilsmith.regions.shapes;

import org.jspecify.annotations.NullMarked;
