package org.telaio.dsl.syntax;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.telaio.dsl.parser.antlr.TelaioParser;

/** The generated parser, fed by {@link Lexer}. */
public class ContextualParser extends TelaioParser {
  /** Reports only the offset of the token at fault; {@link SyntaxErrors} finds the words. */
  public static class ErrorPlaces extends SyntaxErrorMessageProvider {
    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
      RecognitionException cause = context.getRecognitionException();
      boolean placed =
          cause != null
              && cause.token instanceof CommonToken token
              && token.getType() != org.antlr.runtime.Token.EOF;
      int offset =
          placed && cause != null ? ((CommonToken) cause.token).getStartIndex() : Integer.MAX_VALUE;
      return new SyntaxErrorMessage(
          context.getDefaultMessage(), "syntax", new String[] {Integer.toString(offset)});
    }
  }

  @Override
  protected boolean isReparseSupported() {
    return false;
  }

  @Override
  protected TokenSource createLexer(CharStream stream) {
    Map<String, Integer> types = new HashMap<>();
    getTokenDefProvider()
        .getTokenDefMap()
        .forEach((type, name) -> types.put(name.replace("\\u00B0", "°"), type));
    Iterator<Token> tokens =
        Lexer.tokens(stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1)).iterator();
    return new TokenSource() {
      @Override
      public org.antlr.runtime.Token nextToken() {
        if (!tokens.hasNext()) {
          return org.antlr.runtime.Token.EOF_TOKEN;
        }
        Token token = tokens.next();
        CommonToken converted =
            new CommonToken(
                stream,
                types.get(typeName(token)),
                org.antlr.runtime.Token.DEFAULT_CHANNEL,
                token.offset(),
                token.end() - 1);
        if (!token.isHidden()) {
          converted.setText(token.text());
        }
        return converted;
      }

      @Override
      public String getSourceName() {
        return "Telaio";
      }
    };
  }

  private static String typeName(Token token) {
    return switch (token.kind()) {
      case KEYWORD, SYMBOL -> "'" + token.text() + "'";
      case NAME, ATTACHMENT -> "RULE_ID";
      case NUMBER -> "RULE_NUMBER";
      case STRING -> "RULE_STRING";
      case COMMENT -> "RULE_COMMENT";
      case SPACE -> "RULE_WS";
      case BAD -> "RULE_ANY_OTHER";
    };
  }
}
