/** What fabrication exporters share with the joiner: the carrying surface, and lobes as spirals. */
@NullMarked
package org.coilsmith.joining.api;

import org.jspecify.annotations.NullMarked;
