/** Reads studies, and runs them as sweeps or searches. */
@NullMarked
package org.coilsmith.studies;

import org.jspecify.annotations.NullMarked;
