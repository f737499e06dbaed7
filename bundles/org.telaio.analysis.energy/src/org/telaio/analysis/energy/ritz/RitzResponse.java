package org.telaio.analysis.energy.ritz;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Messages;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Memo;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.energy.forms.Tabulation;
import org.telaio.analysis.energy.loads.Reactions;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/**
 * The quantities of an approximation. M and V come from the deflection's derivatives, and reactions
 * from the work on the supports' motions. What happens along the line is not approximated, but for
 * the forces of oblique supports.
 */
final class RitzResponse implements Response {
  private static final Messages WORDS = Formulas.wording(RitzResponse.class);

  /** Up to this degree, a sum of polynomials in doubles keeps its digits and its formula. */
  private static final int HIGHEST_WRITTEN_DEGREE = 6;

  private final Approximation approximation;
  private final BeamData beam;
  private final Field field;
  private final Map<List<Integer>, Piecewise> derivatives = new HashMap<>();
  private final Memo<Scalar[]> reactions;
  private final Memo<Response> lengthwise = new Memo<>(this::alongLine);

  RitzResponse(Approximation approximation) {
    this.approximation = approximation;
    this.beam = approximation.functional.beam;
    this.field = approximation.functional.field;
    this.reactions =
        new Memo<>(
            () ->
                approximation.constraints.reactions(
                    approximation.energy.gradient(approximation.coefficients())));
  }

  private Response alongLine() {
    if (beam.stretching.isEmpty()) {
      return beam.statics();
    }
    Stretching along = beam.stretching.get();
    int first = beam.ends.size();
    return along.response(
        Arrays.copyOfRange(approximation.coefficients(), first, first + along.coordinates.size()),
        beam.line.nodes.stream().collect(Collectors.toMap(node -> node, this::slanting)));
  }

  /** What the oblique supports and springs of a node exert along the line. */
  private Scalar slanting(Node node) {
    return beam.stretching.isEmpty() ? field.zero() : reaction(node, 0, BeamData.Hold::slant);
  }

  private StraightLine.Segment segment(Member member) {
    return beam.line
        .segment(member)
        .orElseThrow(() -> WORDS.badInput("off-the-run", member.name()));
  }

  private Piecewise derivative(int order, StraightLine.Segment segment) {
    return derivatives.computeIfAbsent(
        List.of(order, segment.member().index()),
        key -> {
          TrialFunctions functions = approximation.functional.functions;
          Scalar[] coefficients = approximation.coefficients();
          boolean sines = functions.basis.kind() == Basis.Kind.SINE;
          if (functions.isSampled()
              && (sines || functions.waves() > HIGHEST_WRITTEN_DEGREE)
              && !ScalarVectors.isZero(coefficients)) {
            double share =
                sines ? segment.length().doubleValue() / beam.line.length.doubleValue() : 2;
            return Tabulation.of(
                approximation.sampler(order, segment),
                segment.length(),
                2 + (int) (1.5 * share * functions.waves()));
          }
          return IntStream.range(0, coefficients.length)
              .filter(j -> !coefficients[j].isZero())
              .mapToObj(j -> functions.law(j, order, segment).times(coefficients[j]))
              .reduce(Piecewise.polynomial(segment.length()), Piecewise::plus);
        });
  }

  /** A quantity is a sum of derivatives of the deflection, each times a law, and one law more. */
  private record Recipe(Map<Integer, Piecewise> weights, Piecewise rest) {}

  private Recipe recipe(StraightLine.Segment segment, Quantity quantity) {
    Piecewise none = Piecewise.polynomial(segment.length());
    Piecewise stiffness = beam.stiffness(segment);
    Piecewise restrained = beam.curvature(segment).times(stiffness).negate();
    Vec tangent = beam.line.tangent.map(part -> part.times(segment.sign()));
    Function<Vec, Recipe> along =
        share ->
            new Recipe(
                Map.of(0, none.plus(share.y())),
                share.x().isZero()
                    ? none
                    : lengthwise.get().law(segment.member(), Quantity.UT).times(share.x()));
    return switch (quantity) {
      case UN -> new Recipe(Map.of(0, none.plus(field.one())), none);
      case RZ -> new Recipe(Map.of(1, none.plus(field.one())), none);
      case M -> new Recipe(Map.of(2, stiffness), restrained);
      case V ->
          new Recipe(
              new TreeMap<>(Map.of(2, stiffness.derivative(), 3, stiffness)),
              restrained.derivative());
      case UX -> along.apply(new Vec(tangent.x(), tangent.y().negate()));
      case UY -> along.apply(new Vec(tangent.y(), tangent.x()));
      default -> new Recipe(Map.of(), lengthwise.get().law(segment.member(), quantity));
    };
  }

