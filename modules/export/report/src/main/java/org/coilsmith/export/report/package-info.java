/** A run as one HTML file. */
@NullMarked
package org.coilsmith.export.report;

import org.jspecify.annotations.NullMarked;
