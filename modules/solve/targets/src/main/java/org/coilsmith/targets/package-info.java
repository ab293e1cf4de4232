/** The fields that a design can ask for in a region, and the shield that asks for none. */
@NullMarked
package org.coilsmith.targets;

import org.jspecify.annotations.NullMarked;
