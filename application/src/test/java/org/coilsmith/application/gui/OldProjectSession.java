package org.coilsmith.application.gui;

import javax.swing.JTable;

/** Starts in an earlier release's project, on a design that needs that release's plug-in. */
final class OldProjectSession implements Session {
  @Override
  public void run() {
    new PluginSession().run();
    Ui.inTree("joined", "Open");
    Ui.seeInTree("Run 1 (met)");
    Ui.inTree("strength", "Open");
    Ui.find("the study's points", JTable.class, table -> Ui.cells(table).contains("20 mT/m"));
  }

  @Override
  public void leave() {
    // The test kills the IDE, which spares the question about saving.
  }
}
