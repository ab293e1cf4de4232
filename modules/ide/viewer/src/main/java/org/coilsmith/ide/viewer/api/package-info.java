/** Pictures of one coil, or of several side by side, for use in any window or dialog. */
@NullMarked
package org.coilsmith.ide.viewer.api;

import org.jspecify.annotations.NullMarked;
