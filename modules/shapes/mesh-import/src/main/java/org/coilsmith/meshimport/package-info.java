/** Surfaces that come from mesh files. */
@NullMarked
package org.coilsmith.meshimport;

import org.jspecify.annotations.NullMarked;
