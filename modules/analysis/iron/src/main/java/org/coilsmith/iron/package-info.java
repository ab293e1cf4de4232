/** Linear iron, folded into the field and inductance of any current. */
@NullMarked
package org.coilsmith.iron;

import org.jspecify.annotations.NullMarked;
