/** Dense and sparse algebra, optimisers and parallel loops. Nothing here knows of coils. */
@NullMarked
package org.coilsmith.numerics.api;

import org.jspecify.annotations.NullMarked;
