package org.telaio.mechanics.checks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Section;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.frame.Value;
import org.telaio.mechanics.member.Dependence;
import org.telaio.mechanics.member.MemberLoads;

/** Checks that a frame's values make sense: lengths, stiffnesses, and positions on members. */
public final class Admissibility {
  private static final Set<String> SIZES =
      Set.of("E", "G", "A", "I", "As", "W", "depth", "allowable", "shear_factor");

  private final Evaluator evaluator;
  private final Consumer<Refusal> faults;
  private final BitSet shapeless = new BitSet();

  private Admissibility(Evaluator evaluator, Consumer<Refusal> faults) {
    this.evaluator = evaluator;
    this.faults = faults;
  }

  public static boolean holds(Evaluator doubles) {
    List<Refusal> faults = new ArrayList<>();
    check(doubles, faults::add);
    return faults.isEmpty();
  }

  /** Reports every fault. One bad value may be reported once for each of its uses. */
  public static void check(Evaluator doubles, Consumer<Refusal> faults) {
    new Admissibility(doubles, faults).checkAll();
  }

  private boolean attempt(Runnable check) {
    Cancellation.check();
    try {
      check.run();
      return true;
    } catch (Refusal fault) {
      faults.accept(fault);
      return false;
    } catch (UndefinedException e) {
      faults.accept(
          Refusal.badInput(
              "undefined",
              "The structure cannot be worked out: "
                  + e.getMessage()
                  + ". Look for a value that is far too large or too small.",
              Source.NONE));
      return false;
    }
  }

