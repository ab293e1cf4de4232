/** Joins closed loops into one continuous wire, and measures what a workshop needs to know. */
@NullMarked
package org.coilsmith.joining;

import org.jspecify.annotations.NullMarked;
