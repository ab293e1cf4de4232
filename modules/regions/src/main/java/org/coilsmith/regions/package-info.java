/** Where fields are wanted, and which. */
@NullMarked
package org.coilsmith.regions;

import org.jspecify.annotations.NullMarked;
