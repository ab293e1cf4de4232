/** The optimisation problem. Objectives and constraints describe it as terms; solvers solve it. */
@NullMarked
package org.coilsmith.api.problem;

import org.jspecify.annotations.NullMarked;
