/** What can be asked of a coil: targets, shields, objectives and constraints. */
@NullMarked
package org.coilsmith.objectives;

import org.jspecify.annotations.NullMarked;
