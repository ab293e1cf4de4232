/** What the command line needs of JOGL. */
@NullMarked
package org.coilsmith.libs.jogl;

import org.jspecify.annotations.NullMarked;
