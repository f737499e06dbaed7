package org.telaio.dsl.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.assist.Navigation;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.load.Reference;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Token;
import org.telaio.dsl.syntax.Vocabulary;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Source;

/**
 * A sound text, seen as statements that can be changed, added and removed. Each change gives a new
 * draft.
 */
final class Draft {
  /**
   * The order in which a file is usually written; a new statement goes after the last of its rank
   * or less.
   */
  private static final List<String> RANKS =
      List.of(
          "title units",
          "param let",
          "material section",
          "node",
          "beam bar",
          "support spring hinge release",
          "force couple load temperature misfit settlement selfweight case");

  /** One statement. A load in a case is one of its own, and the braces belong to neither. */
  record Statement(List<Token> tokens, boolean inCase) {
    String keyword() {
      return tokens.get(0).text();
    }

    int offset() {
      return tokens.get(0).offset();
    }

    int end() {
      return tokens.get(tokens.size() - 1).end();
    }

    boolean holds(int place) {
      return offset() <= place && place < end();
    }

    /** The index of a keyword or symbol, or −1. */
    int find(String spelling) {
      return IntStream.range(0, tokens.size())
          .filter(i -> tokens.get(i).is(spelling))
          .findFirst()
          .orElse(-1);
    }
  }

  private final String text;
  private final Catalogue catalogue;
  private final Navigation navigation;
  private final Evaluator evaluator;
  private final List<Statement> statements = new ArrayList<>();

  /** Throws the text's first error as a {@link Refusal}. */
  Draft(String text, Catalogue catalogue) {
    this.text = text;
    this.catalogue = catalogue;
    Loader.Loaded loaded = Loader.load(text, catalogue);
    this.evaluator =
        new Evaluator(
            loaded
                .study()
                .orElseThrow(
                    () -> {
                      Diagnostic error =
                          loaded.diagnostics().stream()
                              .filter(Diagnostic::isError)
                              .findFirst()
                              .orElseThrow();
                      return Refusal.badInput(error.code(), error.message(), error.source());
                    })
                .frame(),
            Field.doubles());
    this.navigation = new Navigation(text, loaded);
    boolean inCase = false;
    for (Token token : Lexer.visibleTokens(text)) {
      if (token.beginsStatement()) {
        statements.add(new Statement(new ArrayList<>(), inCase));
      }
      Statement last = statements.get(statements.size() - 1);
      if (token.is("{") && last.keyword().equals("case") || token.is("}") && inCase) {
        inCase = token.is("{");
      } else {
        last.tokens.add(token);
      }
    }
  }

  static Refusal refused(String message) {
    return Refusal.badInput("gesture-refused", message, Source.NONE);
  }

  static String number(double value) {
    return Printer.SYNTAX
        .withDigits(10)
        .print(new Expr.Decimal(Math.abs(value) < 1e-12 ? 0 : value));
  }

  String text() {
    return text;
  }

  Evaluator evaluator() {
    return evaluator;
  }

  Frame frame() {
    return evaluator.frame();
  }

  Navigation navigation() {
    return navigation;
  }

  List<Statement> statements() {
    return statements;
  }

  Optional<Statement> at(int offset) {
    return statements.stream().filter(statement -> statement.holds(offset)).findFirst();
  }

  /** The statements that declare or use a name. */
  List<Statement> mentioning(Reference.Kind kind, String name) {
    return navigation.references().stream()
        .filter(each -> each.kind() == kind && each.name().equals(name))
        .flatMap(each -> at(each.source().offset()).stream())
        .distinct()
        .toList();
  }

  /** An edit that would leave some tokens as they are; its text is what they say. */
  Edit stretch(Statement statement, int first, int last) {
    int offset = statement.tokens.get(first).offset();
    int end = statement.tokens.get(last).end();
    return new Edit(offset, end - offset, text.substring(offset, end));
  }

  /** The two coordinates of a node, as written. */
  List<Edit> coordinates(Source node) {
    Statement statement = at(node.offset()).orElseThrow();
    int comma = 3;
    for (int depth = 0; depth > 0 || !statement.tokens.get(comma).is(","); comma++) {
      depth +=
          statement.tokens.get(comma).is("(") ? 1 : statement.tokens.get(comma).is(")") ? -1 : 0;
    }
    return List.of(
        stretch(statement, 3, comma - 1),
        stretch(statement, comma + 1, statement.tokens.size() - 2));
  }

