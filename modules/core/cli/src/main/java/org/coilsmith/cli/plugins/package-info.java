/** Installs plug-ins in the user directory, loads them, and starts new ones. */
@NullMarked
package org.coilsmith.cli.plugins;

import org.jspecify.annotations.NullMarked;
