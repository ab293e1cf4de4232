/** A study's folder and its files. */
@NullMarked
package org.coilsmith.studies.store;

import org.jspecify.annotations.NullMarked;
