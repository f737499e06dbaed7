package org.telaio.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.telaio.algebra.Cancellation;
import org.telaio.analysis.registry.AttachmentKind;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;

/**
 * Finds the syntax errors of a text that has some. A parser gives up at its first surprise, so each
 * statement is parsed on its own, and gets one error at most.
 */
public final class SyntaxErrors {
  private static final int MOST_EXPLAINED = 50;

  /** How many tokens past a fault may help to explain it. */
  private static final int CONTEXT = 40;

  private final String text;
  private final Lines lines;
  private final List<AttachmentKind> declared;
  private final List<Diagnostic> errors = new ArrayList<>();
  private int unexplained;
  private Optional<Token> openCase = Optional.empty();

  private SyntaxErrors(String text, List<AttachmentKind> declared) {
    this.declared = declared;
    this.text = text;
    this.lines = new Lines(text);
  }

  public static List<Diagnostic> of(String text, List<AttachmentKind> declared) {
    SyntaxErrors finder = new SyntaxErrors(text, declared);
    finder.checkStatements();
    if (finder.errors.isEmpty()) {
      finder.explain(0, text.length(), ModelReader.firstError(text).orElse(text.length()));
    }
    if (finder.unexplained > 0) {
      finder.errors.add(Diagnostics.notShown(finder.unexplained));
    }
    return finder.errors;
  }

  private void checkStatements() {
    Lexer lexer = new Lexer(text, 0);
    for (Token token = lexer.next(); token != Token.NONE; ) {
      Cancellation.check();
      Token first = token;
      Token last;
      Optional<Token> brace = Optional.empty();
      int depth = 0;
      do {
        brace = brace.isEmpty() && token.is("{") ? Optional.of(token) : brace;
        depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
        last = token;
        token = lexer.next();
      } while (token != Token.NONE && !beginsStatement(last, token));
      check(first, last.end(), brace, depth);
    }
    openCase.ifPresent(this::reportOpenCase);
  }

  /** In "node load (0, 0)", load was meant as a name. */
  private boolean beginsStatement(Token before, Token token) {
    return token.beginsStatement()
        && !(before.awaitsName() && lines.lineOf(before.offset()) == lines.lineOf(token.offset()));
  }

  private boolean hasRoom() {
    unexplained += errors.size() < MOST_EXPLAINED ? 0 : 1;
    return errors.size() < MOST_EXPLAINED;
  }

  private void reportOpenCase(Token brace) {
    if (hasRoom()) {
      errors.add(
          Diagnostic.error(
              "syntax",
              "This { is not closed. A case holds only loads: put } after its last one.",
              lines.source(brace.offset(), brace.end())));
    }
    openCase = Optional.empty();
  }

  /** Takes a statement's first brace, and how many more it opens than it closes. */
  private void check(Token first, int end, Optional<Token> brace, int depth) {
    // A misspelt load reads as an attachment, and leaves its case open.
    boolean attachment = first.kind() == Token.Kind.ATTACHMENT;
    if (!attachment && StatementKind.named(first.text()).filter(StatementKind::isLoad).isEmpty()) {
      openCase.ifPresent(this::reportOpenCase);
    }
    String opening = openCase.isPresent() ? "case _ { " : "";
    if (first.is("case") && depth > 0) {
      openCase = brace;
    } else if (depth < 0) {
      openCase = Optional.empty();
    }
    String alone =
        opening + text.substring(first.offset(), end) + (openCase.isPresent() ? " }" : "");
    long shift = (long) first.offset() - opening.length();
    try {
      OptionalInt fault = ModelReader.firstError(alone);
      if (fault.isPresent() && hasRoom()) {
        explain(first.offset(), end, shift + fault.getAsInt());
      } else if (fault.isEmpty()
          && attachment
          && declared.stream().noneMatch(kind -> kind.word().equalsIgnoreCase(first.text()))
          && hasRoom()) {
        explain(first.offset(), end, first.offset());
      }
    } catch (Refusal tooDeep) {
      Source place = tooDeep.diagnostic().source();
      int offset = (int) shift + place.offset();
      if (hasRoom()) {
        errors.add(
            Diagnostic.error(
                tooDeep.diagnostic().code(),
                tooDeep.diagnostic().message(),
                lines.source(offset, offset + place.length())));
      }
    }
  }

  private void explain(int from, int to, long fault) {
    Lexer lexer = new Lexer(text, from);
    List<Token> tokens = new ArrayList<>();
    int index = 0;
    for (Token token = lexer.next();
        token != Token.NONE && token.offset() < to && tokens.size() < index + CONTEXT;
        token = lexer.next()) {
      tokens.add(token);
      index += token.offset() < fault ? 1 : 0;
    }
    errors.add(new Explanation(text, lines, tokens, index, declared).diagnostic());
  }
}
