/**
 * Charts and flat pictures as plain data, and their painting with Java 2D. It needs no display, so
 * the command line, the report and the IDE draw the same things.
 */
@NullMarked
package org.coilsmith.pictures.api;

import org.jspecify.annotations.NullMarked;
