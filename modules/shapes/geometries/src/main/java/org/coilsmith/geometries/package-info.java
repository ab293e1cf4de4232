/** Surfaces made from a few dimensions, and the changes that any surface can be given. */
@NullMarked
package org.coilsmith.geometries;

import org.jspecify.annotations.NullMarked;
