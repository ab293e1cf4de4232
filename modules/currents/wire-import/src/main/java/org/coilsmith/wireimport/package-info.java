/** Reads coils that were drawn elsewhere: wire paths, tables of loops and FastHenry input. */
@NullMarked
package org.coilsmith.wireimport;

import org.jspecify.annotations.NullMarked;
