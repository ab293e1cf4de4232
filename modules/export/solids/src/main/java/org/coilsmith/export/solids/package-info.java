/** The conductor and its grooved former as closed solids, in STL and 3MF. */
@NullMarked
package org.coilsmith.export.solids;

import org.jspecify.annotations.NullMarked;
