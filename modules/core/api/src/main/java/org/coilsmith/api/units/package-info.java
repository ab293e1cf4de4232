/** Physical values as users write and read them. Inside, everything is in SI units. */
@NullMarked
package org.coilsmith.api.units;

import org.jspecify.annotations.NullMarked;
