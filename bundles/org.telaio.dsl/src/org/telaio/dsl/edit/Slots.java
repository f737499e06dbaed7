package org.telaio.dsl.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.assist.Param;
import org.telaio.dsl.syntax.Statement;
import org.telaio.dsl.syntax.StatementKind;
import org.telaio.dsl.syntax.Token;

/** Finds the {@link Slot}s of one statement of a sound text. */
public final class Slots {
  private final String text;
  private final Statement statement;
  private final List<Token> tokens;
  private final List<Slot> slots = new ArrayList<>();

  /** The first token that no slot has taken yet. */
  private int next = 1;

  private Slots(String text, Statement statement) {
    this.text = text;
    this.statement = statement;
    this.tokens = statement.tokens();
  }

  public static List<Slot> of(String text, Statement statement, Catalogue catalogue) {
    Slots reader = new Slots(text, statement);
    if (statement.isAttachment()) {
      boolean atNode = reader.at("at");
      reader.clause(atNode ? "node" : "member", atNode ? "at" : "on");
      reader.attributes(statement.keys(catalogue), "", "");
    } else {
      reader.read(StatementKind.named(statement.keyword()).orElseThrow(), catalogue);
    }
    return reader.slots;
  }

  private void read(StatementKind kind, Catalogue catalogue) {
    switch (kind) {
      case TITLE, UNITS -> take(kind.keyword(), tokens.size());
      case PARAM, LET ->
          Param.valuesOf(text, statement)
              .forEach(
                  value ->
                      slots.add(
                          new Slot(
                              value.name(),
                              value.expression(),
                              List.of(),
                              Optional.empty(),
                              value::set)));
      case NODE -> {
        word(Slot.NAME);
        next++;
        take("x", statement.find(",", next));
        next++;
        take("y", tokens.size() - 1);
      }
      case MATERIAL, SECTION -> {
        word(Slot.NAME);
        attributes(kind.keys(catalogue), "", "");
      }
      case BEAM, BAR -> member();
      case SUPPORT -> {
        word("node");
        word("kind", "fixed", "pin", "roller", "slider", "rotation_lock");
        clause("angle", "angle");
      }
      case HINGE -> {
        clause("node", "at");
        clause("stiffness", "stiffness");
      }
      case RELEASE -> {
        word("member");
        clause("node", "at");
        word("frees", "moment", "shear", "axial");
        clause("stiffness", "stiffness");
      }
      case SPRING, FORCE, COUPLE, LOAD, TEMPERATURE, MISFIT, SETTLEMENT -> load(kind);
      case CASE -> word(Slot.NAME);
      case COMBINATION -> {
        word(Slot.NAME);
        next++;
        take("sum", tokens.size());
      }
      case ANALYSIS -> {
        word(Slot.NAME);
        boolean braces = tokens.size() > 4;
        next = braces ? 5 : 4;
        attributes(
            catalogue.analysis(statement.word(3)).stream()
                .flatMap(known -> known.options().stream())
                .map(Descriptor.Option::name)
                .toList(),
            braces ? "" : "{ ",
            braces ? "" : " }");
      }
      case CHECK -> {
        take("quantity", statement.find("=", next));
        next++;
        take("expected", statement.find("within", next));
        clause("within", "within");
      }
      case SELFWEIGHT -> slots.clear();
    }
  }

  private void member() {
    next = 0;
    word("kind", "beam", "bar");
    word(Slot.NAME);
    Collections.swap(slots, 0, 1);
    clause("from", "from");
    clause("to", "to");
    int lead = next;
    if (at("arc") || at("parabola")) {
      word("curve", "arc", "parabola");
      next++;
      optional("through", lead, statement.find("with", next));
    } else {
      absent("through", List.of(), value -> "arc through " + value);
    }
    clause("section", "with");
  }

  private void load(StatementKind kind) {
    boolean atNode = at("at");
    clause(atNode ? "node" : "member", atNode ? "at" : "on");
    if (kind == StatementKind.LOAD && at("from")) {
      optional("from", next++, statement.scan(next, this::isKey));
    } else if (kind == StatementKind.LOAD) {
      absent("from", List.of(), value -> "from " + value);
    } else if (!atNode && kind != StatementKind.TEMPERATURE) {
      clause("at", "at");
    }
    attributes(
        kind == StatementKind.FORCE && atNode ? kind.keys().subList(0, 2) : kind.keys(), "", "");
    if (kind == StatementKind.FORCE) {
      clause("through", "through");
      flag("follower");
    } else if (kind == StatementKind.LOAD) {
      flag("projected", "follower");
    }
  }

