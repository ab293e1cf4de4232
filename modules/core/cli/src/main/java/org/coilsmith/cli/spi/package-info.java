/** How a plug-in adds a command to the command line. */
@NullMarked
package org.coilsmith.cli.spi;

import org.jspecify.annotations.NullMarked;
