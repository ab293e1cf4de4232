/** The 3D, unrolled and field map windows, and their controls. */
@NullMarked
package org.coilsmith.ide.viewer;

import org.jspecify.annotations.NullMarked;
