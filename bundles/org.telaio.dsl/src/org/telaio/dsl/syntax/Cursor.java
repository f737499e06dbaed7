package org.telaio.dsl.syntax;

import java.util.Iterator;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.telaio.mechanics.Refusal;
import org.telaio.model.Placed;

/** The reader's place among the tokens of a text. */
final class Cursor {
  private static final int DEEPEST_NESTING = 200;
  private static final int LONGEST_RUN = 10_000;

  /** A token that the grammar does not allow where it stands. */
  static final class Surprise extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Past the text if that ends too soon. */
    final int offset;

    private Surprise(int offset) {
      super(null, null, false, false);
      this.offset = offset;
    }
  }

  private final String text;
  private final Supplier<Token> tokens;
  private final FeatureRanges ranges = new FeatureRanges();
  private Token token;
  private Token passed = Token.NONE;
  private int depth;

  Cursor(String text) {
    this(text, new Lexer(text, 0)::next);
  }

  /** On some tokens of a text that is not at hand. */
  Cursor(Iterator<Token> some) {
    this("", () -> some.hasNext() ? some.next() : Token.NONE);
  }

  private Cursor(String text, Supplier<Token> tokens) {
    this.text = text;
    this.tokens = tokens;
    this.token = tokens.get();
  }

  FeatureRanges ranges() {
    return ranges;
  }

  /** Notes that the last token passed gives a feature. */
  void note(EObject holder, String feature) {
    ranges.note(holder, feature, passed);
  }

  /** Passes a name, which gives a feature. */
  String name(EObject holder, String feature) {
    String name = expect(Token.Kind.NAME);
    note(holder, feature);
    return name;
  }

  Token peek() {
    return token;
  }

  int offset() {
    return token.offset();
  }

  boolean atEnd() {
    return token == Token.NONE;
  }

  String advance() {
    passed = token;
    token = tokens.get();
    return passed.text();
  }

  /** Passes a keyword or symbol if it comes next. */
  boolean accept(String spelling) {
    boolean found = token.is(spelling);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String spelling) {
    if (!accept(spelling)) {
      throw surprise();
    }
  }

  String expect(Token.Kind kind) {
    if (token.kind() != kind) {
      throw surprise();
    }
    return advance();
  }

  Surprise surprise() {
    return new Surprise(atEnd() ? Integer.MAX_VALUE : offset());
  }

  /** Gives an object the text from an offset to the last token passed. */
  <T extends Placed> T placed(T object, int offset) {
    object.setOffset(offset);
    object.setEndOffset(passed.end());
    return object;
  }

  /** Call at a bracket, sign or power, before passing it. */
  void descend() {
    if (++depth > DEEPEST_NESTING) {
      throw tooDeep(
          "Brackets, signs and powers are nested more than " + DEEPEST_NESTING + " deep.");
    }
  }

  void ascend() {
    depth--;
  }

  /** Takes how many terms or factors stand in a row. */
  void allowRun(int length) {
    if (length > LONGEST_RUN) {
      throw tooDeep("More than 10,000 terms or factors stand in a row.");
    }
  }

  private Refusal tooDeep(String cause) {
    return Refusal.badInput(
        "too-deep",
        cause + " Name some parts with let.",
        new Lines(text).source(token.offset(), token.end()));
  }
}
