/** Finds where a quantity peaks over a continuous region. */
@NullMarked
package org.coilsmith.engine.survey;

import org.jspecify.annotations.NullMarked;
