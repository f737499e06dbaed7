package org.telaio.dsl.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits text into tokens. A generated lexer would not do: whether a word is a keyword depends on
 * its neighbours, so that {@code NODE AT (0, 0)} has one keyword and one name.
 */
public final class Lexer {
  private static final String SYMBOLS = "+-*/^()[]{},.:=<>°";
  private static final String[] SPELLINGS = SYMBOLS.split("");

  private final String text;
  private int position;

  /** The last token that is neither a space nor a comment. */
  private Token previous = Token.NONE;

  /** Whether it only looks ahead for another lexer, and so must not look ahead itself. */
  private boolean scouting;

  /** Begins at an offset, which must be that of a token. */
  public Lexer(String text, int offset) {
    this.text = text;
    this.position = offset;
  }

  /** All tokens, with spaces and comments, covering the whole text. */
  public static List<Token> tokens(String text) {
    Lexer lexer = new Lexer(text, 0);
    List<Token> tokens = new ArrayList<>();
    while (lexer.position < text.length()) {
      int start = lexer.position;
      Token.Kind kind = lexer.skipHidden();
      tokens.add(
          kind == Token.Kind.BAD ? lexer.visible() : new Token(kind, "", start, lexer.position));
    }
    return tokens;
  }

  public static List<Token> visibleTokens(String text) {
    Lexer lexer = new Lexer(text, 0);
    List<Token> tokens = new ArrayList<>();
    for (Token token = lexer.next(); token != Token.NONE; token = lexer.next()) {
      tokens.add(token);
    }
    return tokens;
  }

  /** The text that a string token stands for. */
  public static String unquoted(String string) {
    return string.substring(1, string.length() - 1).replace("\\\"", "\"").replace('\u00A0', ' ');
  }

  /** The next token that is no space or comment; {@link Token#NONE} at the end. */
  public Token next() {
    skipAllHidden();
    return position < text.length() ? visible() : Token.NONE;
  }

  private int peek(int ahead) {
    return position + ahead < text.length() ? text.codePointAt(position + ahead) : -1;
  }

  private void skipAllHidden() {
    Token.Kind skipped;
    do {
      skipped = skipHidden();
    } while (skipped != Token.Kind.BAD);
  }

  /** Passes one space or comment and gives its kind; BAD if there is none. */
  private Token.Kind skipHidden() {
    int c = peek(0);
    if (Typography.isSpace(c)) {
      while (Typography.isSpace(peek(0))) {
        position++;
      }
      return Token.Kind.SPACE;
    }
    if (c == '#' || c == '/' && peek(1) == '/') {
      while (!Typography.endsLine(peek(0))) {
        position++;
      }
      return Token.Kind.COMMENT;
    }
    int close = c == '/' && peek(1) == '*' ? text.indexOf("*/", position + 2) : -1;
    position = close < 0 ? position : close + 2;
    return close < 0 ? Token.Kind.BAD : Token.Kind.COMMENT;
  }

  private Token visible() {
    previous = scan();
    return previous;
  }

  private Token token(Token.Kind kind, int start) {
    return new Token(kind, text.substring(start, position), start, position);
  }

