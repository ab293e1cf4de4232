/**
 * What the IDE's windows share: the shown run, background work, the theme and safe labels. Use it
 * on the event thread unless a method says otherwise.
 */
@NullMarked
package org.coilsmith.ide.core.api;

import org.jspecify.annotations.NullMarked;
