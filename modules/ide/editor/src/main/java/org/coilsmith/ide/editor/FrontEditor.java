package org.coilsmith.ide.editor;

import java.awt.EventQueue;
import java.util.List;
import java.util.stream.Stream;
import org.coilsmith.ide.core.api.Workspace;
import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Keeps the form of another design from standing in front of the current one. */
@OnShowing
public final class FrontEditor implements Runnable {
  @Override
  public void run() {
    // Later, since the change may come from the window system while it moves an editor.
    Workspace.activeDesign().watch(unused -> EventQueue.invokeLater(FrontEditor::follow));
  }

  private static void follow() {
    List<DesignDataObject> inFront =
        TopComponent.getRegistry().getOpened().stream()
            .filter(
                window ->
                    window.isShowing()
                        && WindowManager.getDefault().isOpenedEditorTopComponent(window))
            .flatMap(window -> Stream.ofNullable(window.getLookup().lookup(DesignDataObject.class)))
            .toList();
    if (Workspace.activeDesign().get().orElse(null) instanceof DesignDataObject current
        && current.isValid()
        && !inFront.isEmpty()
        && !inFront.contains(current)) {
      current.reveal();
    }
  }
}
