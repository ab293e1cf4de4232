package org.coilsmith.ide.core;

import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import javax.swing.ButtonGroup;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import org.coilsmith.ide.core.api.Theme;
import org.openide.DialogDisplayer;
import org.openide.LifecycleManager;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbPreferences;
import org.openide.util.actions.Presenter;

/** View > Theme. */
@ActionID(category = "View", id = "org.coilsmith.ide.core.ThemeMenu")
@ActionRegistration(displayName = "Theme", lazy = false)
@ActionReference(path = "Menu/View", position = 400)
public final class ThemeMenu extends AbstractAction implements Presenter.Menu {
  public ThemeMenu() {
    super("Switch Theme");
  }

  /** The text editor's colours, which the platform does not tie to the theme. Used by the layer. */
  public static String editorProfile() {
    return Theme.isDark() ? "FlatLaf Dark" : "FlatLaf Light";
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    choose(!Theme.isDark());
  }

  @Override
  public JMenuItem getMenuPresenter() {
    JMenu menu = new JMenu("Theme");
    ButtonGroup group = new ButtonGroup();
    for (boolean dark : new boolean[] {false, true}) {
      JMenuItem item = new JRadioButtonMenuItem(dark ? "Dark" : "Light", dark == Theme.isDark());
      item.addActionListener(event -> choose(dark));
      group.add(item);
      menu.add(item);
    }
    return menu;
  }

  private static void choose(boolean dark) {
    NbPreferences.root()
        .node("laf")
        .put("laf", "com.formdev.flatlaf." + (dark ? "FlatDarkLaf" : "FlatLightLaf"));
    NotifyDescriptor question =
        new NotifyDescriptor.Confirmation(
            "The theme changes when Coilsmith next starts. Restart it now?",
            "Theme",
            NotifyDescriptor.YES_NO_OPTION);
    if (dark != Theme.isDark()
        && NotifyDescriptor.YES_OPTION.equals(DialogDisplayer.getDefault().notify(question))) {
      LifecycleManager.getDefault().markForRestart();
      LifecycleManager.getDefault().exit();
    }
  }
}
