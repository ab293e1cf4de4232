/** {@code coilsmith sweep}. */
@NullMarked
package org.coilsmith.studies.cli;

import org.jspecify.annotations.NullMarked;
