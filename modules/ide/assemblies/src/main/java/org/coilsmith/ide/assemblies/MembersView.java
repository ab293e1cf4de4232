package org.coilsmith.ide.assemblies;

import java.awt.BorderLayout;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.viewer.api.SceneViews;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.pictures.api.WireLook;

/** All members in one 3D view, with a box for each that has its colour and shows or hides it. */
final class MembersView extends JPanel {
  private final Bar boxes = new Bar();
  private final SceneViews scene = new SceneViews();
  private final Set<String> hidden = new HashSet<>();

  MembersView() {
    super(new BorderLayout());
    scene.setName("assembly.scene");
    add(boxes, BorderLayout.NORTH);
    add(scene);
  }

  void show(AssemblyRun set) {
    boxes.removeAll();
    hidden.retainAll(set.members().stream().map(Member::name).toList());
    if (hidden.size() == set.members().size()) {
      hidden.clear();
    }
    for (int k = 0; k < set.members().size(); k++) {
      String name = set.members().get(k).name();
      WireLook look = WireLook.byChannel(new WirePath(Points.EMPTY, k, 0));
      JCheckBox box = new JCheckBox(name, !hidden.contains(name));
      box.setName("assembly.show." + name);
      box.setToolTipText(look.name());
      box.setBorderPainted(true);
      box.setBorder(
          BorderFactory.createCompoundBorder(
              BorderFactory.createMatteBorder(0, 0, 3, 0, look.colour()),
              BorderFactory.createEmptyBorder(2, 2, 2, 8)));
      box.addActionListener(
          event -> {
            // A view needs something to frame.
            box.setSelected(box.isSelected() || hidden.size() == set.members().size() - 1);
            if (box.isSelected() ? hidden.remove(name) : hidden.add(name)) {
              draw(set);
            }
          });
      boxes.add(box);
    }
    boxes.revalidate();
    boxes.repaint();
    draw(set);
  }

  private void draw(AssemblyRun set) {
    Set<String> off = Set.copyOf(hidden);
    scene.show(
        List.of(
            new OpenRun(
                set.name(),
                Optional.empty(),
                Optional.empty(),
                set.overview(member -> !off.contains(member.name())))));
  }
}
