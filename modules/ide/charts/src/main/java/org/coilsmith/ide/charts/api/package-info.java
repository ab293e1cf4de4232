/** Charts for use in any window. */
@NullMarked
package org.coilsmith.ide.charts.api;

import org.jspecify.annotations.NullMarked;
