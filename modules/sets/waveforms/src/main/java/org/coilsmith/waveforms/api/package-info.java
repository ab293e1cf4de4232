/** Waveforms: what the coils are asked to play, against time. */
@NullMarked
package org.coilsmith.waveforms.api;

import org.jspecify.annotations.NullMarked;
