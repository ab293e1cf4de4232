/** Reads designs, solves them, and stores the runs. It names no plug-in. */
@NullMarked
package org.coilsmith.engine.api;

import org.jspecify.annotations.NullMarked;
