package org.telaio.dsl.load;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.expr.Expr;
import org.telaio.dsl.syntax.StatementKind;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.model.Attributed;
import org.telaio.model.Couple;
import org.telaio.model.DistributedLoad;
import org.telaio.model.Expression;
import org.telaio.model.Force;
import org.telaio.model.LoadCase;
import org.telaio.model.Misfit;
import org.telaio.model.Named;
import org.telaio.model.Point;
import org.telaio.model.PointLoad;
import org.telaio.model.Settlement;
import org.telaio.model.Statement;
import org.telaio.model.Temperature;

/** Compiles the loads, case by case. */
final class LoadCases {
  private final Frame skeleton;
  private final Joints joints;
  private final Expressions expressions;
  private final Findings findings;

  LoadCases(Frame skeleton, Joints joints, Expressions expressions, Findings findings) {
    this.skeleton = skeleton;
    this.joints = joints;
    this.expressions = expressions;
    this.findings = findings;
  }

  List<Loading> cases(Names names) {
    Map<String, List<Load>> cases = new LinkedHashMap<>();
    for (Statement statement : names.statements()) {
      if (statement instanceof LoadCase loadCase) {
        List<Load> loads = cases.computeIfAbsent(loadCase.getName(), name -> new ArrayList<>());
        loadCase.getLoads().forEach(load -> loads.addAll(compile(load)));
      } else if (statement instanceof org.telaio.model.Load load) {
        cases.computeIfAbsent(Names.MAIN_CASE, name -> new ArrayList<>()).addAll(compile(load));
      }
    }
    return cases.entrySet().stream()
        .map(
            each ->
                new Loading(
                    each.getKey(),
                    List.of(
                        new Loading.Part(each.getKey(), Expr.of(1), List.copyOf(each.getValue())))))
        .toList();
  }

  private List<Load> compile(org.telaio.model.Load load) {
    Cancellation.check();
    Source source = findings.source(load);
    if (load instanceof PointLoad point) {
      return List.of(point(point, source));
    } else if (load instanceof DistributedLoad distributed) {
      return List.of(distributed(distributed, source));
    } else if (load instanceof Temperature heat) {
      return List.of(heat(heat, source));
    } else if (load instanceof Misfit misfit) {
      return List.of(misfit(misfit, source));
    }
    return load instanceof Settlement settlement
        ? List.of(settlement(settlement, source))
        : selfWeight(source);
  }

  private Attributes attributes(Attributed load, List<String> keys) {
    return new Attributes(load, keys, expressions, findings);
  }

  private Member member(Named member) {
    return skeleton.member(member.getName()).orElseThrow();
  }

  private Expr position(Expression position) {
    return expressions.value(position, Dimension.LENGTH, "a position");
  }

  private static Expr length(Member member) {
    return Expr.call("length", Expr.name(member.name()));
  }

  private Load point(PointLoad load, Source source) {
    boolean atNode = load.getNode() != null;
    Attributes given =
        attributes(
            load,
            load instanceof Couple
                ? StatementKind.COUPLE.keys()
                : atNode ? StatementKind.NODAL_FORCE_KEYS : StatementKind.FORCE.keys());
    Optional<Expr> angle = given.angleBeside("f");
    Expr fx = component(given, "fx", angle.map(turn -> Expr.call("cos", turn)));
    Expr fy = component(given, "fy", angle.map(turn -> Expr.call("sin", turn)));
    Load.Aim aim = Load.Aim.FIXED;
    if (load instanceof Force force) {
      Point through = force.getThrough();
      aim =
          new Load.Aim(
              force.isFollower(),
              through == null
                  ? List.of()
                  : List.of(
                      findings.at(through, position(through.getX())), position(through.getY())));
    }
    if (!atNode) {
      return new Load.Point(
          member(load.getMember()),
          position(load.getPosition()),
          fx,
          fy,
          given.orZero("ft"),
          given.orZero("fn"),
          given.orZero("m"),
          aim,
          source);
    }
    Node node = skeleton.node(load.getNode().getName()).orElseThrow();
    if (load instanceof Couple && joints.isHinge(node) && !skeleton.membersAt(node).isEmpty()) {
      Member first = skeleton.membersAt(node).get(0);
      findings.error(
          "couple-on-hinge",
          load,
          "node",
          node.name()
              + " is a hinge, so a couple there turns no member. Say which one it acts on, as in: couple on "
              + first.name()
              + " at "
              + (first.start() == node ? "0" : "length(" + first.name() + ")")
              + " m = ...");
    }
    return new Load.Nodal(node, fx, fy, given.orZero("m"), aim, source);
  }

  /** With its share of f, if the force is given by size and angle. */
  private static Expr component(Attributes given, String key, Optional<Expr> share) {
    return share
        .map(given.orZero("f")::times)
        .map(part -> given.get(key).isPresent() ? given.orZero(key).plus(part) : part)
        .orElseGet(() -> given.orZero(key));
  }

