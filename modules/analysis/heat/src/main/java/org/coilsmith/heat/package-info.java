/** The temperature of the former, and designing against it. */
@NullMarked
package org.coilsmith.heat;

import org.jspecify.annotations.NullMarked;