  @Override
  public Piecewise law(Member member, Quantity quantity) {
    StraightLine.Segment segment = segment(member);
    Recipe recipe = recipe(segment, quantity);
    return recipe.weights.entrySet().stream()
        .filter(term -> !term.getValue().isZero())
        .map(term -> derivative(term.getKey(), segment).times(term.getValue()))
        .reduce(recipe.rest, Piecewise::plus);
  }

  @Override
  public Scalar at(Member member, Quantity quantity, Scalar s) {
    StraightLine.Segment segment = segment(member);
    Recipe recipe = recipe(segment, quantity);
    return recipe.weights.entrySet().stream()
        .filter(term -> !term.getValue().isZero())
        .map(
            term ->
                approximation
                    .at(term.getKey(), new StraightLine.Spot(segment, s))
                    .times(segment.parity(term.getKey()))
                    .times(term.getValue().at(s)))
        .reduce(recipe.rest.at(s), Scalar::plus);
  }

  /** A member's law in doubles, without the cost of building it. */
  DoubleUnaryOperator sampler(StraightLine.Segment segment, Quantity quantity) {
    Recipe recipe = recipe(segment, quantity);
    return recipe.weights.entrySet().stream()
        .filter(term -> !term.getValue().isZero())
        .<DoubleUnaryOperator>map(
            term -> {
              DoubleUnaryOperator weight = Tabulation.sampler(term.getValue());
              DoubleUnaryOperator derivative = approximation.sampler(term.getKey(), segment);
              return x -> weight.applyAsDouble(x) * derivative.applyAsDouble(x);
            })
        .reduce(
            Tabulation.sampler(recipe.rest),
            (one, other) -> x -> one.applyAsDouble(x) + other.applyAsDouble(x));
  }

  @Override
  public Scalar at(Node node, Quantity quantity) {
    StraightLine.Spot spot =
        beam.line.spot(node).orElseThrow(() -> WORDS.badInput("off-the-run", node.name()));
    Optional<Gauge> rotation =
        Optional.ofNullable(beam.joints.get(node)).flatMap(joint -> joint.rotation);
    if (quantity == Quantity.RZ) {
      return rotation.map(approximation::at).orElseGet(() -> beam.statics().at(node, quantity));
    } else if (quantity.isDisplacement()) {
      return at(spot.segment().member(), quantity, spot.local());
    } else if (quantity == Quantity.R) {
      return Reactions.alongRoller(beam.line.evaluator, node, this);
    } else if (quantity == Quantity.RM) {
      return beam.loads.stream()
          .filter(
              applied ->
                  rotation.isEmpty()
                      && applied.load() instanceof Load.Nodal nodal
                      && nodal.node().equals(node))
          .map(applied -> applied.components(beam.line.evaluator)[2])
          .reduce(reaction(node, 1, hold -> field.one()), Scalar::minus);
    }
    Vec tangent = beam.line.tangent;
    Vec share =
        quantity == Quantity.RX
            ? new Vec(tangent.x(), tangent.y().negate())
            : new Vec(tangent.y(), tangent.x());
    Scalar along =
        share.x().isZero()
            ? share.x()
            : tangent
                .dot(
                    new Vec(
                        lengthwise.get().at(node, Quantity.RX),
                        lengthwise.get().at(node, Quantity.RY)))
                .plus(slanting(node));
    return share.dot(
        new Vec(along, share.y().isZero() ? share.y() : reaction(node, 0, hold -> field.one())));
  }

  private Scalar reaction(Node node, int order, Function<BeamData.Hold, Scalar> share) {
    Constraints constraints = approximation.constraints;
    if (!constraints.repeated.isEmpty()) {
      throw WORDS.unsolvable(
          "too-few-terms.reaction", node.source(), constraints.repeated.get(0).node().name());
    }
    Predicate<BeamData.Hold> here = hold -> hold.node().equals(node) && hold.order() == order;
    return Stream.concat(
            IntStream.range(0, constraints.holds.size())
                .filter(i -> here.test(constraints.holds.get(i)))
                .mapToObj(i -> reactions.get()[i].times(share.apply(constraints.holds.get(i)))),
            beam.springs.stream()
                .filter(here)
                .map(
                    spring ->
                        spring
                            .stiffness()
                            .orElseThrow()
                            .times(spring.ground().minus(approximation.at(spring.gauge())))
                            .times(share.apply(spring))))
        .reduce(field.zero(), Scalar::plus);
  }
}
