package org.telaio.analysis.energy.ritz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.mechanics.frame.Node;

/**
 * The functions of a trial deflection.
 *
 * @param lifts for each end constraint, the lowest polynomial that breaks it alone, by 1 in terms
 *     of ξ. It carries a settlement, and the work on it is the reaction.
 * @param extras what the joints need besides: coordinates that deflect nothing, and then kinks
 * @param shapes the functions whose coefficients are unknown, which meet the end supports
 */
record Basis(Kind kind, List<Trial> lifts, List<Trial> extras, List<Trial> shapes) {
  private static final Messages WORDS = Formulas.wording(Basis.class);
  private static final int USUAL_TERMS = 5;
  private static final int CUBIC = 4;

  /** Relative. A smaller jump in a given function's slope is the error of its fitted series. */
  private static final double SMOOTH = 1e-8;

  /** The kinds, with the most terms that each may have. */
  enum Kind {
    SINE(1000),
    POLYNOMIAL(100),
    GIVEN(60);

    private final int most;

    Kind(int most) {
      this.most = most;
    }
  }

  static Basis asked(Request request, BeamData beam) {
    List<Expr> given = request.list("basis");
    Kind kind =
        given.equals(List.of(Expr.name("sine"))) || given.isEmpty() && suitsSines(beam)
            ? Kind.SINE
            : given.isEmpty() || given.equals(List.of(Expr.name("polynomial")))
                ? Kind.POLYNOMIAL
                : Kind.GIVEN;
    double terms =
        request
            .number("terms")
            .map(Scalar::doubleValue)
            .orElse((double) (kind == Kind.GIVEN ? given.size() : USUAL_TERMS + beam.inner.size()));
    if (terms > kind.most) {
      throw WORDS.badInput("too-many-terms", kind.most);
    } else if (kind != Kind.GIVEN) {
      return of(kind, (int) terms, beam);
    } else if (terms > given.size()) {
      throw WORDS.badInput("too-many-terms.list", given.size());
    }
    for (Expr function : given) {
      if (function instanceof Expr.Sequence
          || List.of(Expr.name("sine"), Expr.name("polynomial")).contains(function)) {
        throw WORDS.badInput("bad-basis.mixed");
      }
    }
    return with(
        kind,
        given.stream()
            .limit((long) terms)
            .<Trial>map(function -> Trial.Given.of(function, request.evaluator()))
            .toList(),
        beam);
  }

  /** A hinge gets a kink, unless one of the user's functions has it already. */
  private static Basis with(Kind kind, List<Trial> shapes, BeamData beam) {
    List<Trial> lifts = lowPolynomials(beam, true);
    List<Trial> extras = new ArrayList<>(beam.apart());
    for (LineJoint joint : beam.joints.values()) {
      if (joint.kinks
          && (kind != Kind.GIVEN
              || shapes.stream().noneMatch(shape -> kinksAt(shape, joint.node, beam.line)))) {
        extras.add(kink(joint.node, lifts, beam));
      }
    }
    return new Basis(kind, lifts, extras, shapes);
  }

  private static boolean kinksAt(Trial shape, Node node, StraightLine line) {
    List<Scalar> slopes = new ArrayList<>();
    double size = 0;
    for (StraightLine.Spot side : line.sides(node)) {
      Piecewise slope = shape.law(line, side.segment()).derivative();
      slopes.add(slope.at(side.local()));
      if (!line.evaluator.field().isExact()) {
        size =
            Math.max(
                size,
                Math.max(slope.max().value().doubleValue(), -slope.min().value().doubleValue()));
      }
    }
    Scalar jump = slopes.get(1).minus(slopes.get(0));
    return !jump.isZero() && Math.abs(jump.doubleValue()) > SMOOTH * size;
  }

