/**
 * Sweeps and searches over the keys of a design. Start at {@link org.coilsmith.studies.api.Study}.
 */
@NullMarked
package org.coilsmith.studies.api;

import org.jspecify.annotations.NullMarked;
