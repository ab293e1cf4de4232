/** One reader for each mesh file format. */
@NullMarked
package org.coilsmith.meshimport.formats;

import org.jspecify.annotations.NullMarked;
