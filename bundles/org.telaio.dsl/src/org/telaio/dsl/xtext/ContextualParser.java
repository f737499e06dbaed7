package org.telaio.dsl.xtext;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.telaio.dsl.parser.antlr.TelaioParser;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Token;

/** The generated parser, fed by {@link Lexer}. */
public class ContextualParser extends TelaioParser {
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
    String text = stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1);
    Iterator<Token> tokens = Lexer.tokens(text).iterator();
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
                types.get(typeName(token, text)),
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

  private static String typeName(Token token, String text) {
    return switch (token.kind()) {
      case KEYWORD, SYMBOL -> "'" + token.text() + "'";
      case NAME, ATTACHMENT -> "RULE_ID";
      case NUMBER -> "RULE_NUMBER";
      case STRING -> "RULE_STRING";
      case COMMENT -> text.startsWith("/*", token.offset()) ? "RULE_ML_COMMENT" : "RULE_SL_COMMENT";
      case SPACE -> "RULE_WS";
      case BAD -> "RULE_ANY_OTHER";
    };
  }
}
