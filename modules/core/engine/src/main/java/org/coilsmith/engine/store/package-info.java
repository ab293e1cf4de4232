/** A run's folder on disk. */
@NullMarked
package org.coilsmith.engine.store;

import org.jspecify.annotations.NullMarked;