  private static Trial kink(Node node, List<Trial> lifts, BeamData beam) {
    Scalar length = beam.line.length;
    Field field = length.field();
    Scalar place = beam.line.spot(node).orElseThrow().onLine().simplified();
    Scalar[] before = ScalarVectors.zeros(field, CUBIC);
    for (int i = 0; i < lifts.size(); i++) {
      BeamData.Hold end = beam.ends.get(i);
      List<Rational> lift = ((Trial.Cubic) lifts.get(i)).coefficients();
      if (!end.node().equals(beam.line.nodes.get(0))) {
        before =
            ScalarVectors.plus(
                before,
                end.order() == 0 ? place.minus(length) : length.negate(),
                ScalarVectors.of(
                    CUBIC, power -> field.of(lift.get(power)).over(length.pow(power))));
      }
    }
    return new Trial.Kink(node, place, Arrays.stream(before).map(Scalar::simplified).toList());
  }

  static Basis of(Kind kind, int terms, BeamData beam) {
    if (kind == Kind.SINE) {
      requireSimpleEnds(beam);
    }
    Stream<Trial> shapes =
        kind == Kind.SINE
            ? IntStream.iterate(1, n -> n + 1).mapToObj(Trial.Sine::new)
            : Stream.concat(
                lowPolynomials(beam, false).stream(),
                IntStream.range(CUBIC, CUBIC + terms).mapToObj(Trial.Bubble::new));
    return with(kind, shapes.limit(terms).toList(), beam);
  }

  static boolean suitsSines(BeamData beam) {
    return beam.ends.size() == 2 && beam.ends.stream().allMatch(hold -> hold.order() == 0);
  }

  private static void requireSimpleEnds(BeamData beam) {
    for (Node node : beam.line.nodes.stream().filter(beam.line::isEnd).toList()) {
      List<Integer> held =
          beam.ends.stream()
              .filter(hold -> hold.node().equals(node))
              .map(BeamData.Hold::order)
              .toList();
      if (!held.equals(List.of(0))) {
        throw WORDS.badInput(
            held.contains(1) ? "bad-basis.clamped" : "bad-basis.free", node.name());
      }
    }
  }

  /** Gauss-Jordan on the end conditions, with 1, ξ, ξ², ξ³ as pivots in that order. */
  private static List<Trial> lowPolynomials(BeamData beam, boolean lifts) {
    Field field = Field.doubles().deciding();
    int count = beam.ends.size();
    List<Scalar[]> rows = new ArrayList<>();
    for (BeamData.Hold hold : beam.ends) {
      boolean far = !hold.node().equals(beam.line.nodes.get(0));
      rows.add(
          ScalarVectors.of(
              CUBIC + count,
              j ->
                  field.of(
                      j >= CUBIC
                          ? (j - CUBIC == rows.size() ? 1 : 0)
                          : !far ? (j == hold.order() ? 1 : 0) : hold.order() == 0 ? 1 : j)));
    }
    List<Integer> pivots = new ArrayList<>();
    for (int power : List.of(0, 1, 2, 3)) {
      IntStream.range(pivots.size(), count)
          .filter(i -> !rows.get(i)[power].isZero())
          .findFirst()
          .ifPresent(
              i -> {
                Scalar[] row = rows.remove(i);
                Scalar[] unit = ScalarVectors.of(row.length, j -> row[j].over(row[power]));
                rows.replaceAll(other -> ScalarVectors.plus(other, other[power].negate(), unit));
                rows.add(pivots.size(), unit);
                pivots.add(power);
              });
    }
    return IntStream.range(lifts ? CUBIC : 0, lifts ? CUBIC + count : CUBIC)
        .filter(column -> !pivots.contains(column))
        .<Trial>mapToObj(
            column -> {
              Scalar[] own =
                  ScalarVectors.of(
                      CUBIC,
                      power ->
                          pivots.contains(power)
                              ? rows.get(pivots.indexOf(power))[column]
                              : field.of(power == column ? -1 : 0));
              int sign =
                  lifts
                      ? 1
                      : Arrays.stream(own)
                          .mapToInt(Scalar::signum)
                          .filter(s -> s != 0)
                          .findFirst()
                          .orElseThrow();
              return new Trial.Cubic(
                  Arrays.stream(own)
                      .map(entry -> entry.times(sign).asRational().orElseThrow())
                      .toList());
            })
        .toList();
  }

  /** The lifts, the extras, and then the shapes. */
  List<Trial> all() {
    return Stream.of(lifts, extras, shapes).flatMap(List::stream).toList();
  }

  /** The place of the first shape among them all. */
  int first() {
    return lifts.size() + extras.size();
  }
}