  Draft with(List<Edit> edits) {
    return new Draft(
        Edit.apply(text, edits.stream().sorted(Comparator.comparingInt(Edit::offset)).toList()),
        catalogue);
  }

  private static int rank(String keyword) {
    return IntStream.range(0, RANKS.size())
        .filter(i -> List.of(RANKS.get(i).split(" ")).contains(keyword))
        .findFirst()
        .orElse(RANKS.size());
  }

  /** Adds a statement on a line of its own, among those like it. */
  Edit adding(String statement) {
    int rank = rank(statement.split(" ")[0]);
    OptionalInt last =
        IntStream.range(0, statements.size())
            .filter(i -> rank(statements.get(i).keyword()) <= rank)
            .max();
    if (last.isEmpty() && !statements.isEmpty()) {
      return new Edit(statements.get(0).offset(), 0, statement + Edit.lineEnd(text));
    }
    int next =
        last.isEmpty() || last.getAsInt() + 1 == statements.size()
            ? text.length() + 1
            : statements.get(last.getAsInt() + 1).offset();
    // Past a closing brace and a remark on the same line, but before the next statement.
    List<Token> tokens =
        Lexer.tokens(text).stream().filter(token -> token.offset() < next).toList();
    int place =
        tokens.stream()
            .filter(token -> last.isEmpty() ? token.kind() != Token.Kind.SPACE : !token.isHidden())
            .mapToInt(Token::end)
            .max()
            .orElse(0);
    for (Token token : tokens) {
      boolean remark =
          token.kind() == Token.Kind.COMMENT
              && token.offset() >= place
              && text.substring(place, token.offset()).matches("[ \t]*");
      place = remark ? token.end() : place;
    }
    return new Edit(
        place, 0, place == 0 ? statement + Edit.lineEnd(text) : Edit.lineEnd(text) + statement);
  }

  /** Adds a statement right after another, and in the same case. */
  Edit addingAfter(Statement other, String statement) {
    String before = text.substring(0, other.offset());
    String lead =
        before.substring(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
    return new Edit(other.end(), 0, (lead.isBlank() ? Edit.lineEnd(text) + lead : " ") + statement);
  }

  /** Adds a load to a case, or outside all if there is none of that name. */
  Edit addingLoad(String loadCase, String load) {
    for (int i = 0; i < statements.size(); i++) {
      if (statements.get(i).keyword().equals("case")
          && statements.get(i).tokens.get(1).text().equals(loadCase)) {
        int from = statements.get(i).end();
        Optional<Statement> last =
            statements.stream()
                .skip(i + 1L)
                .takeWhile(Statement::inCase)
                .reduce((earlier, later) -> later);
        return last.map(other -> addingAfter(other, load))
            .orElseGet(
                () ->
                    new Edit(
                        Lexer.visibleTokens(text).stream()
                            .filter(token -> token.offset() >= from)
                            .findFirst()
                            .orElseThrow()
                            .end(),
                        0,
                        " " + load));
      }
    }
    return adding(load);
  }

  /** Removes a statement, and its line if nothing else stands there. A remark beside it stays. */
  Edit removing(Statement statement) {
    int start = statement.offset();
    while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
      start--;
    }
    Matcher rest =
        Pattern.compile("[ \t]*(\r\n|\r|\n|\\z)")
            .matcher(text)
            .region(statement.end(), text.length());
    boolean alone =
        (start == 0 || text.charAt(start - 1) == '\n' || text.charAt(start - 1) == '\r')
            && rest.lookingAt();
    return new Edit(start, (alone ? rest.end() : statement.end()) - start, "");
  }

  /** The first of A, B... Z, A1... that is no node yet. */
  String freeNodeName() {
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> (char) ('A' + i % 26) + (i < 26 ? "" : Integer.toString(i / 26)))
        .filter(name -> frame().node(name).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  String freeMemberName(String from, String to) {
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> from + to + (i == 1 ? "" : "_" + i))
        .filter(name -> frame().member(name).isEmpty() && !Vocabulary.isReserved(name))
        .findFirst()
        .orElseThrow();
  }
}
