package org.telaio.analysis.buckling.classical;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.roots.Bisection;
import org.telaio.analysis.Request;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Support;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.member.MemberAxis;
import org.telaio.mechanics.rod.StagedLoads;

/**
 * One of the classical columns: straight, uniform, evenly compressed and held only at its ends, in
 * however many members it is drawn.
 *
 * @param constant the compression under the constant loads
 * @param variable that under the variable loads
 */
public record Column(
    Kind kind,
    Node first,
    Node last,
    Scalar length,
    Scalar bending,
    Optional<Scalar> shear,
    Scalar constant,
    Scalar variable) {
  /** Its factors must be those of the general method to this, relatively. */
  private static final double AGREEMENT = 1e-8;

  /** How an end is held across the axis and against turning. */
  public enum End {
    FIXED,
    PINNED,
    GUIDED,
    FREE
  }

  /** The pairs of ends, the more firmly held first. */
  public enum Kind {
    PINNED_PINNED(End.PINNED, End.PINNED),
    FIXED_FREE(End.FIXED, End.FREE),
    FIXED_PINNED(End.FIXED, End.PINNED),
    FIXED_FIXED(End.FIXED, End.FIXED),
    FIXED_GUIDED(End.FIXED, End.GUIDED),
    PINNED_GUIDED(End.PINNED, End.GUIDED);

    public final End first;
    public final End last;

    Kind(End first, End last) {
      this.first = first;
      this.last = last;
    }

    /** A root of its equation, counted from 0, over π; empty where it is no fraction. */
    public Optional<Rational> halfWaves(int index) {
      return switch (this) {
        case PINNED_PINNED, FIXED_GUIDED -> Optional.of(Rational.of(index + 1));
        case FIXED_FREE, PINNED_GUIDED -> Optional.of(Rational.of(2 * index + 1, 2));
        case FIXED_FIXED -> index % 2 == 0 ? Optional.of(Rational.of(index + 2)) : Optional.empty();
        case FIXED_PINNED -> Optional.empty();
      };
    }

    public double root(int index) {
      return halfWaves(index)
          .map(waves -> waves.doubleValue() * Math.PI)
          .orElseGet(
              () ->
                  this == FIXED_PINNED ? tangentRoot(index + 1) : 2 * tangentRoot((index + 1) / 2));
    }

    private static double tangentRoot(int n) {
      return Bisection.crossing(
          x -> Math.sin(x) - x * Math.cos(x), n * Math.PI, (n + 0.5) * Math.PI);
    }
  }

  public static Optional<Column> of(Request request, StagedLoads loads) {
    Frame frame = request.frame();
    List<Node> ends =
        frame.nodes().stream().filter(node -> frame.membersAt(node).size() == 1).toList();
    if (ends.size() != 2 || !isPlainChain(request, ends) || !isPlain(loads)) {
      return Optional.empty();
    }
    Evaluator evaluator = request.evaluator();
    Vec chord =
        evaluator
            .deciding()
            .position(ends.get(1))
            .minus(evaluator.deciding().position(ends.get(0)));
    Optional<End> one = end(evaluator, ends.get(0), chord);
    Optional<End> other = end(evaluator, ends.get(1), chord);
    try {
      Optional<Scalar> bending = common(frame, member -> uniform(request, member, Strain.BENDING));
      Optional<Scalar> shear = common(frame, member -> uniform(request, member, Strain.SHEAR));
      boolean shears =
          frame.members().stream()
              .anyMatch(
                  member ->
                      Framework.stiffness(member, Strain.SHEAR, request.ignored()).isPresent());
      if (one.isEmpty()
          || other.isEmpty()
          || bending.isEmpty()
          || shears && shear.isEmpty()
          || frame.members().stream()
              .anyMatch(
                  member -> !((MemberAxis) evaluator.axis(member)).chord().cross(chord).isZero())) {
        return Optional.empty();
      }
      Optional<Scalar> constant =
          loads.hasConstant()
              ? compression(request, loads.constant())
              : Optional.of(evaluator.field().zero());
      Optional<Scalar> variable =
          compression(request, loads.variable()).filter(force -> force.signum() > 0);
      int first = one.get().compareTo(other.get()) <= 0 ? 0 : 1;
      List<End> pair = Stream.of(one.get(), other.get()).sorted().toList();
      return Arrays.stream(Kind.values())
          .filter(
              kind ->
                  List.of(kind.first, kind.last).equals(pair)
                      && constant.isPresent()
                      && variable.isPresent())
          // Shear changes the equation itself where the ends take a force across the axis.
          .filter(kind -> !shears || kind.halfWaves(1).isPresent())
          .findFirst()
          .map(
              kind ->
                  new Column(
                      kind,
                      ends.get(first),
                      ends.get(1 - first),
                      evaluator.field().from(chord.length()),
                      bending.get(),
                      shear,
                      constant.get(),
                      variable.get()));
    } catch (Refusal leftToTheGeneralMethod) {
      return Optional.empty();
    }
  }

  private static boolean isPlainChain(Request request, List<Node> ends) {
    Frame frame = request.frame();
    Frame.Joints joints = frame.joints();
    return joints.springs().isEmpty()
        && frame.coils().isEmpty()
        && joints.hinges().isEmpty()
        && joints.releases().isEmpty()
        && frame.nodes().stream()
            .allMatch(
                node ->
                    ends.contains(node)
                        || frame.membersAt(node).size() == 2 && frame.supportAt(node).isEmpty())
        && frame.members().stream()
            .allMatch(
                member ->
                    member.bend().isEmpty() && (!member.bar() || frame.members().size() == 1));
  }

  private static boolean isPlain(StagedLoads loads) {
    return loads.together().parts().stream()
        .flatMap(part -> part.loads().stream())
        .noneMatch(load -> !load.aim().centre().isEmpty());
  }

  private static Optional<End> end(Evaluator evaluator, Node node, Vec chord) {
    Optional<Support> support = evaluator.frame().supportAt(node);
    int translations = support.map(own -> own.kind().heldTranslations()).orElse(0);
    boolean across = translations == 2;
    if (translations == 1) {
      Scalar angle = evaluator.deciding().scalar(support.orElseThrow().angle());
      Vec slide = new Vec(angle.apply(Elementary.COS), angle.apply(Elementary.SIN));
      across = slide.cross(chord).isZero();
      if (!across && !slide.dot(chord).isZero()) {
        return Optional.empty();
      }
    }
    boolean clamped =
        support.filter(own -> own.kind().holdsRotation()).isPresent()
            && !evaluator.frame().membersAt(node).get(0).bar();
    return Optional.of(across ? clamped ? End.FIXED : End.PINNED : clamped ? End.GUIDED : End.FREE);
  }

  private static Optional<Scalar> uniform(Request request, Member member, Strain strain) {
    return Framework.stiffness(member, strain, request.ignored())
        .filter(value -> !request.evaluator().dependsOnS(value))
        .map(request.evaluator()::scalar);
  }

  private static Optional<Scalar> compression(Request request, Loading loading) {
    Response statics = request.statics(loading);
    return common(request.frame(), member -> statics.law(member, Quantity.N).asConstant())
        .map(Scalar::negate);
  }

  private static Optional<Scalar> common(Frame frame, Function<Member, Optional<Scalar>> value) {
    return value
        .apply(frame.members().get(0))
        .filter(
            first ->
                frame.members().stream()
                    .allMatch(
                        member ->
                            value
                                .apply(member)
                                .filter(own -> own.minus(first).isZero())
                                .isPresent()));
  }

  /** π²EI/L². */
  public Scalar euler() {
    return length.field().pi().pow(2).times(bending).over(length.pow(2));
  }

  /** The critical load with no shear strain. */
  Scalar bendingLoad(int index) {
    Field field = length.field();
    return euler()
        .times(
            kind.halfWaves(index)
                .map(field::of)
                .orElseGet(() -> field.approximately(kind.root(index) / Math.PI))
                .pow(2));
  }

  public Scalar load(int index) {
    Scalar load = bendingLoad(index);
    return shear
        .map(stiffness -> load.times(stiffness).over(load.plus(stiffness)))
        .orElse(load)
        .simplified();
  }

  public Scalar factor(int index) {
    return load(index).minus(constant).over(variable).simplified();
  }

  public boolean gives(int index, double factor) {
    double load = Math.pow(kind.root(index) / length.doubleValue(), 2) * bending.doubleValue();
    double reduced =
        load / (1 + load / shear.map(Scalar::doubleValue).orElse(Double.POSITIVE_INFINITY));
    return Math.abs(constant.doubleValue() + factor * variable.doubleValue() - reduced)
        <= AGREEMENT * reduced;
  }
}
