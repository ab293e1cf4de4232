package org.coilsmith.ide.editor;

import javax.swing.JComponent;
import javax.swing.text.Document;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;
import org.netbeans.spi.editor.SideBarFactory;

/** Puts the {@link ProblemStrip} under the Source tab's text. Registered in the layer. */
public final class ProblemBar implements SideBarFactory {
  @Override
  public @Nullable JComponent createSideBar(JTextComponent editor) {
    if (!(editor.getDocument().getProperty(Document.StreamDescriptionProperty)
        instanceof DesignDataObject design)) {
      return null;
    }
    DesignModel model = design.model();
    return new ProblemStrip(
        model.checking().errors(),
        place -> editor.setCaretPosition(ErrorMarks.offset(model.toml(), place)));
  }
}
