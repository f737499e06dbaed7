package org.telaio.dsl.assist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Token;

/**
 * Tidies spacing, indentation and the case of keywords, with one statement to a line. It changes
 * nothing but what lies between tokens, so comments, order and expressions stay.
 */
public final class Formatter {
  private static final String INDENT = "  ";

  private final String text;
  private final String lineEnd;
  private final List<Token> tokens;
  private final List<Edit> edits = new ArrayList<>();

  private int braces;
  private int units;

  /** The last token that is no comment, and whether it is a sign rather than an operator. */
  private Token previous = Token.NONE;

  private boolean afterSign;

  /** Whether the open braces stand on one line and hold one statement at most. */
  private boolean inline;

  private Formatter(String text) {
    this.text = text;
    this.lineEnd = Edit.lineEnd(text);
    this.tokens =
        Lexer.tokens(text).stream().filter(token -> token.kind() != Token.Kind.SPACE).toList();
  }

  /** The smallest edits that tidy a text. One with a syntax error is refused. */
  public static List<Edit> edits(String text, Catalogue catalogue) {
    Loader.refuseBadSyntax(text, catalogue);
    return new Formatter(text).run();
  }

  /** Tidies a text or a piece of one, whose syntax is known to be sound. */
  public static String tidied(String text) {
    return Edit.apply(text, new Formatter(text).run());
  }

  private List<Edit> run() {
    int done = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      braces -= token.is("}") ? 1 : 0;
      replace(done, token.offset(), i == 0 ? "" : gap(tokens.get(i - 1), token));
      if (token.kind() == Token.Kind.KEYWORD
          || token.kind() == Token.Kind.SYMBOL
          || token.kind() == Token.Kind.NUMBER) {
        replace(token.offset(), token.end(), token.text());
      } else if (token.kind() == Token.Kind.ATTACHMENT) {
        replace(token.offset(), token.end(), token.text().toLowerCase(Locale.ROOT));
      }
      pass(i);
      done = token.end();
    }
    replace(done, text.length(), tokens.isEmpty() ? "" : lineEnd);
    return edits;
  }

  private void pass(int index) {
    Token token = tokens.get(index);
    if (token.kind() == Token.Kind.COMMENT) {
      return;
    }
    if (token.is("{")) {
      braces++;
      List<Token> inside =
          tokens.subList(index, tokens.size()).stream().takeWhile(each -> !each.is("}")).toList();
      inline =
          inside.stream().filter(Token::beginsStatement).count() <= 1
              && lineBreaks(token.end(), tokens.get(index + inside.size()).offset()) == 0;
    }
    units += token.is("[") && !previous.awaitsName() ? 1 : token.is("]") && units > 0 ? -1 : 0;
    afterSign = (token.is("-") || token.is("+")) && previous.awaitsName();
    previous = token;
  }

  private void replace(int from, int to, String wanted) {
    if (!text.substring(from, to).equals(wanted)) {
      edits.add(new Edit(from, to - from, wanted));
    }
  }

  private long lineBreaks(int from, int to) {
    return (text.substring(from, to) + " ").lines().count() - 1;
  }

  private String gap(Token before, Token token) {
    long breaks = lineBreaks(before.end(), token.offset());
    boolean comment = token.kind() == Token.Kind.COMMENT;
    boolean opensLine =
        token.beginsStatement() && (braces == 0 || !inline)
            || !inline && (token.is("}") || previous.is("{") && !comment);
    if (breaks > 0 || opensLine) {
      boolean continues =
          !comment && !opensLine && !(braces > 0 && previous.is(",") && !isInLoad(token));
      return lineEnd.repeat((int) Math.max(1, Math.min(2, breaks)))
          + INDENT.repeat(braces + (continues ? 1 : 0));
    }
    if (comment) {
      // People line their remarks up.
      return token.offset() > before.end() ? text.substring(before.end(), token.offset()) : " ";
    }
    return before.kind() != Token.Kind.COMMENT && isTight(token) ? "" : " ";
  }

  private boolean isInLoad(Token token) {
    int index = Collections.binarySearch(tokens, token, Comparator.comparingInt(Token::offset));
    while (!tokens.get(index).beginsStatement()) {
      index--;
    }
    return !tokens.get(index).is("analysis");
  }

  private boolean isTight(Token token) {
    boolean closes = Stream.of(")", "]", ",", ":", ".", "°", "*", "/", "^").anyMatch(token::is);
    boolean opened = Stream.of("(", "[", ".", "*", "/", "^").anyMatch(previous::is);
    int index = Collections.binarySearch(tokens, previous, Comparator.comparingInt(Token::offset));
    boolean call =
        token.is("(")
            && previous.kind() == Token.Kind.NAME
            && !(index > 0 && tokens.get(index - 1).is("node"));
    return closes || opened || call || afterSign || units > 0 || token.is("}") && previous.is("{");
  }
}
