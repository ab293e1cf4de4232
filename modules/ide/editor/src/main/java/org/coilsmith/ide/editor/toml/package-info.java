/** Reads and edits TOML as text, so that comments, order and spacing survive. Free of Swing. */
@NullMarked
package org.coilsmith.ide.editor.toml;

import org.jspecify.annotations.NullMarked;
