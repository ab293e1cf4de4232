/** The Figures, Charts and Convergence windows. */
@NullMarked
package org.coilsmith.ide.charts;

import org.jspecify.annotations.NullMarked;
