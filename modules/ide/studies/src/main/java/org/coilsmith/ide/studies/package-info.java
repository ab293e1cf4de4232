/** The Study editor and the Measurement window. */
@NullMarked
package org.coilsmith.ide.studies;

import org.jspecify.annotations.NullMarked;
