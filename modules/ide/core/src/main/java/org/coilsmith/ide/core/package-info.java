/** The parts of the main window that belong to no design: the theme and the About box. */
@NullMarked
package org.coilsmith.ide.core;

import org.jspecify.annotations.NullMarked;
