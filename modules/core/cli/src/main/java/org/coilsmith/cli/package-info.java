/** The command line. */
@NullMarked
package org.coilsmith.cli;

import org.jspecify.annotations.NullMarked;
