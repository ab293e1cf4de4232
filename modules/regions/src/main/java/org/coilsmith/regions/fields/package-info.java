/** The kinds of target beyond a single formula. */
@NullMarked
package org.coilsmith.regions.fields;

import org.jspecify.annotations.NullMarked;
