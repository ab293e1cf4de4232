/** The editor of design files: its document, its tabs, and solving. */
@NullMarked
package org.coilsmith.ide.editor;

import org.jspecify.annotations.NullMarked;
