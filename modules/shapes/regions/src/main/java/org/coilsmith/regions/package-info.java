/** The shapes of region, and how points are spread over them. */
@NullMarked
package org.coilsmith.regions;

import org.jspecify.annotations.NullMarked;
