package org.telaio.analysis.energy.ritz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Request;
import org.telaio.analysis.energy.discrete.DiscreteSystem;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Quadratic;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;
import org.telaio.mechanics.system.Configuration;
import org.telaio.mechanics.system.Statics;

/**
 * The motion along a line whose oblique supports or springs tie it to the bending. It is described
 * exactly, by the nodes' displacements in a copy of the frame that is held across the line at every
 * node, and has nothing oblique.
 */
final class Stretching {
  /** The displacements along the line that supports and inextensible members leave free. */
  final List<Trial.Apart> coordinates = new ArrayList<>();

  /** In those coordinates, less its value at rest, where they are zero. */
  final Quadratic energy;

  private final StraightLine line;
  private final Field field;
  private final List<AppliedLoad> loads;
  private final DiscreteSystem system;

  /** For each coordinate, the system's own, and how far a unit of that moves the node. */
  private final List<Integer> places = new ArrayList<>();

  private final List<Scalar> scales = new ArrayList<>();
  private final Scalar[] start;
  private final Configuration rest;

  private Stretching(Request request, StraightLine line) {
    this.line = line;
    this.field = line.evaluator.field();
    this.loads = AppliedLoad.all(request);
    Evaluator evaluator = new Evaluator(guided(), field);
    Map<String, Expr> options = new HashMap<>();
    Stream.of("case", "ignore")
        .forEach(name -> request.option(name).ifPresent(value -> options.put(name, value)));
    this.system =
        new DiscreteSystem(
            Request.of(
                evaluator,
                options,
                (loading, ignored) -> new Statics(evaluator, ignored).solve(loading)));
    this.start = ScalarVectors.zeros(field, system.units.size());
    for (int i = 0; i < start.length; i++) {
      Configuration unit = system.units.get(i);
      Optional<Node> moved =
          line.nodes.stream().filter(node -> !along(unit, node).isZero()).findFirst();
      if (moved.isPresent()) {
        coordinates.add(
            new Trial.Apart(Formulas.symbol(request.frame(), "u_" + moved.get().name())));
        places.add(i);
        scales.add(along(unit, moved.get()));
        start[i] = along(system.origin, moved.get()).over(along(unit, moved.get())).negate();
      }
    }
    this.rest = system.configurations.loaded(system.displacements(start));
    Quadratic whole = system.energy();
    Scalar[] gradient = whole.gradient(start);
    this.energy =
        new Quadratic(
            field,
            ScalarVectors.symmetric(
                places.size(),
                (i, j) ->
                    whole
                        .matrix()[places.get(i)][places.get(j)]
                        .over(scales.get(i).times(scales.get(j)))
                        .simplified()),
            ScalarVectors.of(
                places.size(),
                i -> gradient[places.get(i)].over(scales.get(i)).negate().simplified()));
  }

  /** Empty where nothing is oblique. */
  static Optional<Stretching> of(Request request, StraightLine line) {
    Frame.Joints joints = request.frame().joints();
    return joints.supports().stream().anyMatch(line::isOblique)
            || joints.springs().stream().anyMatch(line::isOblique)
        ? Optional.of(new Stretching(request, line))
        : Optional.empty();
  }

  private Frame guided() {
    Frame frame = line.evaluator.frame();
    Node first = line.nodes.get(0);
    Node second = line.nodes.get(1);
    Expr angle =
        line.direction.x().isZero()
            ? Expr.name("pi").over(Expr.of(2))
            : Expr.call("atan", second.y().minus(first.y()).over(second.x().minus(first.x())));
    List<Support> supports = new ArrayList<>();
    for (Node node : line.nodes) {
      boolean held = frame.supportAt(node).filter(line::holdsAlong).isPresent();
      supports.add(
          new Support(node, held ? Support.Kind.FIXED : Support.Kind.SLIDER, angle, node.source()));
    }
    List<Spring> springs =
        frame.joints().springs().stream()
            .filter(spring -> line.nodes.contains(spring.node()) && !line.isOblique(spring))
            .toList();
    List<Hinge> hinges =
        frame.joints().hinges().stream()
            .filter(hinge -> !line.nodes.contains(hinge.node()))
            .toList();
    List<Release> releases =
        frame.joints().releases().stream()
            .filter(release -> !line.nodes.contains(release.node()))
            .toList();
    return new Frame(
        frame.title(),
        frame.units(),
        frame.values(),
        frame.nodes(),
        frame.members(),
        new Frame.Joints(supports, springs, hinges, releases),
        frame.cases(),
        frame.combinations());
  }

  private Scalar along(Configuration configuration, Node node) {
    return line.tangent
        .dot(new Vec(configuration.at(node, Quantity.UX), configuration.at(node, Quantity.UY)))
        .simplified();
  }

  /** A gauge plus a multiple of what the coordinates move a node along the line. */
  Gauge add(Gauge gauge, Scalar multiple, Node node) {
    for (int i = 0; i < places.size(); i++) {
      if (!along(system.units.get(places.get(i)), node).isZero()) {
        return gauge.plus(multiple, Gauge.of(coordinates.get(i), field));
      }
    }
    return gauge;
  }

  /** How far heat, misfit and settlements move a node while the coordinates are zero. */
  Scalar atRest(Node node) {
    return along(rest, node);
  }

  Scalar energyAtRest() {
    Scalar sum = system.springEnergy(rest);
    for (StraightLine.Segment segment : line.segments) {
      sum = sum.plus(system.mutualWork(segment.member(), Strain.AXIAL, rest, rest).over(2));
    }
    for (AppliedLoad applied : loads) {
      if (applied.load() instanceof Load.Nodal nodal && line.nodes.contains(nodal.node())
          || applied.load() instanceof Load.OnMember on && line.segment(on.member()).isPresent()) {
        sum = sum.minus(applied.work(line.evaluator, new Lengthwise()));
      }
    }
    return sum;
  }

  /**
   * Of use along the line alone.
   *
   * @param forces what the oblique supports and springs exert along the line
   */
  Response response(Scalar[] values, Map<Node, Scalar> forces) {
    Scalar[] own = start.clone();
    for (int i = 0; i < values.length; i++) {
      own[places.get(i)] = own[places.get(i)].plus(values[i].over(scales.get(i)));
    }
    Map<Integer, Scalar> pulls = new TreeMap<>();
    forces.forEach(
        (node, force) -> {
          pulls.put(3 * node.index(), force.times(line.tangent.x()));
          pulls.put(3 * node.index() + 1, force.times(line.tangent.y()));
        });
    return system.configurations.equilibrium(
        system.displacements(own), Map.of(), pulls, List.of(), List.of());
  }

  /** The displacements at rest, without their part across the line. */
  private final class Lengthwise implements Response {
    private Scalar share(Quantity quantity) {
      return quantity == Quantity.UX
          ? line.tangent.x()
          : quantity == Quantity.UY ? line.tangent.y() : field.zero();
    }

    @Override
    public Scalar at(Node node, Quantity quantity) {
      return atRest(node).times(share(quantity));
    }

    @Override
    public Piecewise law(Member member, Quantity quantity) {
      return rest.law(member, Quantity.UT)
          .times(share(quantity).times(line.segment(member).orElseThrow().sign()));
    }

    @Override
    public Scalar at(Member member, Quantity quantity, Scalar s) {
      return law(member, quantity).at(s);
    }
  }
}
