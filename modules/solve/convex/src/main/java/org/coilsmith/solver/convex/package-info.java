/** The convex method: least cost under hard limits, by an interior-point cone solver. */
@NullMarked
package org.coilsmith.solver.convex;

import org.jspecify.annotations.NullMarked;
