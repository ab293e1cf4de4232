package org.coilsmith.ide.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JToolBar;
import org.coilsmith.ide.editor.toml.Entry;
import org.netbeans.core.spi.multiview.MultiViewElement;
import org.netbeans.core.spi.multiview.text.MultiViewEditorElement;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;

/** The Source tab of a design's editor. */
@MultiViewElement.Registration(
    mimeType = DesignDataObject.MIME,
    displayName = "Source",
    iconBase = DesignDataObject.ICON,
    preferredID = SourceTab.ID,
    persistenceType = TopComponent.PERSISTENCE_ONLY_OPENED,
    position = 200)
public final class SourceTab extends MultiViewEditorElement {
  static final String ID = "design.source";
  private static final long serialVersionUID = 1L;

  private final transient DesignModel model;

  private final transient JToolBar toolbar = new JToolBar();

  private final transient List<Runnable> watches = new ArrayList<>();

  public SourceTab(Lookup context) {
    super(context);
    model = Objects.requireNonNull(context.lookup(DesignDataObject.class)).model();

    toolbar.setFloatable(false);
  }

  @Override
  public JComponent getToolbarRepresentation() {
    return toolbar;
  }

  @Override
  public void componentOpened() {
    super.componentOpened();

    watches.add(
        model
            .revealed()
            .watch(
                path -> path.flatMap(model.toml()::find).map(Entry::start).ifPresent(this::goTo)));
    model.tabOpened();
  }

  @Override
  public void componentClosed() {
    if (!watches.isEmpty()) {
      watches.forEach(Runnable::run);
      watches.clear();
      model.tabClosed();
    }
    super.componentClosed();
  }

  @Override
  public void componentShowing() {
    super.componentShowing();
    model.checking().activate();
  }

  @Override
  public void componentActivated() {
    super.componentActivated();
    model.checking().activate();
  }

  private void goTo(int offset) {
    JEditorPane pane = getVisualRepresentation().isShowing() ? getEditorPane() : null;
    if (pane != null) {
      pane.setCaretPosition(Math.min(offset, pane.getDocument().getLength()));
    }
  }
}
