package org.telaio.analysis.chain;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.worksheet.Letters;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Constraint;
import org.telaio.mechanics.rigid.Linkage;

/**
 * The count with which a course begins: the constraints, less three for each body. A pendulum is a
 * constraint, a node where only bars meet has two freedoms, and a closed loop adds three.
 */
public final class DegreeCount {
  /** Beyond this many, constraints of a kind are counted and not named. */
  private static final int MOST_NAMED = 8;

  private record Item(String kind, Text name, int count) {}

  private final Linkage linkage;
  private final Frame frame;
  private final Pendulums pendulums;
  private final List<Body> bodies;
  private final List<Node> points;
  private final List<Item> items = new ArrayList<>();

  public DegreeCount(Linkage linkage) {
    this.linkage = linkage;
    this.frame = linkage.evaluator().frame();
    this.pendulums = new Pendulums(linkage);
    this.bodies = linkage.bodies().stream().filter(body -> !pendulums.has(body)).toList();
    this.points =
        frame.nodes().stream().filter(node -> pendulums.isBare(node) && !isAnchor(node)).toList();
    linkage.constraints().stream()
        .collect(Collectors.groupingBy(Constraint::node, LinkedHashMap::new, Collectors.toList()))
        .forEach(this::addAt);
    pendulums
        .all()
        .forEach(
            bar -> items.add(new Item("bars", ChainWords.text("device.pendulum", bar.name()), 1)));
    bodies.stream()
        .filter(body -> body.loops() > 0)
        .flatMap(body -> ClosedLoops.of(body, frame).stream())
        .forEach(
            loop -> items.add(new Item("loops", ChainWords.text("loop", loop), Linkage.FREEDOMS)));
  }

  /** The foot of a pendulum is ground. In a truss it is a node like any other. */
  private boolean isAnchor(Node node) {
    return (!bodies.isEmpty() || frame.membersAt(node).size() == 1)
        && pendulums.isBare(node)
        && pendulums.isAnchored(node);
  }

  private void addAt(Node node, List<Constraint> here) {
    Map<Constraint.Kind, Integer> counts = new EnumMap<>(Constraint.Kind.class);
    here.forEach(constraint -> counts.merge(constraint.kind(), 1, Integer::sum));
    // The hinges of a pendulum are part of it.
    int ends = (int) frame.membersAt(node).stream().filter(pendulums.all()::contains).count();
    counts.merge(
        Constraint.Kind.HINGE, -2 * (pendulums.isBare(node) ? ends - 1 : ends), Integer::sum);
    counts.merge(Constraint.Kind.SUPPORT, isAnchor(node) ? -2 : 0, Integer::sum);
    counts.forEach(
        (kind, count) -> {
          if (count != 0) {
            boolean outer =
                kind == Constraint.Kind.SUPPORT || kind == Constraint.Kind.GROUND_SPRING;
            items.add(
                new Item(outer ? "outer" : "inner", ChainWords.device(kind, node, frame), count));
          }
        });
  }

  /** The constraints less the freedoms: the redundancy less the lability. */
  public int surplus() {
    return items.stream().mapToInt(Item::count).sum()
        - Linkage.FREEDOMS * bodies.size()
        - 2 * points.size();
  }

  /** A colour and a number for each body, and none for a pendulum. */
  public List<Overlay> groups() {
    return bodies.stream()
        .<Overlay>map(body -> new Overlay.Group(body.members(), Text.of(body.number())))
        .toList();
  }

  /** What is counted, and the count, which has no number. */
  public List<Step> steps() {
    List<Text> freedoms = new ArrayList<>();
    List<Expr> terms = new ArrayList<>();
    List<Text> named = new ArrayList<>();
    for (String kind : List.of("outer", "inner", "bars", "loops")) {
      List<Item> own = items.stream().filter(item -> item.kind.equals(kind)).toList();
      int sum = own.stream().mapToInt(Item::count).sum();
      terms.add(Expr.of(sum));
      if (own.size() > MOST_NAMED || kind.equals("bars") && bodies.isEmpty() && own.size() > 3) {
        named.add(Text.of(ChainWords.text("many." + kind), " (", sum, ")"));
      } else {
        own.forEach(item -> named.add(Text.of(item.name, " (", item.count, ")")));
      }
    }
    if (!bodies.isEmpty()) {
      freedoms.add(ChainWords.MESSAGES.counted("bodies", bodies.size(), bodyNames()));
      terms.add(Terms.negate(Expr.of(Linkage.FREEDOMS).times(Expr.of(bodies.size()))));
    }
    if (!points.isEmpty()) {
      freedoms.add(ChainWords.MESSAGES.counted("points", points.size()));
      terms.add(Terms.negate(Expr.of(2).times(Expr.of(points.size()))));
    }
    Text constraints =
        named.isEmpty()
            ? ChainWords.text("count.none")
            : ChainWords.text("count.constraints", ChainWords.all(named));
    Expr degree = Expr.name(Letters.free(frame, "n", "i", "h"));
    Expr sought =
        linkage.lability() == 0
            ? degree
            : degree.minus(Expr.name(Letters.free(frame, "l", "m", "j")));
    return List.of(
        new Step.Sentence(
            Text.of(ChainWords.text("count.freedoms", ChainWords.all(freedoms)), " ", constraints)),
        new Step.Equation(
            0,
            List.of(sought, Terms.sum(terms), Expr.of(surplus())),
            ChainWords.text(linkage.lability() == 0 ? "count.degree" : "count.surplus")));
  }

  private Text bodyNames() {
    return bodies.size() > MOST_NAMED
        ? Text.EMPTY
        : Text.of(
            " (",
            bodies.stream()
                .map(
                    body ->
                        body.members().size() > MOST_NAMED
                            ? ChainWords.members(body.members())
                            : body.members().stream()
                                .map(Member::name)
                                .collect(Collectors.joining("–")))
                .collect(Collectors.joining(", ")),
            ")");
  }
}
