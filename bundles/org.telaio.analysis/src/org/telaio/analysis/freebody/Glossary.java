package org.telaio.analysis.freebody;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Language;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** The words and symbols of a page. Each thing keeps one symbol, and none is a name of the file. */
final class Glossary {
  static final Messages MESSAGES = Messages.beside(Glossary.class);

  private final Frame frame;
  private final List<Interaction> unknowns;
  private final String mark;
  private final Set<String> taken = new HashSet<>();
  private final Map<Object, Expr> symbols = new HashMap<>();

  /** The mark tells one system from others on a page: a digit, a prime, or nothing. */
  Glossary(Frame frame, List<Interaction> unknowns, String mark) {
    this.frame = frame;
    this.unknowns = unknowns;
    this.mark = mark;
    frame.values().forEach(value -> taken.add(Printer.UNICODE.print(Expr.name(value.name()))));
  }

  static Text text(String key, Object... arguments) {
    return MESSAGES.text(key, arguments);
  }

  static Text all(List<?> items) {
    return MESSAGES.joined(items.stream().map(Text::of).toList(), "and");
  }

  static Text names(List<Member> members) {
    return Text.of(Phrasebook.all(members.stream().map(Member::name).toList()));
  }

  /** As in ΣM_A. */
  static Expr sumOf(String what) {
    return Expr.name("Sigma").times(Expr.name(what));
  }

  /** A subscript ends at a plain prime. */
  static String subscript(String name) {
    return name.replace('\'', '′');
  }

  /** The thing's symbol, which on first asking is the first of the names that is free. */
  Expr fresh(Object thing, IntFunction<String> names) {
    return symbols.computeIfAbsent(
        thing,
        key ->
            IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> Expr.name(names.apply(i)))
                .filter(name -> taken.add(Printer.UNICODE.print(name)))
                .findFirst()
                .orElseThrow());
  }

  Expr symbol(Interaction unknown) {
    String node = unknown.node().name();
    Quantity component = unknown.component();
    String member = unknown.member().map(Member::name).orElse("");
    if (unknown.kind() == Interaction.Kind.LINK) {
      return mark.isEmpty() ? Quantity.N.of(member) : marked(unknown, "N", member);
    } else if (unknown.isReaction()) {
      String letter =
          !isShare(unknown) ? "R" : unknown.kind() == Interaction.Kind.SPRING ? "S" : "C";
      String axis = component.spelling().substring(1);
      return mark.isEmpty()
          ? Expr.call(letter + axis, Expr.name(node))
          : marked(unknown, letter, axis + node);
    }
    boolean alone =
        unknowns.stream()
            .noneMatch(
                other ->
                    other.kind() == Interaction.Kind.RELEASE
                        && other.node().index() == unknown.node().index()
                        && other.on() != unknown.on());
    String letter =
        component == Quantity.RX
            ? "X"
            : component == Quantity.RY
                ? "Y"
                : component == Quantity.R ? "F" : Language.symbol(component);
    return marked(unknown, letter, alone ? node : node + "," + member);
  }

  /**
   * Beside a spring, a sloping roller's force is not the node's R, nor the spring's its Rx or Ry.
   */
  boolean isShare(Interaction reaction) {
    List<Interaction> forces =
        unknowns.stream()
            .filter(each -> each.isReaction() && !each.isCouple() && each.on() == reaction.on())
            .toList();
    return !reaction.isCouple()
        && forces.size() > 1
        && forces.stream().anyMatch(each -> each.component() == Quantity.R);
  }

  private Expr marked(Interaction unknown, String letter, String place) {
    return fresh(unknown.index(), i -> marked(letter, place) + "'".repeat(2 * i));
  }

  private String marked(String letter, String place) {
    return letter
        + "_"
        + subscript(place)
        + (mark.isEmpty() || mark.equals("'") ? mark : "," + mark);
  }

  /** A local extreme of the moment along a member. */
  Expr peak(Member member, boolean greatest, double place) {
    return fresh(
        List.of(member.name(), place),
        i -> marked("M", (greatest ? "max" : "min") + (i == 0 ? "" : i + 1) + "," + member.name()));
  }

  /** The forces of an auxiliary system may be per unit of something, and so get no unit. */
  Magnitude magnitude(Magnitude own) {
    return isUnmarked() ? own : Magnitude.NUMBER;
  }

  boolean isUnmarked() {
    return mark.isEmpty();
  }

  String letter(Quantity action) {
    return Language.symbol(action) + mark;
  }

  /** The name of a pole that is no node. */
  String pole(Cardinal equation) {
    return equation
        .node()
        .map(Node::name)
        .orElseGet(
            () ->
                ((Expr.Name)
                        fresh(
                            equation.avoided().stream().map(Interaction::index).toList(),
                            this::pointName))
                    .name());
  }

  private String pointName(int attempt) {
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> "O" + (i == 0 ? "" : i))
        .filter(name -> frame.node(name).isEmpty())
        .skip(attempt)
        .findFirst()
        .orElseThrow();
  }

  Expr sum(Cardinal equation) {
    return sumOf(
        switch (equation.kind()) {
          case X -> "F_x";
          case Y -> "F_y";
          case ACROSS -> "F_n";
          case MOMENT -> "M_" + subscript(pole(equation));
        });
  }
}
