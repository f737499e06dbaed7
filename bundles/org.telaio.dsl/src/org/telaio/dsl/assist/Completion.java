package org.telaio.dsl.assist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.telaio.analysis.registry.AttachmentKind;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.analysis.registry.Descriptor.Output;
import org.telaio.dsl.load.Builtins;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Statement;
import org.telaio.dsl.syntax.StatementKind;
import org.telaio.dsl.syntax.Token;
import org.telaio.dsl.syntax.UnitTable;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.member.Dependence;

/** Content assist. It goes by tokens alone, since the text is seldom whole while it is typed. */
public final class Completion {
  /**
   * Text to put in place of the word begun at an offset, with a hint, and a template's places to
   * fill in.
   */
  public record Proposal(String text, String hint, int offset, List<Edit> places) {}

  private final Catalogue catalogue;
  private final List<Token> all;

  /** The statement's tokens before the word being typed. */
  private final List<Token> before;

  private final String prefix;
  private final int start;
  private final List<Proposal> proposals = new ArrayList<>();

  private Completion(String text, int offset, Catalogue catalogue) {
    this.catalogue = catalogue;
    this.all = Lexer.visibleTokens(text);
    this.start =
        all.stream()
            .filter(
                t ->
                    (t.kind() == Token.Kind.NAME
                            || t.kind() == Token.Kind.KEYWORD
                            || t.kind() == Token.Kind.ATTACHMENT)
                        && t.offset() < offset
                        && offset <= t.end())
            .mapToInt(Token::offset)
            .findFirst()
            .orElse(offset);
    this.prefix = text.substring(start, offset).toLowerCase(Locale.ROOT);
    List<Token> earlier = all.stream().filter(token -> token.end() <= start).toList();
    int first =
        IntStream.range(0, earlier.size())
            .filter(
                i ->
                    earlier.get(i).beginsStatement()
                        || i == earlier.size() - 1 && opensAttachment(text, earlier))
            .max()
            .orElse(earlier.size());
    List<Token> statement = earlier.subList(first, earlier.size());
    Token last = statement.isEmpty() ? null : statement.get(statement.size() - 1);
    boolean inOptions =
        !statement.isEmpty() && statement.get(0).is("analysis") && last != null && last.is("{");
    boolean continues =
        last != null
            && (last.awaitsName()
                || inOptions
                || !text.substring(last.end(), start).matches("(?s).*[\r\n].*")
                    && !last.is("{")
                    && !last.is("}"));
    this.before = continues ? statement : List.of();
  }

  /** Until its "at" or "on" is typed, the word of an attachment is a name that begins a line. */
  private boolean opensAttachment(String text, List<Token> earlier) {
    Token last = earlier.get(earlier.size() - 1);
    Token previous = earlier.size() > 1 ? earlier.get(earlier.size() - 2) : Token.NONE;
    return catalogue.attachment(last.text()).isPresent()
        && !previous.awaitsName()
        && (earlier.size() == 1
            || text.substring(previous.end(), last.offset()).matches("(?s).*[\r\n].*"));
  }

  public static List<Proposal> at(String text, int offset, Catalogue catalogue) {
    if (Lexer.tokens(text).stream()
        .anyMatch(
            token ->
                (token.kind() == Token.Kind.COMMENT || token.kind() == Token.Kind.STRING)
                    && token.offset() < offset
                    && offset <= token.end())) {
      return List.of();
    }
    Completion completion = new Completion(text, offset, catalogue);
    completion.propose();
    return completion.proposals.stream().distinct().toList();
  }

  private void offer(String text, String hint) {
    if (text.toLowerCase(Locale.ROOT).startsWith(prefix)) {
      proposals.add(new Proposal(text, hint, start, List.of()));
    }
  }

  private void words(String... words) {
    Arrays.stream(words).forEach(word -> offer(word + " ", ""));
  }

  private Token back(int steps) {
    return steps <= before.size()
        ? before.get(before.size() - steps)
        : new Token(Token.Kind.SPACE, "", 0, 0);
  }

  /** Offers the names that statements of these kinds declare. */
  private void declared(String... keywords) {
    String statement = "";
    int depth = 0;
    for (int i = 0; i + 1 < all.size(); i++) {
      Token token = all.get(i);
      statement = token.beginsStatement() ? token.text() : statement;
      depth = token.beginsStatement() ? 0 : depth + (token.is("(") ? 1 : token.is(")") ? -1 : 0);
      boolean declares =
          token.beginsStatement()
              || token.is(",")
                  && depth == 0
                  && (statement.equals("param") || statement.equals("let"));
      if (declares
          && List.of(keywords).contains(statement)
          && all.get(i + 1).kind() == Token.Kind.NAME
          && all.get(i + 1).offset() != start) {
        offer(all.get(i + 1).text(), statement);
      }
    }
  }

