package org.telaio.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.analysis.registry.Descriptor;

/**
 * The tokens of one statement. A load in a case is one of its own, and the braces belong to
 * neither.
 *
 * @param loadCase the name of the case that it stands in, or empty
 */
public record Statement(List<Token> tokens, String loadCase) {
  public static List<Statement> allOf(String text) {
    List<Statement> statements = new ArrayList<>();
    String open = "";
    for (Token token : Lexer.visibleTokens(text)) {
      if (token.beginsStatement() || statements.isEmpty()) {
        statements.add(new Statement(new ArrayList<>(), open));
      }
      Statement last = statements.get(statements.size() - 1);
      if (token.is("{") && last.tokens.size() == 2 && last.keyword().equals("case")) {
        open = last.word(1);
      } else if (token.is("}") && !open.isEmpty()) {
        open = "";
      } else {
        last.tokens.add(token);
      }
    }
    return statements;
  }

  /** The one of a text's statements that holds an offset, or ends there. */
  public static Optional<Statement> at(List<Statement> all, int offset) {
    int low = 0;
    for (int high = all.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (all.get(middle).offset() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low > 0 && offset <= all.get(low - 1).end()
        ? Optional.of(all.get(low - 1))
        : Optional.empty();
  }

  public String keyword() {
    return isAttachment() ? word(0).toLowerCase(Locale.ROOT) : word(0);
  }

  public boolean isAttachment() {
    return tokens.get(0).kind() == Token.Kind.ATTACHMENT;
  }

  /** Whether it is a support, a joint, a load or an attachment: what stands on a node or member. */
  public boolean isCarried() {
    return isLoad()
        || isAttachment()
        || Set.of("support", "spring", "hinge", "release").contains(keyword());
  }

  /** The keys of its "key = value" pairs, given or not. */
  public List<String> keys(Catalogue catalogue) {
    return isAttachment()
        ? catalogue.attachment(keyword()).stream()
            .flatMap(kind -> kind.keys().stream())
            .map(Descriptor.Property::name)
            .toList()
        : StatementKind.named(keyword()).map(kind -> kind.keys(catalogue)).orElse(List.of());
  }

  public boolean isMember() {
    return keyword().equals("beam") || keyword().equals("bar");
  }

  public boolean isLoad() {
    return StatementKind.named(keyword()).filter(StatementKind::isLoad).isPresent();
  }

  /** A token's text; empty past the end. */
  public String word(int index) {
    return index < tokens.size() ? tokens.get(index).text() : "";
  }

  public int offset() {
    return tokens.get(0).offset();
  }

  public int end() {
    return tokens.get(tokens.size() - 1).end();
  }

  public boolean holds(int place) {
    return offset() <= place && place < end();
  }

  /**
   * The index of the first token from one on that passes a test outside brackets, or closes one;
   * else the count.
   */
  public int scan(int from, IntPredicate test) {
    int depth = 0;
    for (int i = from; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (depth == 0 && test.test(i)) {
        return i;
      }
      depth += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
      if (depth < 0) {
        return i;
      }
    }
    return tokens.size();
  }

  /** The same, for one keyword or symbol. */
  public int find(String spelling, int from) {
    return scan(from, i -> tokens.get(i).is(spelling));
  }
}
