/** Resistance and inductance against frequency, with skin and proximity effects. */
@NullMarked
package org.coilsmith.impedance;

import org.jspecify.annotations.NullMarked;
