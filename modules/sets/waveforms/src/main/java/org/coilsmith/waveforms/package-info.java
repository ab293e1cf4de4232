/** Readers of waveforms. */
@NullMarked
package org.coilsmith.waveforms;

import org.jspecify.annotations.NullMarked;