  private void checkAll() {
    Frame frame = evaluator.frame();
    Dependence dependence = new Dependence(frame);
    frame.values().stream()
        .filter(
            v ->
                v.param()
                    || !dependence.onS(v.expression()) && !dependence.onResults(v.expression()))
        .map(Value::expression)
        .forEach(this::checkValue);
    frame.nodes().forEach(node -> attempt(() -> evaluator.position(node)));
    Set<Section> uniform = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Member member : frame.members()) {
      if (!attempt(() -> evaluator.axis(member))) {
        shapeless.set(member.index());
      } else if (member.section().spring().isPresent()) {
        attempt(() -> checkBetweenNodes(member.section().spring().get()));
      } else if (!uniform.contains(member.section())) {
        member
            .section()
            .properties()
            .forEach((key, value) -> attempt(() -> checkProperty(member, key, value)));
        if (member.section().properties().values().stream().noneMatch(evaluator::dependsOnS)) {
          uniform.add(member.section());
        }
      }
    }
    frame.angles().forEach(this::checkValue);
    frame.springStiffnesses().forEach(this::checkSpring);
    frame.combinations().forEach(sum -> sum.parts().forEach(part -> checkValue(part.factor())));
    frame
        .allLoads()
        .parts()
        .forEach(part -> part.loads().forEach(load -> attempt(() -> checkLoad(load))));
  }

  private void checkValue(Expr value) {
    attempt(() -> evaluator.scalar(value));
  }

  private void checkBetweenNodes(Expr k) {
    int sign = evaluator.scalar(k).signum();
    if (sign <= 0) {
      throw Refusal.badInput(
          sign < 0 ? "negative-stiffness" : "zero-stiffness",
          "The k of a spring between two nodes must be positive. Correct it, or remove the spring.",
          k);
    }
  }

  private void checkProperty(Member member, String key, Expr value) {
    Piecewise along = evaluator.function(value, member);
    int least = along.asConstant().orElseGet(() -> along.min().value()).signum();
    checkSign(
        key, value, least, evaluator.dependsOnS(value) ? " somewhere along " + member.name() : "");
  }

  /** Checks what can be checked of a material's or section's values before any member uses them. */
  public static void checkConstants(
      Evaluator doubles, Map<String, Expr> properties, Consumer<Refusal> faults) {
    Admissibility admissibility = new Admissibility(doubles, faults);
    properties.forEach(
        (key, value) ->
            admissibility.attempt(
                () -> {
                  if (!doubles.dependsOnS(value)) {
                    checkSign(key, value, doubles.scalar(value).signum(), "");
                  }
                }));
  }

  private static void checkSign(String key, Expr value, int least, String where) {
    boolean stiffness = Set.of("EI", "EA", "GAs").contains(key);
    if (least < 0 && (stiffness || Set.of("GJ", "EIw").contains(key))) {
      throw Refusal.badInput(
          "negative-stiffness",
          key + " is negative" + where + ". A stiffness must be positive.",
          value);
    }
    if (least == 0 && stiffness) {
      throw Refusal.badInput(
          "zero-stiffness",
          key
              + " is zero"
              + where
              + ". Make it positive, or leave it out for an infinite one; to pass on no force, use a hinge or a release.",
          value);
    }
    if (least < 0 && key.equals("weight")) {
      throw Refusal.badInput(
          "not-positive",
          "weight is per volume and acts downwards by itself, so it cannot be negative.",
          value);
    }
    if (least <= 0 && SIZES.contains(key)) {
      throw Refusal.badInput(
          "not-positive",
          key + " must be positive" + where.replace("somewhere", "all") + ".",
          value);
    }
  }

  private void checkSpring(Expr stiffness) {
    attempt(
        () -> {
          if (evaluator.scalar(stiffness).signum() < 0) {
            throw Refusal.badInput(
                "negative-stiffness",
                "This stiffness is negative. Make it positive, or zero for no spring.",
                stiffness);
          }
        });
  }

  private void checkLoad(Load load) {
    if (!(load instanceof Load.OnMember onMember)) {
      List<Scalar> sizes = load.intensities().stream().map(evaluator::scalar).toList();
      checkAim(
          load.aim(),
          () -> evaluator.position(load.atNode().orElseThrow()),
          () -> new Vec(sizes.get(0), sizes.get(1)));
      return;
    }
    Member member = onMember.member();
    if (shapeless.get(member.index())) {
      return;
    }
    Axis axis = evaluator.axis(member);
    List<Expr> positions = load.positions();
    for (Expr position : positions) {
      Scalar s = evaluator.scalar(position);
      if (s.signum() < 0 || s.compareTo(axis.length()) > 0) {
        throw Refusal.badInput(
            "position-off-member",
            Wording.offMember(s.doubleValue(), member.name(), axis.length().doubleValue()),
            position);
      }
    }
    if (positions.size() == 2
        && evaluator.scalar(positions.get(0)).compareTo(evaluator.scalar(positions.get(1))) >= 0) {
      throw Refusal.badInput(
          "empty-range",
          "The loaded part of "
              + member.name()
              + " must end after it begins. Put the smaller distance first.",
          positions.get(1));
    }
    if (load.intensities().stream().anyMatch(evaluator::dependsOnS)) {
      MemberLoads.of(onMember, evaluator);
    } else {
      load.intensities().forEach(evaluator::scalar);
    }
    if (load instanceof Load.Point point) {
      checkAim(
          point.aim(),
          () -> axis.pointAt(axis.parameterAt(evaluator.scalar(point.position()))),
          () -> MemberLoads.force(point, evaluator));
    }
  }

  private void checkAim(Load.Aim aim, Supplier<Vec> place, Supplier<Vec> force) {
    if (aim.centre().isEmpty()) {
      return;
    }
    Vec towards =
        new Vec(evaluator.scalar(aim.centre().get(0)), evaluator.scalar(aim.centre().get(1)))
            .minus(place.get());
    if (towards.isZero() || !towards.cross(force.get()).isZero()) {
      throw Refusal.badInput(
          "off-the-line",
          "This point must lie on the line of the force, and not where the force acts. Move it, or change the force's components.",
          aim.centre().get(0));
    }
  }
}