  private void propose() {
    if (before.isEmpty()) {
      for (StatementKind kind : StatementKind.values()) {
        List<Templates.Filled> templates =
            kind.keyword().startsWith(prefix) ? Templates.of(kind) : List.of();
        offer(kind.keyword() + " ", templates.isEmpty() ? kind.example() : "");
        offer(templates);
      }
      for (AttachmentKind kind : catalogue.attachments()) {
        offer(kind.word() + " ", kind.description());
        offer(kind.word().startsWith(prefix) ? Templates.of(kind) : List.of());
      }
      return;
    }
    if (before.get(0).kind() != Token.Kind.KEYWORD) {
      catalogue.attachment(before.get(0).text()).ifPresent(this::attachment);
      return;
    }
    StatementKind kind = StatementKind.named(before.get(0).text()).orElseThrow();
    Token last = back(1);
    boolean member = new Statement(before, "").isMember();
    boolean inBrackets = isInBrackets();
    if (kind == StatementKind.UNITS) {
      unitsLine(last);
    } else if (inBrackets && kind != StatementKind.ANALYSIS) {
      UnitTable.names().forEach(unit -> offer(unit, "unit"));
    } else if (last.is("on") || last.is("release")) {
      declared("beam", "bar");
    } else if (last.is("support")
        || member && (last.is("from") || last.is("to"))
        || last.is("at") && !back(3).is("on")) {
      declared("node");
    } else if (last.is("with")) {
      declared("section");
    } else if (last.is(":")) {
      catalogue.analyses().forEach(analysis -> offer(analysis.id(), analysis.title()));
    } else if (last.is(".")) {
      results(back(2).text());
    } else if (last.is("{") || last.is(",") && !inBrackets && !isInParentheses()) {
      keys(kind);
    } else if (last.awaitsName() && (before.size() > 1 || kind == StatementKind.CHECK)) {
      value(kind);
    } else {
      nextWord(
          member && kind == StatementKind.SPRING && before.size() < 6 ? StatementKind.BAR : kind);
    }
  }

  private void offer(List<Templates.Filled> templates) {
    templates.forEach(
        template ->
            proposals.add(
                new Proposal(
                    template.text(), "Tab goes to the next place", start, template.places())));
  }

  private void attachment(AttachmentKind kind) {
    Token last = back(1);
    if (before.size() == 1) {
      words(kind.atNodes() ? new String[] {"at"} : new String[0]);
      words(kind.onMembers() ? new String[] {"on"} : new String[0]);
    } else if (last.is("at") || last.is("on")) {
      declared(last.is("at") ? new String[] {"node"} : new String[] {"beam", "bar"});
    } else if (isInBrackets()) {
      UnitTable.names().forEach(unit -> offer(unit, "unit"));
    } else if (back(2).is("at") || back(2).is("on") || last.is(",") && !isInParentheses()) {
      kind.keys().stream()
          .filter(key -> !givenKeys().contains(key.name()))
          .forEach(key -> offer(key.name() + " = ", key.description()));
    } else if (last.awaitsName()) {
      // Its values are plain expressions, as a spring's are.
      value(StatementKind.SPRING);
    }
  }

  private boolean isInBrackets() {
    return before.stream().filter(t -> t.is("[")).count()
        > before.stream().filter(t -> t.is("]")).count();
  }

  private boolean isInParentheses() {
    return before.stream().filter(t -> t.is("(")).count()
        > before.stream().filter(t -> t.is(")")).count();
  }

  private void nextWord(StatementKind kind) {
    int count = before.size();
    switch (kind) {
      case BEAM, BAR ->
          words(
              count == 2
                  ? new String[] {"from"}
                  : count == 4
                      ? new String[] {"to"}
                      : count == 6
                          ? new String[] {"with", "arc through", "parabola through"}
                          : count > 6 && back(1).is(")") ? new String[] {"with"} : new String[0]);
      case SUPPORT ->
          words(
              count == 2
                  ? new String[] {"fixed", "pin", "roller", "slider", "rotation_lock"}
                  : new String[] {"angle"});
      case RELEASE ->
          words(
              count == 2
                  ? new String[] {"at"}
                  : count == 4
                      ? new String[] {"moment", "shear", "axial", "slide"}
                      : back(1).is("slide") ? new String[] {"angle"} : new String[] {"stiffness"});
      case HINGE -> words(count == 1 ? "at" : "stiffness");
      case CHECK -> words("within");
      default -> {
        boolean point = kind == StatementKind.FORCE || kind == StatementKind.COUPLE;
        if (count == 1
            && (kind.isLoad() || kind == StatementKind.SPRING)
            && kind != StatementKind.SELFWEIGHT) {
          words(
              point
                  ? new String[] {"at", "on"}
                  : new String[] {
                    kind == StatementKind.SPRING || kind == StatementKind.SETTLEMENT ? "at" : "on"
                  });
        } else if (point && back(2).is("on")) {
          words("at");
        } else if (before.stream().anyMatch(token -> token.is("="))) {
          words(
              kind == StatementKind.LOAD
                  ? new String[] {"to", "projected", "follower"}
                  : kind == StatementKind.FORCE
                      ? new String[] {"through", "follower"}
                      : new String[0]);
        } else if (count > 1) {
          keys(kind);
          words(kind == StatementKind.LOAD && count == 3 ? new String[] {"from"} : new String[0]);
        }
      }
    }
  }

