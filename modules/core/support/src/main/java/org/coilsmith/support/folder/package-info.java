/** The one way in which commands and the IDE put results into a folder. */
@NullMarked
package org.coilsmith.support.folder;

import org.jspecify.annotations.NullMarked;
