package org.coilsmith.ide.project.create;

import java.awt.BorderLayout;
import java.awt.Component;
import javax.swing.JPanel;
import javax.swing.event.ChangeListener;
import org.openide.WizardDescriptor;
import org.openide.util.ChangeSupport;
import org.openide.util.HelpCtx;

/** One page of a wizard. */
abstract class Step implements WizardDescriptor.Panel<WizardDescriptor> {
  final JPanel panel = new JPanel(new BorderLayout(12, 8));
  private final ChangeSupport changes = new ChangeSupport(this);

  Step(String title) {
    panel.setName(title);
  }

  /** Has the wizard ask {@link #isValid} again. */
  final void changed() {
    changes.fireChange();
  }

  @Override
  public Component getComponent() {
    return panel;
  }

  @Override
  public HelpCtx getHelp() {
    return HelpCtx.DEFAULT_HELP;
  }

  @Override
  public void readSettings(WizardDescriptor wizard) {}

  @Override
  public void storeSettings(WizardDescriptor wizard) {}

  @Override
  public void addChangeListener(ChangeListener listener) {
    changes.addChangeListener(listener);
  }

  @Override
  public void removeChangeListener(ChangeListener listener) {
    changes.removeChangeListener(listener);
  }
}
