/** Circular loops with exact fields, and channels made of wires. Everything is in SI units. */
@NullMarked
package org.coilsmith.loops.api;

import org.jspecify.annotations.NullMarked;
