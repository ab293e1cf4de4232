/** What an assembly's gradients do to the image, and the file that undoes it. */
@NullMarked
package org.coilsmith.distortion;

import org.jspecify.annotations.NullMarked;
