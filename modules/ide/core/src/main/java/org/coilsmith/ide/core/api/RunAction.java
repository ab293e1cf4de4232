package org.coilsmith.ide.core.api;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.function.Consumer;

/** An action on the run that is selected in the Projects window, which it first opens. */
public abstract class RunAction implements ActionListener {
  private final RunFolder run;
  private final Consumer<OpenRun> action;

  /** The action is called on the event thread. */
  protected RunAction(RunFolder run, Consumer<OpenRun> action) {
    this.run = run;
    this.action = action;
  }

  @Override
  public final void actionPerformed(ActionEvent event) {
    run.open(action);
  }
}
