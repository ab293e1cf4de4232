/** The wire's centre line as smooth curves for CAD. */
@NullMarked
package org.coilsmith.export.step;

import org.jspecify.annotations.NullMarked;
