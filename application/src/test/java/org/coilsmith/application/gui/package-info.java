/** Tests that start the assembled IDE as a user does, and work it from inside. */
@NullMarked
package org.coilsmith.application.gui;

import org.jspecify.annotations.NullMarked;
