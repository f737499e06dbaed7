package org.telaio.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/**
 * Splits text into tokens. A generated lexer would not do: whether a word is a keyword depends on
 * its neighbours, so that {@code NODE AT (0, 0)} has one keyword and one name.
 */
public final class Lexer {
  private static final String SYMBOLS = "+-*/^()[]{},.:=<>°";

  /** Signs pasted from a document, and what each stands for. */
  private static final String TYPOGRAPHIC = "−–×·⋅";

  private static final String PLAIN = "--***";

  private final String text;
  private int position;

  private Lexer(String text) {
    this.text = text;
  }

  /** All tokens, with spaces and comments, covering the whole text. */
  public static List<Token> tokens(String text) {
    Lexer lexer = new Lexer(text);
    List<Token> tokens = new ArrayList<>();
    while (lexer.position < text.length()) {
      tokens.add(lexer.next());
    }
    markKeywords(tokens);
    return tokens;
  }

  public static List<Token> visibleTokens(String text) {
    return tokens(text).stream().filter(token -> !token.isHidden()).toList();
  }

  public static String plain(String symbol) {
    int index = TYPOGRAPHIC.indexOf(symbol);
    return index < 0 ? symbol : PLAIN.substring(index, index + 1);
  }

  /** The text that a string token stands for. */
  public static String unquoted(String string) {
    return string.substring(1, string.length() - 1).replace("\\\"", "\"");
  }

  private static void markKeywords(List<Token> tokens) {
    Token previous = new Token(Token.Kind.SPACE, "", 0, 0);
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.kind() == Token.Kind.NAME) {
        String lower = token.text().toLowerCase(Locale.ROOT);
        boolean known =
            Vocabulary.RESERVED.contains(lower) || Vocabulary.CONTEXTUAL.contains(lower);
        boolean nameIsMeant =
            previous.is(".")
                || previous.is(":")
                || previous.awaitsName() && !Vocabulary.RESERVED.contains(token.text());
        if (known && !nameIsMeant && !isKey(tokens, i)) {
          token = new Token(Token.Kind.KEYWORD, lower, token.offset(), token.end());
          tokens.set(i, token);
        }
      }
      previous = token.isHidden() ? previous : token;
    }
  }

  private static boolean isKey(List<Token> tokens, int index) {
    int next = index + 1;
    while (next < tokens.size() && tokens.get(next).isHidden()) {
      next++;
    }
    return next < tokens.size() && tokens.get(next).is("=");
  }

  private int peek(int ahead) {
    return position + ahead < text.length() ? text.codePointAt(position + ahead) : -1;
  }

  private void skip(IntPredicate test) {
    while (peek(0) >= 0 && test.test(peek(0))) {
      position += Character.charCount(peek(0));
    }
  }

  private static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isNamePart(int c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || c == '\''
        || c == '′'
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  private Token next() {
    int start = position;
    Token.Kind kind = scan();
    String spelling =
        kind == Token.Kind.SPACE || kind == Token.Kind.COMMENT
            ? ""
            : text.substring(start, position);
    return new Token(kind, kind == Token.Kind.SYMBOL ? plain(spelling) : spelling, start, position);
  }

  private Token.Kind scan() {
    int c = peek(0);
    if (isSpace(c)) {
      skip(Lexer::isSpace);
      return Token.Kind.SPACE;
    }
    if (c == '#' || c == '/' && peek(1) == '/') {
      skip(next -> next != '\n' && next != '\r');
      return Token.Kind.COMMENT;
    }
    if (c == '/' && peek(1) == '*') {
      int end = text.indexOf("*/", position + 2);
      position = end < 0 ? text.length() : end + 2;
      return end < 0 ? Token.Kind.BAD : Token.Kind.COMMENT;
    }
    if (isDigit(c) || c == '.' && isDigit(peek(1))) {
      return number();
    }
    if (c == '"' || c == '“') {
      return string(c == '"' ? '"' : '”');
    }
    boolean celsius = c == '°' && peek(1) == 'C' && !isNamePart(peek(2));
    position += Character.charCount(c);
    if (Character.isLetter(c) || c == '_' || celsius) {
      skip(Lexer::isNamePart);
      return Token.Kind.NAME;
    }
    position += (c == '<' || c == '>') && peek(0) == '=' ? 1 : 0;
    return SYMBOLS.indexOf(c) >= 0 || TYPOGRAPHIC.indexOf(c) >= 0
        ? Token.Kind.SYMBOL
        : Token.Kind.BAD;
  }

  private Token.Kind number() {
    skip(Lexer::isDigit);
    if (peek(0) == '.') {
      position++;
      skip(Lexer::isDigit);
    }
    int sign = peek(1) == '+' || peek(1) == '-' || peek(1) == '−' ? 1 : 0;
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
      position += 1 + sign;
      skip(Lexer::isDigit);
    }
    return Token.Kind.NUMBER;
  }

  private Token.Kind string(char close) {
    position++;
    while (peek(0) >= 0 && peek(0) != '\n' && peek(0) != '\r') {
      boolean closes = peek(0) == close;
      position += peek(0) == '\\' && peek(1) == '"' ? 2 : 1;
      if (closes) {
        return Token.Kind.STRING;
      }
    }
    return Token.Kind.BAD;
  }
}
