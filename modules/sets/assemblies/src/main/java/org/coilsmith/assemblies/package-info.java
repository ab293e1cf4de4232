/** Reads, solves, checks and stores assemblies. */
@NullMarked
package org.coilsmith.assemblies;

import org.jspecify.annotations.NullMarked;
