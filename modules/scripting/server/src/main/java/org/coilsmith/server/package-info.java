/** The long-lived process behind the Python package. */
@NullMarked
package org.coilsmith.server;

import org.jspecify.annotations.NullMarked;
