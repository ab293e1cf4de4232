package org.coilsmith.application.gui;

import javax.swing.JTextField;

/** Starts on the example of a new plug-in, which the command line has installed. */
final class PluginSession implements Session {
  @Override
  public void run() {
    JTextField beyond = Ui.named(JTextField.class, "objective.1.beyond");
    Ui.until("the written value", () -> beyond.getText().equals("250 mm"));
    // A key of a missing plug-in is shown too, so this checks that the plug-in's range is known.
    Ui.type("objective.1.penalty", "-1");
    Ui.see("more than 0");
    Ui.screenshot("plug-in-form");
  }

  @Override
  public void leave() {
    // The test kills the IDE, which spares the question about saving.
  }
}
