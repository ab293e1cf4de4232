/** The extension points of assemblies. */
@NullMarked
package org.coilsmith.assemblies.spi;

import org.jspecify.annotations.NullMarked;
