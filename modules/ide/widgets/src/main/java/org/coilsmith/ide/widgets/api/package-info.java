/** Swing parts that the result windows share. Use them on the event thread. */
@NullMarked
package org.coilsmith.ide.widgets.api;

import org.jspecify.annotations.NullMarked;
