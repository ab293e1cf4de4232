/** The measure command, apart from the fit so that the IDE need not depend on the command line. */
@NullMarked
package org.coilsmith.measure.command;

import org.jspecify.annotations.NullMarked;
