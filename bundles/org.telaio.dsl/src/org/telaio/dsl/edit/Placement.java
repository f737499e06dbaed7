package org.telaio.dsl.edit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Statement;
import org.telaio.dsl.syntax.Token;

/** Where in a text a statement is added, and how much goes with one that is removed. */
record Placement(String text, List<Statement> statements) {
  /**
   * The order in which a file is usually written; a new statement goes after the last of its rank
   * or less.
   */
  private static final List<String> RANKS =
      List.of(
          "title text units",
          "param let",
          "material section",
          "node",
          "beam bar",
          "support spring hinge release",
          "force couple load temperature misfit settlement selfweight case");

  private static int rank(Statement statement) {
    String keyword = statement.isAttachment() ? "support" : statement.keyword();
    return IntStream.range(0, RANKS.size())
        .filter(i -> List.of(RANKS.get(i).split(" ")).contains(keyword))
        .findFirst()
        .orElse(RANKS.size());
  }

  /** Adds a statement on a line of its own, among those like it. */
  Edit adding(String statement) {
    int rank = rank(Statement.allOf(statement).get(0));
    OptionalInt last =
        IntStream.range(0, statements.size()).filter(i -> rank(statements.get(i)) <= rank).max();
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
      if (statements.get(i).keyword().equals("case") && statements.get(i).name().equals(loadCase)) {
        int from = statements.get(i).end();
        Optional<Statement> last =
            statements.stream()
                .skip(i + 1L)
                .takeWhile(other -> !other.loadCase().isEmpty())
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
}
