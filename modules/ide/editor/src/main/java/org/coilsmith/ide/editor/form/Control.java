package org.coilsmith.ide.editor.form;

import javax.swing.JComponent;

/**
 * The part of a row that edits its value.
 *
 * @param refresh makes it show what the document now holds
 */
record Control(JComponent component, Runnable refresh) {}
