/** The files that every run gets. */
@NullMarked
package org.coilsmith.export.core;

import org.jspecify.annotations.NullMarked;
