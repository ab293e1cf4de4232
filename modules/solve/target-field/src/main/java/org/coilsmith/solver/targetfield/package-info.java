/** Turner's target-field method, for currents on one cylinder about B0. */
@NullMarked
package org.coilsmith.solver.targetfield;

import org.jspecify.annotations.NullMarked;