  private boolean at(String keyword) {
    return next < tokens.size() && tokens.get(next).is(keyword);
  }

  private boolean isKey(int i) {
    return i + 1 < tokens.size()
        && tokens.get(i).kind() == Token.Kind.NAME
        && tokens.get(i + 1).is("=");
  }

  private Edit stretch(int first, int end) {
    int offset = tokens.get(first).offset();
    return new Edit(
        offset,
        tokens.get(end - 1).end() - offset,
        text.substring(offset, tokens.get(end - 1).end()));
  }

  /** Takes the tokens up to one. Emptying the slot gives the edit that is passed. */
  private void add(String key, int end, List<String> choices, UnaryOperator<Edit> emptied) {
    Edit place = stretch(next, end);
    String value = choices.isEmpty() ? place.text() : statement.word(next);
    slots.add(
        new Slot(
            key,
            value,
            choices,
            Optional.of(place),
            other -> other.isEmpty() ? emptied.apply(place) : place.with(other)));
    next = end;
  }

  private void take(String key, int end, String... choices) {
    add(
        key,
        end,
        List.of(choices),
        place -> {
          throw Draft.refused(key + " needs a value.");
        });
  }

  private void word(String key, String... choices) {
    take(key, next + 1, choices);
  }

  /** A value that is left out together with the tokens from a leading one. */
  private void optional(String key, int lead, int end, String... choices) {
    int offset = tokens.get(lead - 1).end();
    add(
        key,
        end,
        List.of(choices),
        place -> new Edit(offset, tokens.get(end - 1).end() - offset, ""));
  }

  private void absent(String key, List<String> choices, UnaryOperator<String> spelled) {
    int offset = tokens.get(next - 1).end();
    slots.add(
        new Slot(
            key,
            "",
            choices,
            Optional.empty(),
            value -> new Edit(offset, 0, value.isEmpty() ? "" : " " + spelled.apply(value))));
  }

  private void clause(String key, String keyword) {
    if (at(keyword)) {
      optional(
          key,
          next++,
          statement.scan(next, i -> tokens.get(i).kind() == Token.Kind.KEYWORD || isKey(i)));
    } else {
      absent(key, List.of(), value -> keyword + " " + value);
    }
  }

  private void flag(String... words) {
    List<String> choices = Stream.concat(Stream.of(""), Stream.of(words)).toList();
    if (Stream.of(words).anyMatch(this::at)) {
      optional("acts as", next, next + 1, choices.toArray(String[]::new));
    } else {
      absent("acts as", choices, value -> value);
    }
  }

  /**
   * The given pairs and the other keys, in the keys' order. The first pair to be added is put
   * between two texts.
   */
  private void attributes(List<String> keys, String before, String after) {
    int start = slots.size();
    int first = next;
    while (isKey(next)) {
      int lead = next;
      next += 2;
      int end =
          statement.scan(
              next,
              i ->
                  tokens.get(i).is(",")
                      || tokens.get(i).is("}")
                      || tokens.get(i).kind() == Token.Kind.KEYWORD && !tokens.get(i).is("to"));
      boolean more = end < tokens.size() && tokens.get(end).is(",");
      int from =
          more ? tokens.get(lead).offset() : tokens.get(lead - (lead == first ? 1 : 2)).end();
      int to = more ? tokens.get(end + 1).offset() : tokens.get(end - 1).end();
      add(statement.word(lead), end, List.of(), place -> new Edit(from, to - from, ""));
      next += more ? 1 : 0;
    }
    int offset = tokens.get(next - 1).end();
    boolean none = next == first;
    Set<String> given = slots.stream().skip(start).map(Slot::key).collect(Collectors.toSet());
    keys.stream()
        .filter(key -> !given.contains(key))
        .forEach(
            key ->
                slots.add(
                    new Slot(
                        key,
                        "",
                        List.of(),
                        Optional.empty(),
                        value ->
                            new Edit(
                                offset,
                                0,
                                value.isEmpty()
                                    ? ""
                                    : (none ? " " + before : ", ")
                                        + key
                                        + " = "
                                        + value
                                        + (none ? after : "")))));
    slots
        .subList(start, slots.size())
        .sort(Comparator.comparingInt(slot -> keys.indexOf(slot.key())));
  }
}
