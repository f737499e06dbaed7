package org.telaio.analysis.freebody;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Node;

/**
 * Picks the poles and directions that leave the fewest unknowns in an equation, and of those the
 * equation with the fewest terms.
 */
final class EquationChoice {
  /** A free body with more unknowns than this seldom gives any, and is not tried. */
  private static final int MOST_OPEN = 6;

  /**
   * What a choice costs, in terms: a moment needs arms, and an oblique one needs a construction.
   */
  private static final double MOMENT_COST = 0.5;

  private static final double CONSTRUCTION_COST = 4;

  private final Evaluator places;
  private final List<Wrench> wrenches;
  private final Map<Integer, List<Wrench>> loads = new HashMap<>();

  private EquationChoice(BalancedFrame frame, Evaluator places, UnaryOperator<Wrench> inField) {
    this.places = places;
    this.wrenches =
        frame.assemblage.unknowns().stream().map(Interaction::wrench).map(inField).toList();
    frame.loads.forEach(
        load ->
            loads
                .computeIfAbsent(frame.pieceOf(load), key -> new ArrayList<>())
                .add(load.wrench().rough()));
  }

  /** In the deciding field, where an alignment that holds only at today's values does not count. */
  static EquationChoice deciding(BalancedFrame frame) {
    return new EquationChoice(frame, frame.evaluator.deciding(), wrench -> wrench);
  }

  /** In doubles, to sift many free bodies. Its equations are not to be written. */
  static EquationChoice rough(BalancedFrame frame) {
    return new EquationChoice(
        frame, new Evaluator(frame.evaluator.frame(), Field.doubles()), Wrench::rough);
  }

  /** All that a free body gives, by equations with one new unknown each. */
  List<Deduction> harvest(Isolation body, BitSet knownBefore) {
    BitSet known = (BitSet) knownBefore.clone();
    List<Deduction> steps = new ArrayList<>();
    while (true) {
      Optional<Deduction> next = cheapest(singles(body, known));
      if (next.isEmpty()) {
        return steps;
      }
      steps.add(next.get());
      known.set(next.get().found().get(0).index());
    }
  }

  /** What a hinge or release passes on comes last, as it may not be needed at all. */
  Optional<Deduction> cheapest(List<Deduction> steps) {
    return steps.stream()
        .min(
            Comparator.<Deduction, Boolean>comparing(
                    step -> step.found().get(0).kind() == Interaction.Kind.RELEASE)
                .thenComparingDouble(step -> cost(step.equations().get(0))));
  }

  /** The equations that have just one open unknown. */
  List<Deduction> singles(Isolation body, BitSet known) {
    List<Deduction> singles = new ArrayList<>();
    List<Interaction> open = body.open(known);
    for (Cardinal equation : candidates(body, open)) {
      List<Interaction> present = among(open, equation);
      if (present.size() == 1 && equation.of(wrench(present.get(0))).signum() != 0) {
        singles.add(new Deduction(List.of(equation), present));
      }
    }
    return singles;
  }

  List<Interaction> among(List<Interaction> unknowns, Cardinal equation) {
    return unknowns.stream().filter(each -> !equation.of(wrench(each)).isZero()).toList();
  }

  private Wrench wrench(Interaction unknown) {
    return wrenches.get(unknown.index());
  }

  double cost(Cardinal equation) {
    Cardinal rough =
        new Cardinal(
            equation.body(),
            equation.kind(),
            equation.vector().map(part -> Field.doubles().approximately(part.doubleValue())),
            equation.node(),
            equation.avoided());
    long terms =
        Stream.concat(
                equation.body().crossing().stream().map(each -> wrench(each).rough()),
                equation.body().pieces().stream()
                    .boxed()
                    .flatMap(piece -> loads.getOrDefault(piece, List.of()).stream()))
            .filter(wrench -> !rough.of(wrench).isZero())
            .count();
    return terms
        + (equation.kind() == Cardinal.Kind.MOMENT ? MOMENT_COST : 0)
        + (equation.avoided().isEmpty() ? 0 : CONSTRUCTION_COST);
  }

  /** The axes, the nodes where unknowns act, and what makes one or two open forces drop out. */
  List<Cardinal> candidates(Isolation body, List<Interaction> open) {
    if (open.isEmpty() || open.size() > MOST_OPEN) {
      return List.of();
    }
    List<Cardinal> all = new ArrayList<>(axes(body));
    List<Interaction> forces = open.stream().filter(each -> !each.isCouple()).toList();
    for (Interaction force : forces) {
      Vec across = wrench(force).force().normal();
      if (!across.x().isZero() && !across.y().isZero()) {
        Vec upwards = across.y().signum() < 0 ? across.map(Scalar::negate) : across;
        all.add(
            new Cardinal(body, Cardinal.Kind.ACROSS, upwards, Optional.empty(), List.of(force)));
      }
    }
    if (!body.isJoint()) {
      poles(body).forEach(node -> all.add(Cardinal.about(body, node, places)));
      for (int i = 0; i < forces.size(); i++) {
        for (int j = 0; j < i; j++) {
          meeting(body, forces.get(j), forces.get(i)).ifPresent(all::add);
        }
      }
    }
    return all;
  }

  List<Cardinal> axes(Isolation body) {
    return List.of(
        Cardinal.along(body, Cardinal.Kind.X, places.field()),
        Cardinal.along(body, Cardinal.Kind.Y, places.field()));
  }

  private static List<Node> poles(Isolation body) {
    return body.crossing().stream()
        .flatMap(
            each ->
                each.kind() == Interaction.Kind.LINK
                    ? Stream.of(each.node(), each.member().orElseThrow().end())
                    : Stream.of(each.node()))
        .distinct()
        .toList();
  }

  private Optional<Cardinal> meeting(Isolation body, Interaction one, Interaction other) {
    Wrench first = wrench(one);
    Wrench second = wrench(other);
    Scalar opening = first.force().cross(second.force());
    if (opening.signum() == 0 || one.node().index() == other.node().index()) {
      return Optional.empty();
    }
    Vec pole =
        first
            .at()
            .plus(first.force().times(second.momentAbout(first.at()).over(opening)))
            .map(Scalar::simplified);
    return Optional.of(
        places.frame().nodes().stream()
            .filter(node -> places.position(node).minus(pole).isZero())
            .findFirst()
            .map(node -> Cardinal.about(body, node, places))
            .orElseGet(
                () ->
                    new Cardinal(
                        body, Cardinal.Kind.MOMENT, pole, Optional.empty(), List.of(one, other))));
  }
}
