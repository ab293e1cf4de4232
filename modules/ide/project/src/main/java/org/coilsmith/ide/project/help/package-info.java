/** The manual inside the IDE. */
@NullMarked
package org.coilsmith.ide.project.help;

import org.jspecify.annotations.NullMarked;
