package org.coilsmith.ide.core;

import java.awt.BorderLayout;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.coilsmith.ide.core.api.Labels;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.modules.ModuleInfo;
import org.openide.modules.Modules;
import org.openide.modules.Places;
import org.openide.util.ImageUtilities;

/** Help > About. */
@ActionID(category = "Help", id = "org.coilsmith.ide.core.AboutAction")
@ActionRegistration(displayName = "&About Coilsmith")
@ActionReference(path = "Menu/Help", position = 1500)
public final class AboutAction implements ActionListener {
  @Override
  public void actionPerformed(ActionEvent event) {
    ModuleInfo module = Modules.getDefault().ownerOf(AboutAction.class);
    Runtime runtime = Runtime.getRuntime();
    JTextArea facts =
        Labels.wrapping(
            String.join(
                "\n",
                "Version " + (module == null ? "unknown" : module.getSpecificationVersion()),
                "Java " + Runtime.version() + " on " + System.getProperty("os.name"),
                runtime.availableProcessors()
                    + " cores, up to "
                    + (runtime.maxMemory() >> 20)
                    + " MB of memory",
                "Settings, plug-ins and log: " + Places.getUserDirectory(),
                "",
                "Built on the Apache NetBeans Platform, with FlatLaf, JOGL, JFreeChart, OpenBLAS, EJML, Commons Math and JTS."));
    facts.setRows(8);
    facts.setBorder(BorderFactory.createEmptyBorder(12, 14, 0, 14));
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(
        new JLabel(ImageUtilities.loadImageIcon("org/netbeans/core/startup/splash.gif", true)),
        BorderLayout.NORTH);
    panel.add(facts);
    DialogDescriptor dialog = new DialogDescriptor(panel, "About Coilsmith");
    dialog.setOptions(new Object[] {NotifyDescriptor.CLOSED_OPTION});
    DialogDisplayer.getDefault().notify(dialog);
  }
}
