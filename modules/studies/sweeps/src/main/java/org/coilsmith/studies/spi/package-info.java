/** The extension point that decides where the points of a study are solved. */
@NullMarked
package org.coilsmith.studies.spi;

import org.jspecify.annotations.NullMarked;
