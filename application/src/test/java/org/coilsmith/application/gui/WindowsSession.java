package org.coilsmith.application.gui;

import javax.swing.JTextField;

/** Solves the design that the IDE was started on. .ci/windows runs it under Wine. */
final class WindowsSession implements Session {
  @Override
  public void run() {
    Ui.inTree("coil", "Open");
    Ui.named(JTextField.class, "surface.1.diameter");
    Ui.click("Solve");
    Ui.seeInTree("Run 1 (met");
    Ui.screenshot("windows");
  }

  @Override
  public void leave() {
    Runtime.getRuntime().halt(0);
  }
}
