/** A non-uniform main field, and the Lorentz force in it. */
@NullMarked
package org.coilsmith.force;

import org.jspecify.annotations.NullMarked;
