package org.telaio.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.parser.IParseResult;
import org.telaio.algebra.Cancellation;
import org.telaio.mechanics.frame.Diagnostic;

/**
 * Finds the syntax errors of a text that has some. The parser gives up at its first surprise, so
 * each statement is parsed on its own, and gets one error at most.
 */
public final class SyntaxErrors {
  private static final int MOST_ERRORS = 50;

  private final String text;
  private final Lines lines;
  private final List<Token> tokens;
  private final List<Diagnostic> errors = new ArrayList<>();
  private Optional<Token> openCase = Optional.empty();

  private SyntaxErrors(String text) {
    this.text = text;
    this.lines = new Lines(text);
    this.tokens = Lexer.visibleTokens(text);
  }

  public static List<Diagnostic> of(String text, IParseResult whole) {
    SyntaxErrors finder = new SyntaxErrors(text);
    finder.checkStatements();
    if (finder.errors.isEmpty()) {
      finder.explain(finder.tokens, Parsing.firstError(whole).orElse(text.length()));
    }
    return finder.errors;
  }

  private void checkStatements() {
    int from = 0;
    for (int i = 1; i <= tokens.size() && errors.size() < MOST_ERRORS; i++) {
      if (i == tokens.size() || beginsStatement(i)) {
        Cancellation.check();
        check(tokens.subList(from, i));
        from = i;
      }
    }
    openCase.filter(brace -> errors.size() < MOST_ERRORS).ifPresent(this::reportOpenCase);
  }

  /** In "node load (0, 0)", load was meant as a name. */
  private boolean beginsStatement(int i) {
    Token before = tokens.get(i - 1);
    return tokens.get(i).beginsStatement()
        && !(before.awaitsName()
            && lines.lineOf(before.offset()) == lines.lineOf(tokens.get(i).offset()));
  }

  private void reportOpenCase(Token brace) {
    errors.add(
        Diagnostic.error(
            "syntax",
            "This { is not closed. A case holds only loads: put } after its last one.",
            lines.source(brace.offset(), brace.end())));
    openCase = Optional.empty();
  }

  private void check(List<Token> statement) {
    Token first = statement.get(0);
    if (StatementKind.named(first.text()).filter(StatementKind::isLoad).isEmpty()) {
      openCase.ifPresent(this::reportOpenCase);
    }
    String opening = openCase.isPresent() ? "case _ { " : "";
    int depth =
        statement.stream().mapToInt(token -> token.is("{") ? 1 : token.is("}") ? -1 : 0).sum();
    if (first.is("case") && depth > 0) {
      openCase = statement.stream().filter(token -> token.is("{")).findFirst();
    } else if (depth < 0) {
      openCase = Optional.empty();
    }
    String alone =
        opening
            + text.substring(first.offset(), statement.get(statement.size() - 1).end())
            + (openCase.isPresent() ? " }" : "");
    Parsing.firstError(Parsing.statements(alone))
        .ifPresent(offset -> explain(statement, (long) offset - opening.length() + first.offset()));
  }

  private void explain(List<Token> statement, long offset) {
    int index = (int) statement.stream().filter(token -> token.offset() < offset).count();
    errors.add(new Explanation(text, lines, statement, index).diagnostic());
  }
}
