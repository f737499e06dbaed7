package org.telaio.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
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
        open = last.name();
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
    String first = tokens.get(0).text();
    return isAttachment() ? first.toLowerCase(Locale.ROOT) : first;
  }

  public boolean isAttachment() {
    return tokens.get(0).kind() == Token.Kind.ATTACHMENT;
  }

  /** Whether it is a support, a joint, a load or an attachment: what stands on a node or member. */
  public boolean isCarried() {
    return isLoad()
        || isAttachment()
        || Set.of("support", "spring", "hinge", "release").contains(keyword()) && !isSpringMember();
  }

  /** The keys of its "key = value" pairs, given or not. */
  public List<String> keys(Catalogue catalogue) {
    return isSpringMember()
        ? StatementKind.SPRING_MEMBER_KEYS
        : isAttachment()
            ? catalogue.attachment(keyword()).stream()
                .flatMap(kind -> kind.keys().stream())
                .map(Descriptor.Property::name)
                .toList()
            : StatementKind.named(keyword()).map(kind -> kind.keys(catalogue)).orElse(List.of());
  }

  public boolean isMember() {
    return keyword().equals("beam") || keyword().equals("bar") || isSpringMember();
  }

  /** Whether it is a spring between two nodes. */
  public boolean isSpringMember() {
    return keyword().equals("spring")
        && tokens.size() > 1
        && tokens.get(1).kind() == Token.Kind.NAME;
  }

  public boolean isLoad() {
    return StatementKind.named(keyword()).filter(StatementKind::isLoad).isPresent();
  }

  /** Its model and the ranges of its features, as far as its syntax is sound. */
  public ModelReader.Reading read() {
    return ModelReader.statement(tokens);
  }

  /**
   * The text of a feature of the model that is one word, such as "node"; empty if there is none.
   */
  public String word(String feature) {
    int offset = read().ranges().ofStatement(feature).orElse(-1);
    return tokens.stream()
        .filter(token -> token.offset() == offset)
        .map(Token::text)
        .findFirst()
        .orElse("");
  }

  /** The name that it declares, or none. */
  public String name() {
    return word("name");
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
}
