/** What the launcher's shell script does elsewhere, and cmd cannot do well. */
@NullMarked
package org.coilsmith.cli.windows;

import org.jspecify.annotations.NullMarked;
