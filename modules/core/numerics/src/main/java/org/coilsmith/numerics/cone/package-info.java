/** The interior-point method behind {@link org.coilsmith.numerics.api.ConeProgram}. */
@NullMarked
package org.coilsmith.numerics.cone;

import org.jspecify.annotations.NullMarked;
