/** Reading what users bring, telling them what is wrong with it, and writing files safely. */
@NullMarked
package org.coilsmith.api.io;

import org.jspecify.annotations.NullMarked;
