/** The Compare window. */
@NullMarked
package org.coilsmith.ide.compare;

import org.jspecify.annotations.NullMarked;
