/** Sets solved designs beside published figures. */
@NullMarked
package org.coilsmith.validation;

import org.jspecify.annotations.NullMarked;
