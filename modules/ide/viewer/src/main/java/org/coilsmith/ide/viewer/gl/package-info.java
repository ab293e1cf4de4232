/**
 * OpenGL, on one thread of its own and off screen. The event thread only shows finished images, so
 * a slow driver cannot stall it, and windows can be undocked without losing what was uploaded.
 */
@NullMarked
package org.coilsmith.ide.viewer.gl;

import org.jspecify.annotations.NullMarked;
