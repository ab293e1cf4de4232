package org.coilsmith.ide.editor;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.event.KeyEvent;
import javax.swing.text.Document;
import javax.swing.text.JTextComponent;
import javax.swing.text.StyledDocument;
import org.coilsmith.api.design.Schema;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.editor.schema.Completions;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.editor.completion.Completion;
import org.netbeans.api.editor.mimelookup.MimeRegistration;
import org.netbeans.spi.editor.completion.CompletionItem;
import org.netbeans.spi.editor.completion.CompletionProvider;
import org.netbeans.spi.editor.completion.CompletionResultSet;
import org.netbeans.spi.editor.completion.CompletionTask;
import org.netbeans.spi.editor.completion.support.AsyncCompletionQuery;
import org.netbeans.spi.editor.completion.support.AsyncCompletionTask;
import org.netbeans.spi.editor.completion.support.CompletionUtilities;

/** Completion of keys, tables and values in the Source tab. */
@MimeRegistration(mimeType = DesignDataObject.MIME, service = CompletionProvider.class)
public final class DesignCompletion implements CompletionProvider {
  @Override
  public @Nullable CompletionTask createTask(int queryType, JTextComponent component) {
    if ((queryType & COMPLETION_QUERY_TYPE) == 0) {
      return null;
    }
    return new AsyncCompletionTask(
        new AsyncCompletionQuery() {
          @Override
          protected void query(CompletionResultSet results, Document document, int caret) {
            document.render(
                () -> {
                  String text = DesignModel.read(document);
                  Completions.at(Schema.parameters(), text, Math.min(caret, text.length()))
                      .forEach(offer -> results.addItem(new Item(offer, text.length())));
                });
            results.finish();
          }
        },
        component);
  }

  @Override
  public int getAutoQueryTypes(JTextComponent component, String typed) {
    return typed.equals("[") || typed.equals("\"") ? COMPLETION_QUERY_TYPE : 0;
  }

  /** The user may type on after an offer is made, which {@code lengthThen} allows for. */
  private record Item(Completions.Offer offer, int lengthThen) implements CompletionItem {
    private static final int HELP_SHOWN = 56;

    @Override
    public void defaultAction(JTextComponent component) {
      StyledDocument document = (StyledDocument) component.getDocument();
      DesignModel.replace(
          document, offer.start(), offer.end() + document.getLength() - lengthThen, offer.text());
      Completion.get().hideAll();
      if (offer.text().endsWith("= ")) {
        Completion.get().showCompletion();
      }
    }

    private String help() {
      String help = offer.help();
      return "&nbsp;&nbsp;"
          + Labels.escape(help.length() > HELP_SHOWN ? help.substring(0, HELP_SHOWN) + "…" : help);
    }

    @Override
    public int getPreferredWidth(Graphics graphics, Font font) {
      return CompletionUtilities.getPreferredWidth(
          Labels.escape(offer.label()), help(), graphics, font);
    }

    @Override
    public void render(
        Graphics graphics,
        Font font,
        Color color,
        Color background,
        int width,
        int height,
        boolean selected) {
      CompletionUtilities.renderHtml(
          null,
          "<b>" + Labels.escape(offer.label()) + "</b>",
          help(),
          graphics,
          font,
          color,
          width,
          height,
          selected);
    }

    @Override
    public void processKeyEvent(KeyEvent event) {}

    @Override
    public @Nullable CompletionTask createDocumentationTask() {
      return null;
    }

    @Override
    public @Nullable CompletionTask createToolTipTask() {
      return null;
    }

    @Override
    public boolean instantSubstitution(JTextComponent component) {
      return false;
    }

    @Override
    public int getSortPriority() {
      return 0;
    }

    @Override
    public CharSequence getSortText() {
      return offer.label();
    }

    @Override
    public CharSequence getInsertPrefix() {
      return offer.label();
    }
  }
}
