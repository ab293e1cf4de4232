/** The form, which is generated from declared parameters and edits TOML text in place. */
@NullMarked
package org.coilsmith.ide.editor.form;

import org.jspecify.annotations.NullMarked;
