/** The field of a finished coil on lines, planes and grids, and as spherical harmonics. */
@NullMarked
package org.coilsmith.mapping.api;

import org.jspecify.annotations.NullMarked;
