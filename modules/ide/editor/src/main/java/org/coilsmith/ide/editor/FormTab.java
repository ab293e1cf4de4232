package org.coilsmith.ide.editor;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToolBar;
import org.coilsmith.api.design.Schema;
import org.coilsmith.api.io.Place;
import org.coilsmith.ide.editor.form.FormPanel;
import org.coilsmith.ide.editor.schema.FormLayout;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.jspecify.annotations.Nullable;
import org.netbeans.core.api.multiview.MultiViewHandler;
import org.netbeans.core.api.multiview.MultiViewPerspective;
import org.netbeans.core.api.multiview.MultiViews;
import org.netbeans.core.spi.multiview.CloseOperationState;
import org.netbeans.core.spi.multiview.MultiViewElement;
import org.netbeans.core.spi.multiview.MultiViewElementCallback;
import org.openide.awt.UndoRedo;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;

/** The Form tab of a design's editor. */
@MultiViewElement.Registration(
    mimeType = DesignDataObject.MIME,
    displayName = "Form",
    iconBase = DesignDataObject.ICON,
    preferredID = FormTab.ID,
    persistenceType = TopComponent.PERSISTENCE_ONLY_OPENED,
    position = 100)
public final class FormTab implements MultiViewElement {
  static final String ID = "design.form";

  private final DesignDataObject design;
  private final DesignModel model;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JToolBar toolbar = new JToolBar();
  private final List<Runnable> watches = new ArrayList<>();
  private @Nullable MultiViewElementCallback callback;

  public FormTab(Lookup context) {
    design = Objects.requireNonNull(context.lookup(DesignDataObject.class));
    model = design.model();
    toolbar.setFloatable(false);
  }

  @Override
  public void componentOpened() {
    FormPanel form = new FormPanel(model, new FormLayout(Schema.parameters(), true));
    Tuner tuner = new Tuner(design);
    ProblemStrip problems = new ProblemStrip(model.checking().errors(), place -> goTo(form, place));
    JPanel bottom = new JPanel(new BorderLayout());
    bottom.add(problems, BorderLayout.NORTH);
    bottom.add(tuner);
    panel.removeAll();
    panel.add(form);
    panel.add(bottom, BorderLayout.SOUTH);
    watches.add(model.text().watch(toml -> form.refresh()));
    watches.add(model.text().watch(tuner::refresh));
    watches.add(model.checking().errors().watch(form::showErrors));

    watches.add(
        model
            .revealed()
            .watch(path -> path.filter(unused -> panel.isShowing()).ifPresent(form::reveal)));
    model.tabOpened();
    EventQueue.invokeLater(this::createSourceTab);
  }

  /**
   * The platform makes a tab when it is first shown, but the Source tab titles and closes the
   * editor.
   */
  private void createSourceTab() {
    tabs()
        .ifPresent(
            tabs -> {
              MultiViewPerspective selected = tabs.getSelectedPerspective();
              source(tabs).ifPresent(tabs::requestVisible);
              tabs.requestVisible(selected);
            });
  }

  private Optional<MultiViewHandler> tabs() {
    return Optional.ofNullable(callback)
        .map(MultiViewElementCallback::getTopComponent)
        .filter(TopComponent::isOpened)
        .map(MultiViews::findMultiViewHandler);
  }

  private static Optional<MultiViewPerspective> source(MultiViewHandler tabs) {
    return Stream.of(tabs.getPerspectives())
        .filter(tab -> tab.preferredID().equals(SourceTab.ID))
        .findFirst();
  }

  /** A mistake of syntax has no row, and can be mended only in the Source tab. */
  private void goTo(FormPanel form, Place place) {
    if (!form.reveal(KeyPath.of(place.key()))) {
      tabs().ifPresent(tabs -> source(tabs).ifPresent(tabs::requestActive));
    }
  }

  @Override
  public void componentClosed() {
    watches.forEach(Runnable::run);
    watches.clear();
    model.tabClosed();
  }

  @Override
  public void componentShowing() {
    model.checking().activate();
  }

  @Override
  public void componentActivated() {
    model.checking().activate();
  }

  @Override
  public void componentHidden() {
    model.group(false);
  }

  @Override
  public void componentDeactivated() {}

  @Override
  public JComponent getVisualRepresentation() {
    return panel;
  }

  @Override
  public JComponent getToolbarRepresentation() {
    return toolbar;
  }

  @Override
  public Action[] getActions() {
    return callback == null ? new Action[0] : callback.createDefaultActions();
  }

  @Override
  public Lookup getLookup() {
    return design.getLookup();
  }

  @Override
  public UndoRedo getUndoRedo() {
    return model.undo();
  }

  @Override
  public void setMultiViewCallback(MultiViewElementCallback given) {
    callback = given;
  }

  /** The Source tab, which exists even when it is not showing, asks about unsaved edits. */
  @Override
  public CloseOperationState canCloseElement() {
    return CloseOperationState.STATE_OK;
  }
}
