/** The keys that every shape of surface takes: placing, remeshing and cutting. */
@NullMarked
package org.coilsmith.geometries.modifiers;

import org.jspecify.annotations.NullMarked;
