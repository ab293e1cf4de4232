/** Field maps from the command line and as exporters. */
@NullMarked
package org.coilsmith.export.maps;

import org.jspecify.annotations.NullMarked;
