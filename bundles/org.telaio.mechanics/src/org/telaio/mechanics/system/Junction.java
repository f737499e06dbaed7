package org.telaio.mechanics.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.assembly.Assembly;
import org.telaio.mechanics.assembly.Echelon;
import org.telaio.mechanics.assembly.Form;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;

/**
 * The conditions that one node puts on the ends of its members, three for each end. They are
 * written with the node's own displacements, which are then eliminated: first by the support, then
 * by the ends that are joined to it, and last by its springs. All is in the deciding field.
 */
final class Junction {
  /** A form that must be zero. */
  record Condition(NodeConditions.Kind kind, Form form) {}

  private record End(Member member, boolean atEnd, Vec tangent) {}

  private final Assembly assembly;
  private final Evaluator deciding;
  private final Frame frame;
  private final Field field;
  private final Node node;
  private final List<End> ends;
  private final List<Form> supported = new ArrayList<>();
  private final List<Form> joined = new ArrayList<>();
  private final List<Form> released = new ArrayList<>();
  private final List<Form> balanced = new ArrayList<>();

  /** What the ends and loads exert on the node: fx, fy and a couple. */
  private final Form[] exerted = new Form[3];

  private final Form[] displacements = new Form[3];
  private final List<Condition> conditions = new ArrayList<>();

  Junction(
      Assembly assembly,
      Node node,
      List<Release> releases,
      Optional<Hinge> hinge,
      List<Spring> springs) {
    this.assembly = assembly;
    this.deciding = assembly.evaluator().deciding();
    this.frame = deciding.frame();
    this.field = deciding.field();
    this.node = node;
    this.ends =
        frame.membersAt(node).stream()
            .map(
                member -> {
                  boolean atEnd = member.end().index() == node.index();
                  return new End(member, atEnd, EndValues.tangent(assembly, member, atEnd));
                })
            .toList();
    Arrays.setAll(exerted, i -> own(EndValues.LOAD + i));
    Arrays.setAll(displacements, this::own);
    ends.forEach(end -> join(end, releases, hinge));
    hinge
        .flatMap(Hinge::stiffness)
        .map(deciding::scalar)
        .filter(k -> !k.isZero())
        .ifPresent(
            k -> {
              released.add(
                  action(ends.get(0), 2)
                      .minus(value(ends.get(0), 2).minus(value(ends.get(1), 2)).times(k)));
              balanced.add(action(ends.get(0), 2).plus(action(ends.get(1), 2)));
            });
    hold(springs);
    eliminate();
  }

  List<Condition> conditions() {
    return conditions;
  }

  /** The node's ux, uy or rz. It keeps the node's own variables where nothing decides them. */
  Form displacement(int component) {
    return displacements[component];
  }

  Form reaction(int component) {
    return Form.ZERO.minus(exerted[component]);
  }

  private Form own(int offset) {
    return Form.of(EndValues.ofNode(frame, node, offset), field.one());
  }

  private Form value(End end, int offset) {
    return Form.of(EndValues.ofEnd(end.member, end.atEnd, offset), field.one());
  }

  /** What an end exerts along t, along n, or as a couple. */
  private Form action(End end, int component) {
    return value(end, 3 + component).times(field.of(end.atEnd == (component == 1) ? 1 : -1));
  }

  private Scalar[] direction(Vec tangent, int component) {
    Vec along = component == 0 ? tangent : tangent.normal();
    return component == 2
        ? new Scalar[] {field.zero(), field.zero(), field.one()}
        : new Scalar[] {along.x(), along.y(), field.zero()};
  }

  private static Form along(Scalar[] direction, IntFunction<Form> components) {
    return Form.of(direction).substituted(components);
  }

