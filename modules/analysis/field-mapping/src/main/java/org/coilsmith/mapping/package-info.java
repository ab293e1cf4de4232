/** Field maps from the command line and as exporters. */
@NullMarked
package org.coilsmith.mapping;

import org.jspecify.annotations.NullMarked;
