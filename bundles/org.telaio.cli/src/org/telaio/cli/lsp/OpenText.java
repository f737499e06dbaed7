package org.telaio.cli.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.assist.Navigation;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Lines;
import org.telaio.dsl.syntax.Token;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;

/** One version of an open document, with the protocol's lines and characters for its offsets. */
record OpenText(String text, Lines lines, Loader.Loaded loaded, Navigation navigation) {
  /** Four kinds of token, then one for each kind of name, in their order. */
  static final List<String> TOKEN_TYPES =
      List.of(
          "keyword",
          "number",
          "string",
          "comment",
          "parameter",
          "type",
          "struct",
          "enumMember",
          "class",
          "namespace");

  private static final List<Token.Kind> COLOURED =
      List.of(Token.Kind.KEYWORD, Token.Kind.NUMBER, Token.Kind.STRING, Token.Kind.COMMENT);

  static OpenText of(String text, Catalogue catalogue) {
    Loader.Loaded loaded = Loader.load(text, catalogue);
    return new OpenText(text, new Lines(text), loaded, new Navigation(text, loaded));
  }

  int offset(Position position) {
    return position.getLine() >= lines.lineOf(text.length())
        ? text.length()
        : Math.min(text.length(), lines.start(position.getLine() + 1) + position.getCharacter());
  }

  Position position(int offset) {
    int line = lines.lineOf(offset);
    return new Position(line - 1, offset - lines.start(line));
  }

  Range range(Source source) {
    return new Range(position(source.offset()), position(source.offset() + source.length()));
  }

  List<TextEdit> edits(List<Edit> edits) {
    return edits.stream()
        .map(
            edit ->
                new TextEdit(
                    new Range(position(edit.offset()), position(edit.offset() + edit.length())),
                    edit.text()))
        .toList();
  }

  org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic problem) {
    return new org.eclipse.lsp4j.Diagnostic(
        range(problem.source()),
        problem.message(),
        DiagnosticSeverity.forValue(problem.severity().ordinal() + 1),
        "telaio",
        problem.code());
  }

  /**
   * Five numbers for each token: its line and start relative to the last, length, type, and no
   * modifiers.
   */
  List<Integer> semanticTokens(Catalogue catalogue) {
    Map<Integer, Integer> names = new HashMap<>();
    navigation
        .references()
        .forEach(
            each -> names.put(each.source().offset(), COLOURED.size() + each.kind().ordinal()));
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Token token : Lexer.tokens(text)) {
      int type = names.getOrDefault(token.offset(), COLOURED.indexOf(token.shownAs(catalogue)));
      int lastLine = lines.lineOf(token.end());
      // A block comment is sent line by line.
      for (int line = lines.lineOf(token.offset()); type >= 0 && line <= lastLine; line++) {
        int from = Math.max(token.offset(), lines.start(line));
        int length =
            text.substring(from, line == lastLine ? token.end() : lines.start(line + 1))
                .stripTrailing()
                .length();
        Position at = position(from);
        if (length > 0) {
          data.addAll(
              List.of(
                  at.getLine() - last.getLine(),
                  at.getCharacter() - (at.getLine() == last.getLine() ? last.getCharacter() : 0),
                  length,
                  type,
                  0));
          last = at;
        }
      }
    }
    return data;
  }
}
