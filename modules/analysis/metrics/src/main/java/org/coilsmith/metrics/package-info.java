/** The figures that every design gets. */
@NullMarked
package org.coilsmith.metrics;

import org.jspecify.annotations.NullMarked;
