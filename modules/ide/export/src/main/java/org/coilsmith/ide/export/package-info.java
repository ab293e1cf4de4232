/** The Export dialog. It names no exporter. */
@NullMarked
package org.coilsmith.ide.export;

import org.jspecify.annotations.NullMarked;
