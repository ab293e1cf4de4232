/** Workbooks, arrays and images as tables. */
@NullMarked
package org.coilsmith.tableformats;

import org.jspecify.annotations.NullMarked;
