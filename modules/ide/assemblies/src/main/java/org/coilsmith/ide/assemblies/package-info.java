/** The Assembly editor. */
@NullMarked
package org.coilsmith.ide.assemblies;

import org.jspecify.annotations.NullMarked;