  private Token scan() {
    int start = position;
    int c = peek(0);
    if (isDigit(c) || c == '.' && isDigit(peek(1))) {
      return number();
    }
    boolean afterValue = previous.kind() == Token.Kind.NUMBER || previous.is(")");
    if (Character.isLetter(c) && !(c == 'º' && afterValue)
        || c == '_'
        || c == '°' && peek(1) == 'C' && !isNamePart(peek(2))) {
      return word();
    }
    if (Typography.opensString(c)) {
      return string();
    }
    if (Typography.isRaised(c)) {
      return raised();
    }
    if (c == '/' && peek(1) == '*') {
      position = text.length();
      return new Token(Token.Kind.BAD, "/*", start, position);
    }
    position += Character.charCount(c);
    if ((c == '<' || c == '>') && peek(0) == '=') {
      position++;
      return token(Token.Kind.SYMBOL, start);
    }
    int symbol = SYMBOLS.indexOf(Typography.plain(c));
    // L²^3 could mean either power.
    return symbol < 0 || c == '^' && followsRaised()
        ? token(Token.Kind.BAD, start)
        : new Token(Token.Kind.SYMBOL, SPELLINGS[symbol], start, position);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isNamePart(int c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || c == '\''
        || c > 0x7F && (c == '′' || c == '’' || Character.getType(c) == Character.NON_SPACING_MARK);
  }

  private Token word() {
    int start = position;
    boolean digits = false;
    boolean ascii = true;
    int c = peek(0);
    do {
      digits |= isDigit(c);
      ascii &= c <= 0x7F;
      position += Character.charCount(c);
      c = peek(0);
    } while (isNamePart(c));
    String word = text.substring(start, position);
    String keyword = digits ? "" : Vocabulary.keyword(word);
    if (word.equalsIgnoreCase("text") && previous.mayEndStatement() && precedesString()) {
      return new Token(Token.Kind.KEYWORD, "text", start, position);
    }
    if (!scouting
        && previous.mayEndStatement()
        && !Vocabulary.RESERVED.contains(keyword)
        && beginsAttachment(start)) {
      return new Token(
          Token.Kind.ATTACHMENT, ascii ? word : Typography.plainName(word), start, position);
    }
    boolean nameIsMeant =
        keyword.isEmpty()
            || previous.is(".")
            || previous.is(":")
            || !Vocabulary.RESERVED.contains(word)
                && (previous.awaitsName() || previous.is("spring") && !keyword.equals("at"))
            || isKey();
    return nameIsMeant
        ? new Token(Token.Kind.NAME, ascii ? word : Typography.plainName(word), start, position)
        : new Token(Token.Kind.KEYWORD, keyword, start, position);
  }

  /** An unfinished one counts only at the head of a line; elsewhere it is a stray word. */
  private boolean beginsAttachment(int start) {
    int end = position;
    skipAllHidden();
    int initial = Character.toLowerCase(peek(0));
    position = end;
    if (initial != 'a' && initial != 'o') {
      return false;
    }
    Lexer scout = new Lexer(text, end);
    scout.scouting = true;
    Token preposition = scout.next();
    return (preposition.is("at") || preposition.is("on"))
        && (previous == Token.NONE
            || text.substring(previous.end(), start).chars().anyMatch(Typography::endsLine)
            || scout.next().kind() == Token.Kind.NAME
                && scout.next().kind() == Token.Kind.NAME
                && scout.next().is("="));
  }

  /** No name is ever followed by a string, so the word text takes no name from the user. */
  private boolean precedesString() {
    int end = position;
    skipAllHidden();
    boolean found = Typography.opensString(peek(0));
    position = end;
    return found;
  }

  private boolean isKey() {
    int end = position;
    skipAllHidden();
    boolean key = peek(0) == '=';
    position = end;
    return key;
  }

  private void skipDigits() {
    while (isDigit(peek(0))) {
      position++;
    }
  }

  private Token number() {
    int start = position;
    skipDigits();
    if (peek(0) == '.') {
      position++;
      skipDigits();
    }
    int sign = peek(1) == '+' || Typography.plain(peek(1)) == '-' ? 1 : 0;
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
      position += 1 + sign;
      skipDigits();
      return new Token(
          Token.Kind.NUMBER, Typography.plain(text.substring(start, position)), start, position);
    }
    return token(Token.Kind.NUMBER, start);
  }

  private boolean followsRaised() {
    return previous.end() > 0 && Typography.isRaised(text.charAt(previous.end() - 1));
  }

  /** A superscript reads as a ^ that takes no room, then a sign and a number. */
  private Token raised() {
    int start = position;
    if (!followsRaised() && !(previous.is("^") && previous.offset() == start)) {
      return new Token(Token.Kind.SYMBOL, "^", start, start);
    }
    boolean sign = !isDigit(Typography.plain(peek(0)));
    do {
      position++;
    } while (!sign && Typography.isRaised(peek(0)) && isDigit(Typography.plain(peek(0))));
    Token.Kind kind = sign ? Token.Kind.SYMBOL : Token.Kind.NUMBER;
    // After 10³, a raised sign would leave the exponent.
    boolean misplaced = previous.end() != start || previous.kind() == Token.Kind.NUMBER;
    return misplaced
        ? token(Token.Kind.BAD, start)
        : new Token(kind, Typography.plain(text.substring(start, position)), start, position);
  }

  /** A string ends at its own kind of quote; failing that, at the last quote of any kind. */
  private Token string() {
    int start = position;
    int close = Typography.closingQuote(text.charAt(position++));
    int other = -1;
    while (!Typography.endsLine(peek(0))) {
      int c = peek(0);
      position += c == '\\' && peek(1) == '"' ? 2 : 1;
      if (c == close) {
        return token(Token.Kind.STRING, start);
      }
      other = c == '"' || c == '”' || c == '“' ? position : other;
    }
    position = other < 0 ? position : other;
    return token(other < 0 ? Token.Kind.BAD : Token.Kind.STRING, start);
  }
}
