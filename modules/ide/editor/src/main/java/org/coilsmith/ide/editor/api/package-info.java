/** The generated form, for dialogs that ask for an extension's parameters. */
@NullMarked
package org.coilsmith.ide.editor.api;

import org.jspecify.annotations.NullMarked;
