package org.telaio.analysis.freebody;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** What the parts of a worked solution share: the solved frame, its symbols and its resultants. */
final class Blackboard {
  /** A named angle, and the links that slope at it, one way or the other. */
  record Slope(Expr angle, Scalar tangent, List<Member> links) {}

  private static final List<String> ANGLES = List.of("alpha", "beta", "gamma", "psi", "eta");

  final BalancedFrame frame;
  final Evaluator evaluator;
  final Assemblage assemblage;
  final Glossary glossary;

  /** With each distributed load as its resultant. */
  final List<GivenForce> loads;

  private final List<Slope> slopes = new ArrayList<>();

  Blackboard(BalancedFrame frame, String mark) {
    this.frame = frame;
    this.evaluator = frame.evaluator;
    this.assemblage = frame.assemblage;
    this.glossary = new Glossary(evaluator.frame(), assemblage.unknowns(), mark);
    this.loads = frame.loads.stream().map(load -> load.located(evaluator)).toList();
  }

  List<GivenForce> loadsOn(Isolation body) {
    return loads.stream().filter(load -> body.pieces().get(frame.pieceOf(load))).toList();
  }

  /** Names the slopes of the links that these equations project, where that saves writing roots. */
  List<Slope> nameSlopes(List<Cardinal> equations) {
    List<Member> links =
        projected(equations)
            .filter(each -> !frame.value(each).isZero())
            .map(each -> each.member().orElseThrow())
            .distinct()
            .toList();
    for (Member link : evaluator.field().isExact() ? links : List.<Member>of()) {
      Vec along = evaluator.axis(link).tangentAt(evaluator.field().zero());
      if (along.x().signum() != 0
          && along.y().signum() != 0
          && along.x().simplified().asRational().isEmpty()) {
        Scalar tangent =
            along.y().over(along.x()).times(along.x().signum() * along.y().signum()).simplified();
        if (slopes.stream().noneMatch(slope -> slope.tangent.minus(tangent).isZero())
            && !hasSines(tangent.toExpr())) {
          Expr angle =
              glossary.fresh(
                  link, i -> i < ANGLES.size() ? ANGLES.get(i) : "alpha" + (i + 1 - ANGLES.size()));
          slopes.add(new Slope(angle, tangent, new ArrayList<>()));
        }
        slopes.stream()
            .filter(slope -> slope.tangent.minus(tangent).isZero())
            .forEach(slope -> slope.links.add(link));
      }
    }
    return slopes;
  }

  /** The links that have a term in the equations along x and y. */
  static Stream<Interaction> projected(List<Cardinal> equations) {
    return equations.stream()
        .filter(each -> each.kind() == Cardinal.Kind.X || each.kind() == Cardinal.Kind.Y)
        .flatMap(each -> each.unknowns().stream())
        .filter(each -> each.kind() == Interaction.Kind.LINK);
  }

  /** Then the file has named the angle itself. */
  private static boolean hasSines(Expr e) {
    return e instanceof Expr.Call call && Set.of("sin", "cos", "tan").contains(call.function())
        || e.children().stream().anyMatch(Blackboard::hasSines);
  }

  /** The left side of an equation, in the symbols of the unknowns, without the known zeros. */
  Summands inSymbols(Cardinal equation, List<Interaction> sought) {
    Cardinal own = equation.in(evaluator.field());
    Summands terms = new Summands();
    for (Interaction unknown : equation.unknowns()) {
      if (sought.contains(unknown) || !frame.value(unknown).isZero()) {
        terms.add(Summands.Signed.of(glossary.symbol(unknown)), coefficient(own, unknown));
      }
    }
    loadsOn(equation.body()).forEach(load -> add(terms, own, load.wrench()));
    return terms;
  }

  private Summands.Signed coefficient(Cardinal equation, Interaction unknown) {
    Scalar value = equation.of(equation.body().facing(unknown, unknown.unit(evaluator.field())));
    if (unknown.kind() == Interaction.Kind.LINK
        && (equation.kind() == Cardinal.Kind.X || equation.kind() == Cardinal.Kind.Y)) {
      for (Slope slope : slopes) {
        if (slope.links.contains(unknown.member().orElseThrow())) {
          return new Summands.Signed(
              value.signum() < 0,
              Expr.call(equation.kind() == Cardinal.Kind.X ? "cos" : "sin", slope.angle));
        }
      }
    }
    return Summands.Signed.of(value);
  }

  /** Adds a known wrench to an equation of its own field, component by component. */
  static void add(Summands terms, Cardinal equation, Wrench known) {
    Vec x = Wrench.unitX(known.couple().field());
    for (Vec axis : List.of(x, x.normal())) {
      Scalar component = known.force().dot(axis);
      if (!component.isZero()) {
        terms.add(
            Summands.Signed.of(component),
            Summands.Signed.of(equation.of(Wrench.ofForce(known.at(), axis))));
      }
    }
    if (equation.kind() == Cardinal.Kind.MOMENT) {
      terms.add(known.couple());
    }
  }

  /** What an unknown, now found, does to a free body. */
  Wrench acting(Interaction unknown, Isolation body) {
    return body.facing(unknown, unknown.unit(evaluator.field())).times(frame.value(unknown));
  }

  /** As in "joint B", "part CD" or "whole structure". */
  Text name(Isolation body) {
    List<Member> members = body.members(assemblage);
    List<Node> nodes = body.nodes(evaluator.frame());
    if (members.size() == evaluator.frame().members().size() && body.whole()) {
      return Glossary.text("body.whole");
    } else if (members.isEmpty()) {
      return Glossary.text("body.joint", nodes.get(0).name());
    } else if (assemblage.beams().isEmpty() && !body.whole()) {
      return Glossary.text("body.section", Glossary.names(body.cutLinks()));
    }
    List<Node> ends = walk(members);
    boolean letters = ends.stream().allMatch(node -> node.name().matches("\\p{L}'*"));
    List<String> names =
        (letters ? ends.stream().map(Node::name) : members.stream().map(Member::name)).toList();
    return Glossary.text(
        "body.part",
        members.size() == 1
            ? members.get(0).name()
            : letters ? String.join("", names) : Phrasebook.all(names));
  }

  /** The nodes of joined members, in the order of a walk from a loose end. */
  private List<Node> walk(List<Member> members) {
    Frame own = evaluator.frame();
    Function<Node, List<Member>> at =
        node -> own.membersAt(node).stream().filter(members::contains).toList();
    Set<Node> seen = new LinkedHashSet<>();
    Deque<Node> next = new ArrayDeque<>();
    own.nodes().stream()
        .filter(node -> !at.apply(node).isEmpty())
        .sorted(Comparator.comparing(node -> at.apply(node).size() > 1))
        .forEach(next::add);
    while (!next.isEmpty()) {
      Node node = next.pop();
      if (seen.add(node)) {
        at.apply(node)
            .forEach(
                member -> next.push(member.start().equals(node) ? member.end() : member.start()));
      }
    }
    return List.copyOf(seen);
  }

  static Text capitalised(Text text) {
    List<Text.Run> runs = new ArrayList<>(text.runs());
    if (runs.get(0) instanceof Text.Words words) {
      runs.set(
          0,
          new Text.Words(
              Character.toUpperCase(words.text().charAt(0)) + words.text().substring(1)));
    }
    return new Text(runs);
  }
}
