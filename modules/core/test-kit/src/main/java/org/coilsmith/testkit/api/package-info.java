/** Checks for a plug-in's own tests. They need no test framework, and throw AssertionError. */
@NullMarked
package org.coilsmith.testkit.api;

import org.jspecify.annotations.NullMarked;