  private Load distributed(DistributedLoad load, Source source) {
    Member member = member(load.getMember());
    Attributes given = attributes(load, StatementKind.LOAD.keys());
    if (load.isProjected()) {
      given
          .get("qt")
          .or(() -> given.get("qn"))
          .ifPresent(
              local ->
                  findings.error(
                      "conflicting-keys",
                      local,
                      "key",
                      "Only qx and qy can be projected. Put "
                          + local.getKey()
                          + " in a load of its own."));
    }
    List<Expr> part =
        load.getFrom() == null
            ? List.of()
            : List.of(position(load.getFrom()), position(load.getTo()));
    Function<String, Expr> spread =
        key ->
            given.spread(
                key,
                part.isEmpty() ? Expressions.ZERO : part.get(0),
                part.isEmpty() ? length(member) : part.get(1));
    return new Load.Distributed(
        member,
        part,
        spread.apply("qx"),
        spread.apply("qy"),
        spread.apply("qt"),
        spread.apply("qn"),
        load.isProjected(),
        load.isFollower(),
        source);
  }

  private Load heat(Temperature load, Source source) {
    Member member = member(load.getMember());
    Attributes given = attributes(load, StatementKind.TEMPERATURE.keys());
    String where =
        member.section().name().isEmpty()
            ? "Give " + member.name() + " a section with "
            : "Add to section " + member.section().name() + ": ";
    if (member.section().property("alpha").isEmpty()) {
      findings.error(
          "missing-alpha",
          load,
          "member",
          "Heat needs alpha, the coefficient of expansion, and "
              + member.name()
              + " has none. "
              + where
              + "alpha = ...");
    }
    if (member.section().property("depth").isEmpty()) {
      given
          .get("gradient")
          .ifPresent(
              gradient ->
                  findings.error(
                      "missing-depth",
                      gradient,
                      "key",
                      "A gradient needs the depth across which it acts. " + where + "depth = ..."));
    }
    return new Load.Temperature(
        member,
        given.spread("uniform", Expressions.ZERO, length(member)),
        given.spread("gradient", Expressions.ZERO, length(member)),
        source);
  }

  private Load misfit(Misfit load, Source source) {
    Member member = member(load.getMember());
    Attributes given = attributes(load, StatementKind.MISFIT.keys());
    if (load.getPosition() == null) {
      given
          .get("kink")
          .or(() -> given.get("slip"))
          .ifPresent(
              jump ->
                  findings.error(
                      "conflicting-keys",
                      jump,
                      "key",
                      "A "
                          + jump.getKey()
                          + " is at one section. Say which, as in: misfit on "
                          + member.name()
                          + " at a "
                          + jump.getKey()
                          + " = ..."));
      return new Load.Misfit(
          member,
          given.orZero("length"),
          given.spread("curvature", Expressions.ZERO, length(member)),
          source);
    }
    given
        .get("curvature")
        .ifPresent(
            curvature ->
                findings.error(
                    "conflicting-keys",
                    curvature,
                    "key",
                    "A curvature runs along the member. Put it in a misfit without \"at\"."));
    return new Load.Dislocation(
        member,
        position(load.getPosition()),
        given.orZero("length"),
        given.orZero("slip"),
        given.orZero("kink"),
        source);
  }

  private Load settlement(Settlement load, Source source) {
    Node node = skeleton.node(load.getNode().getName()).orElseThrow();
    Attributes given = attributes(load, StatementKind.SETTLEMENT.keys());
    if (StatementKind.SETTLEMENT.keys().stream().noneMatch(key -> joints.holds(node, key))) {
      findings.error(
          "nothing-to-settle",
          load,
          "node",
          node.name()
              + " has no support or spring, so nothing there can settle. Add one, or name another node.");
    } else {
      given.keys().stream()
          .filter(key -> !joints.holds(node, key))
          .forEach(
              key ->
                  findings.warning(
                      "idle-settlement",
                      findings.source(given.get(key).orElseThrow()),
                      "Nothing holds "
                          + key
                          + " at "
                          + node.name()
                          + ", so this has no effect. Remove it, or change the support."));
    }
    return new Load.Settlement(
        node, given.orZero("ux"), given.orZero("uy"), given.orZero("rz"), source);
  }

  private List<Load> selfWeight(Source source) {
    List<Load> loads = new ArrayList<>();
    List<String> weightless = new ArrayList<>();
    Expr zero = Expressions.ZERO;
    for (Member member : skeleton.members()) {
      if (member.section().spring().isPresent()) {
        continue;
      }
      member
          .section()
          .property("weight")
          .flatMap(weight -> member.section().property("A").map(weight::times))
          .ifPresentOrElse(
              weight ->
                  loads.add(
                      new Load.Distributed(
                          member,
                          List.of(),
                          zero,
                          new Expr.Negation(weight),
                          zero,
                          zero,
                          false,
                          false,
                          source)),
              () -> weightless.add(member.name()));
    }
    Wording.some("member", weightless)
        .map(
            members ->
                "No weight is known for "
                    + members
                    + ". It takes a section with A or a shape, and a material with weight.")
        .ifPresent(
            message ->
                findings.add(
                    loads.isEmpty()
                        ? Diagnostic.error("missing-weight", message, source)
                        : Diagnostic.warning("missing-weight", message, source)));
    return loads;
  }
}
