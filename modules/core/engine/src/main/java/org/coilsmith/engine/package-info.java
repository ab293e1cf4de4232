/** The stages of a run. */
@NullMarked
package org.coilsmith.engine;

import org.jspecify.annotations.NullMarked;