  private Optional<Descriptor> analysis() {
    return before.size() > 3 && before.get(0).is("analysis")
        ? catalogue.analysis(before.get(3).text())
        : Optional.empty();
  }

  private Set<String> givenKeys() {
    return IntStream.range(1, before.size())
        .filter(i -> before.get(i).is("="))
        .mapToObj(i -> before.get(i - 1).text())
        .collect(Collectors.toSet());
  }

  private void keys(StatementKind kind) {
    Set<String> given = givenKeys();
    (new Statement(before, "").isSpringMember() ? StatementKind.SPRING_MEMBER_KEYS : kind.keys())
        .stream().filter(key -> !given.contains(key)).forEach(key -> offer(key + " = ", ""));
    analysis()
        .ifPresent(
            analysis ->
                analysis.options().stream()
                    .filter(option -> !given.contains(option.name()))
                    .forEach(option -> offer(option.name() + " = ", option.description())));
    if (kind == StatementKind.MATERIAL || kind == StatementKind.SECTION) {
      catalogue
          .properties()
          .forEach(property -> offer(property.name() + " = ", property.description()));
    }
  }

  private void results(String owner) {
    Output output =
        IntStream.range(3, all.size())
            .filter(i -> all.get(i - 3).is("analysis") && all.get(i - 2).text().equals(owner))
            .mapToObj(i -> catalogue.analysis(all.get(i).text()))
            .flatMap(Optional::stream)
            .map(Descriptor::output)
            .findFirst()
            .orElse(Output.QUANTITIES);
    output
        .parts()
        .forEach(
            part ->
                offer(part.name() + (part.parameters().isEmpty() ? "" : "("), part.description()));
    Arrays.stream(Quantity.values())
        .filter(quantity -> output.quantities())
        .forEach(quantity -> offer(quantity.spelling() + "(", "quantity"));
  }

  private void value(StatementKind kind) {
    String key =
        IntStream.range(1, before.size())
            .filter(i -> before.get(i).is("="))
            .mapToObj(i -> before.get(i - 1).text())
            .reduce("", (earlier, later) -> later);
    Optional<Descriptor.Option> option = analysis().flatMap(analysis -> analysis.option(key));
    option.ifPresent(known -> known.choices().forEach(choice -> offer(choice, "")));
    Descriptor.Type type = option.map(Descriptor.Option::type).orElse(Descriptor.Type.NUMBER);
    Optional<Quantity> quantity =
        back(1).is("(") ? Quantity.named(back(2).text()) : Optional.empty();
    if (quantity.isPresent()
        || back(1).is("(") && Set.of("length", "at_x").contains(back(2).text())) {
      declared(quantity.filter(Quantity::isOfNodes).isPresent() ? "node" : "");
      declared(
          quantity.filter(Quantity::isReaction).isPresent()
              ? new String[0]
              : new String[] {"beam", "bar"});
    } else if (kind == StatementKind.SECTION && back(1).is("=") && key.equals("material")) {
      declared("material");
    } else if (kind == StatementKind.SECTION && back(1).is("=") && key.equals("shape")) {
      Builtins.SHAPES.forEach(shape -> offer(shape.substring(0, shape.indexOf('(') + 1), shape));
    } else if (type == Descriptor.Type.NODE || type == Descriptor.Type.MEMBER) {
      declared(type == Descriptor.Type.NODE ? new String[] {"node"} : new String[] {"beam", "bar"});
    } else if (type == Descriptor.Type.CASE || kind == StatementKind.COMBINATION) {
      declared("case", "combination");
    } else if (type != Descriptor.Type.CHOICE) {
      boolean asks = kind == StatementKind.CHECK || type == Descriptor.Type.QUERY;
      declared("param", "let");
      declared(asks ? new String[] {"case", "combination", "analysis"} : new String[0]);
      Builtins.FUNCTIONS.stream()
          .filter(name -> asks || Dependence.isFunction(name))
          .forEach(
              name ->
                  offer(name + "(", Quantity.named(name).isPresent() ? "quantity" : "function"));
    }
  }

  private void unitsLine(Token last) {
    if (last.is(",") && before.size() > 3) {
      StatementKind.UNITS.keys().forEach(key -> offer(key, "key"));
    } else {
      (last.is("units")
              ? UnitTable.names(1, 0)
              : UnitTable.names(
                  back(2).text().equals("stress") ? 1 : 0,
                  back(2).text().equals("stress") ? -2 : 1))
          .forEach(unit -> offer(unit, "unit"));
    }
  }
}
