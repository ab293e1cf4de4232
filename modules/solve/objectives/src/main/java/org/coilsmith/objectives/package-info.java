/** What a design minimises: energy, power, wire length or peak current density. */
@NullMarked
package org.coilsmith.objectives;

import org.jspecify.annotations.NullMarked;
