/** The non-linear method, and the encoding fields of Jia et al. that need it. */
@NullMarked
package org.coilsmith.solver.nonlinear;

import org.jspecify.annotations.NullMarked;
