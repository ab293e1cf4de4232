/**
 * Algorithms and notations that know nothing of coils, for Coilsmith's own modules. Only friends
 * may use them.
 */
@NullMarked
package org.coilsmith.algorithms;

import org.jspecify.annotations.NullMarked;
