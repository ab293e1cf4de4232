/** NIfTI images, which phase maps are read from too. */
@NullMarked
package org.coilsmith.tableformats.images;

import org.jspecify.annotations.NullMarked;
