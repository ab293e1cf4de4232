/**
 * What the declared parameters mean for a given text: its rows in the form, and its completions.
 * Free of Swing.
 */
@NullMarked
package org.coilsmith.ide.editor.schema;

import org.jspecify.annotations.NullMarked;
