/** The regularised least-squares method of Poole and Bowtell. */
@NullMarked
package org.coilsmith.solver.leastsquares;

import org.jspecify.annotations.NullMarked;
