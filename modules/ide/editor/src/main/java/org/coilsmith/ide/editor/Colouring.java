package org.coilsmith.ide.editor;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coilsmith.ide.editor.toml.TomlTokens;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.lexer.InputAttributes;
import org.netbeans.api.lexer.Language;
import org.netbeans.api.lexer.LanguagePath;
import org.netbeans.api.lexer.Token;
import org.netbeans.api.lexer.TokenId;
import org.netbeans.spi.lexer.LanguageEmbedding;
import org.netbeans.spi.lexer.LanguageHierarchy;
import org.netbeans.spi.lexer.LanguageProvider;
import org.netbeans.spi.lexer.Lexer;
import org.netbeans.spi.lexer.LexerInput;
import org.netbeans.spi.lexer.LexerRestartInfo;
import org.netbeans.spi.lexer.TokenFactory;
import org.openide.util.lookup.ServiceProvider;

/**
 * The lexer of the Source tab. Its categories are those that the editor's themes already colour.
 */
@ServiceProvider(service = LanguageProvider.class)
public final class Colouring extends LanguageProvider {
  private static final Pattern HEADER =
      Pattern.compile("\\[\\[?\\s*(?!true|false)[A-Za-z][\\w. -]*]]?");
  private static final Pattern KEY = Pattern.compile("[\\w-]+(?=[\\w. -]*=)");
  private static final Language<Kind> LANGUAGE = new Hierarchy().language();

  private enum Kind implements TokenId {
    KEYWORD,
    FIELD,
    STRING,
    NUMBER,
    COMMENT,
    OPERATOR,
    WHITESPACE;

    @Override
    public String primaryCategory() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public @Nullable Language<?> findLanguage(String mimeType) {
    return mimeType.equals(DesignDataObject.MIME) ? LANGUAGE : null;
  }

  @Override
  public @Nullable LanguageEmbedding<?> findLanguageEmbedding(
      Token<?> token, LanguagePath path, InputAttributes attributes) {
    return null;
  }

  private static final class Hierarchy extends LanguageHierarchy<Kind> {
    @Override
    protected Collection<Kind> createTokenIds() {
      return EnumSet.allOf(Kind.class);
    }

    @Override
    protected Lexer<Kind> createLexer(LexerRestartInfo<Kind> info) {
      return new LineLexer(info.input(), info.tokenFactory());
    }

    @Override
    protected String mimeType() {
      return DesignDataObject.MIME;
    }
  }

  private record LineLexer(LexerInput input, TokenFactory<Kind> tokens) implements Lexer<Kind> {
    @Override
    public @Nullable Token<Kind> nextToken() {
      String ahead = readAhead();
      if (ahead.isEmpty()) {
        return null;
      }
      Matcher header = HEADER.matcher(ahead);
      if (header.lookingAt()) {
        return token(Kind.KEYWORD, header.end());
      }
      TomlTokens.Span span = TomlTokens.at(ahead, 0);
      Kind kind =
          switch (span.type()) {
            case SPACE, NEWLINE -> Kind.WHITESPACE;
            case COMMENT -> Kind.COMMENT;
            case STRING -> Kind.STRING;
            case PUNCTUATION -> Kind.OPERATOR;
            case WORD -> KEY.matcher(ahead).lookingAt() ? Kind.FIELD : Kind.NUMBER;
          };
      return token(kind, span.end());
    }

    /** The rest of the line, or of the text where a string of many lines begins. */
    private String readAhead() {
      StringBuilder ahead = new StringBuilder();
      for (int c = input.read(); c != LexerInput.EOF; c = input.read()) {
        ahead.append((char) c);
        if (c == '\n' && ahead.lastIndexOf("\"\"\"", 0) < 0 && ahead.lastIndexOf("'''", 0) < 0) {
          break;
        }
      }
      return ahead.toString();
    }

    private Token<Kind> token(Kind kind, int length) {
      input.backup(input.readLengthEOF() - length);
      return tokens.createToken(kind);
    }

    @Override
    public @Nullable Object state() {
      return null;
    }

    @Override
    public void release() {}
  }
}
