/** The electric field that a coil induces in a subject. */
@NullMarked
package org.coilsmith.stimulation;

import org.jspecify.annotations.NullMarked;
