/** How another module shows its runs. */
@NullMarked
package org.coilsmith.ide.compare.api;

import org.jspecify.annotations.NullMarked;