  private void join(End end, List<Release> releases, Optional<Hinge> hinge) {
    List<Release.Kind> kinds = List.of(Release.Kind.AXIAL, Release.Kind.SHEAR, Release.Kind.MOMENT);
    boolean elasticHinge =
        hinge.flatMap(Hinge::stiffness).filter(k -> !deciding.scalar(k).isZero()).isPresent();
    for (int component = 0; component < (elasticHinge ? 2 : 3); component++) {
      Release.Kind kind = kinds.get(component);
      boolean hinged = component == 2 && (end.member.bar() || hinge.isPresent());
      Optional<Scalar> stiffness =
          releases.stream()
              .filter(
                  release ->
                      release.member().index() == end.member.index() && release.kind() == kind)
              .findFirst()
              .map(release -> deciding.scalar(release.stiffness()))
              .or(() -> hinged ? Optional.of(field.zero()) : Optional.empty());
      Scalar[] direction = direction(end.tangent, component);
      Form gap = value(end, component).minus(along(direction, this::own));
      Form action = action(end, component);
      if (stiffness.isEmpty()) {
        joined.add(gap);
      } else {
        released.add(action.minus(gap.times(stiffness.get())));
      }
      if (stiffness.filter(Scalar::isZero).isEmpty()) {
        Arrays.setAll(exerted, i -> exerted[i].plus(action.times(direction[i])));
      }
    }
  }

  /**
   * Along each of three directions, either the support holds the node or the node is in balance.
   */
  private void hold(List<Spring> springs) {
    IntFunction<Form> strain = i -> own(i).minus(own(EndValues.SETTLEMENT + i));
    IntFunction<Form> total =
        i ->
            springs.stream()
                .map(
                    spring ->
                        strain
                            .apply(i)
                            .times(
                                deciding.scalar(
                                    List.of(spring.kx(), spring.ky(), spring.kr()).get(i))))
                .reduce(exerted[i], Form::minus);
    Optional<Support> support = frame.supportAt(node);
    int held = support.map(present -> present.kind().heldTranslations()).orElse(0);
    Vec first =
        held == 1
            ? assembly.heldDirection(support.orElseThrow())
            : held == 0 && ends.size() == 1 && springs.isEmpty()
                ? ends.get(0).tangent
                : new Vec(field.one(), field.zero());
    for (int component = 0; component < 3; component++) {
      Scalar[] direction = direction(first, component);
      if (component < 2
          ? component < held
          : support.filter(present -> present.kind().holdsRotation()).isPresent()) {
        supported.add(along(direction, strain));
      } else {
        balanced.add(along(direction, total));
      }
    }
  }

  private void eliminate() {
    List<Condition> rest = new ArrayList<>();
    Stream.of(supported, joined)
        .flatMap(List::stream)
        .forEach(form -> rest.add(new Condition(NodeConditions.Kind.COMPATIBILITY, form)));
    released.forEach(form -> rest.add(new Condition(NodeConditions.Kind.CONSTRAINT, form)));
    balanced.forEach(form -> rest.add(new Condition(NodeConditions.Kind.EQUILIBRIUM, form)));
    int first = EndValues.ofNode(frame, node, 0);
    int endValues = EndValues.PER_MEMBER * frame.members().size();
    Echelon independent = new Echelon();
    while (!rest.isEmpty()) {
      Condition next = rest.remove(0);
      Form form = next.form.map(Scalar::simplified);
      Form unknown = form.part(variable -> variable >= first && variable < first + 3);
      Form atEnds = form.part(variable -> variable < endValues);
      if (!unknown.isZero()) {
        int variable = unknown.terms().firstKey();
        rest.replaceAll(other -> new Condition(other.kind, other.form.without(variable, form)));
        Arrays.setAll(displacements, i -> displacements[i].without(variable, form));
      } else if (independent.add(atEnds)) {
        boolean oneEnd =
            atEnds.terms().firstKey() / EndValues.PER_MEMBER
                == atEnds.terms().lastKey() / EndValues.PER_MEMBER;
        conditions.add(
            new Condition(
                next.kind == NodeConditions.Kind.COMPATIBILITY && oneEnd
                    ? NodeConditions.Kind.CONSTRAINT
                    : next.kind,
                form));
      }
    }
    conditions.sort(Comparator.comparing(Condition::kind));
  }
}
