package org.coilsmith.ide.editor;

import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JToolBar;
import org.coilsmith.ide.editor.toml.Entry;
import org.jspecify.annotations.Nullable;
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

  // The platform restores this tab by serialisation, which runs no initialiser.
  private transient @Nullable JToolBar toolbar;
  private transient @Nullable Runnable stopWatching;

  public SourceTab(Lookup context) {
    super(context);
  }

  private DesignModel model() {
    return Objects.requireNonNull(getLookup().lookup(DesignDataObject.class)).model();
  }

  @Override
  public JComponent getToolbarRepresentation() {
    if (toolbar == null) {
      toolbar = new JToolBar();
      toolbar.setFloatable(false);
    }
    return toolbar;
  }

  @Override
  public void componentOpened() {
    super.componentOpened();
    DesignModel model = model();
    stopWatching =
        model
            .revealed()
            .watch(
                path -> path.flatMap(model.toml()::find).map(Entry::start).ifPresent(this::goTo));
    model.tabOpened();
  }

  @Override
  public void componentClosed() {
    if (stopWatching != null) {
      stopWatching.run();
      stopWatching = null;
      model().tabClosed();
    }
    super.componentClosed();
  }

  @Override
  public void componentShowing() {
    super.componentShowing();
    model().checking().activate();
  }

  @Override
  public void componentActivated() {
    super.componentActivated();
    model().checking().activate();
  }

  private void goTo(int offset) {
    JEditorPane pane = getVisualRepresentation().isShowing() ? getEditorPane() : null;
    if (pane != null) {
      pane.setCaretPosition(Math.min(offset, pane.getDocument().getLength()));
    }
  }
}
