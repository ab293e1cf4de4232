/** Linear iron, folded into the field and inductance of any current. */
@NullMarked
package org.coilsmith.magnet.iron;

import org.jspecify.annotations.NullMarked;
