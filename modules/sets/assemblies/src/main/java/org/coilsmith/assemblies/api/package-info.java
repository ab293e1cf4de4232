/** Several coils that are designed, stored and driven together. */
@NullMarked
package org.coilsmith.assemblies.api;

import org.jspecify.annotations.NullMarked;
