/** What the 3D view draws, as immutable arrays that are built off the event thread. */
@NullMarked
package org.coilsmith.ide.viewer.scene;

import org.jspecify.annotations.NullMarked;
