package org.telaio.analysis.energy.torsion;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.function.Stretch;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;

/**
 * A member in torsion, as the options describe it. Its values are closed forms or 80-digit numbers,
 * since the solution cancels badly in doubles as GJ tends to zero.
 */
final class Shaft {
  private static final Messages WORDS = Formulas.wording(Shaft.class);
  private static final int HIGHEST_DEGREE = 10;
  private static final List<Integer> FITTED_POINTS = List.of(12, 16, 20, 26, 32);

  /** Of a polynomial that stands for a smooth torque, relative to the torque's size. */
  private static final double FITTED = 1e-12;

  /** How an end is held. */
  enum End {
    FORK,
    FIXED,
    FREE;

    String spelling() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  final Member member;
  final Field field;
  final Scalar length;
  final Scalar saintVenant;
  final Scalar warping;
  final End start;
  final End end;
  final Optional<Expr> distributed;
  final List<Ramp> torques = new ArrayList<>();

  /** Their sum is the torque applied from the start up to a section. */
  final List<Ramp> applied = new ArrayList<>();

  /** Whether a polynomial stands in for the distributed torque. */
  private boolean fitted;

  private final Evaluator values;

  Shaft(Request request) {
    this.values = request.evaluator().deciding();
    this.field = values.field();
    this.member = request.frame().member(request.words("member").get(0)).orElseThrow();
    if (member.bend().isPresent()) {
      throw WORDS.unsolvable("not-prismatic.curved", member.source(), member.name());
    }
    this.length = values.axis(member).length();
    this.saintVenant = stiffness("GJ", "J");
    this.warping = stiffness("EIw", "Iw");
    if (saintVenant.isZero() && warping.isZero()) {
      throw WORDS.unsolvable("no-torsional-stiffness", member.source(), member.name());
    }
    this.start = end(request, "start");
    this.end = end(request, "end");
    this.distributed = request.option("distributed");
    request.list("torques").forEach(this::addTorque);
    distributed.ifPresent(torque -> addDistributed(torque, request.evaluator()));
    applied.removeIf(ramp -> ScalarVectors.isZero(ramp.coefficients()));
    applied.sort((one, other) -> one.place().compareTo(other.place()));
  }

  private static End end(Request request, String option) {
    return request.words(option).stream()
        .map(word -> End.valueOf(word.toUpperCase(Locale.ROOT)))
        .findFirst()
        .orElse(End.FORK);
  }

  private Scalar stiffness(String key, String geometry) {
    Optional<Expr> given = member.section().property(key);
    if (given.isEmpty() && member.section().property(geometry).isPresent()) {
      throw WORDS.unsolvable("missing-modulus." + key, member.source(), member.section().name());
    } else if (given.filter(values::dependsOnS).isPresent()) {
      throw WORDS.unsolvable("not-prismatic", member.source(), member.name(), key);
    }
    return given.map(values::scalar).orElse(field.zero());
  }

  private void addTorque(Expr item) {
    if (!(item instanceof Expr.Sequence) || item.children().size() != 2) {
      throw WORDS.badInput("not-a-torque", Printer.SYNTAX.print(item));
    }
    Ramp torque =
        Ramp.step(
            onMember(values.scalar(item.children().get(0))), values.scalar(item.children().get(1)));
    torques.add(torque);
    add(torque);
  }

  Scalar onMember(Scalar s) {
    if (s.signum() < 0 || s.compareTo(length) > 0) {
      throw Refusal.badInput(
          "position-off-member",
          Wording.offMember(s.doubleValue(), member.name(), length.doubleValue()),
          Source.NONE);
    }
    return s;
  }

  private void add(Ramp ramp) {
    Optional<Ramp> same =
        applied.stream().filter(other -> other.place().minus(ramp.place()).isZero()).findFirst();
    same.ifPresent(applied::remove);
    applied.add(same.map(ramp::plus).orElse(ramp));
  }

  private void addDistributed(Expr torque, Evaluator evaluator) {
    if (torque instanceof Expr.Sequence) {
      throw WORDS.badInput("not-a-torque.distributed");
    } else if (!evaluator.dependsOnS(torque)) {
      add(Ramp.step(field.zero(), values.scalar(torque)).integral());
      return;
    }
    Piecewise law = evaluator.function(torque, member);
    List<Stretch> stretches = law.stretches();
    for (int i = 0; i < stretches.size(); i++) {
      Ramp patch = polynomial(law, stretches.get(i));
      add(patch.integral());
      if (i + 1 < stretches.size()) {
        add(patch.from(own(stretches.get(i).to())).integral().times(field.of(-1)));
      }
    }
  }

  private Scalar own(Scalar value) {
    return field.isExact() ? value : field.of(Rational.of(BigDecimal.valueOf(value.doubleValue())));
  }

  private Ramp polynomial(Piecewise law, Stretch stretch) {
    Scalar middle = stretch.from().plus(stretch.to()).over(2);
    List<Scalar> taylor = new ArrayList<>();
    Piecewise rest = law.between(stretch.from(), stretch.to());
    for (int power = 0; power <= HIGHEST_DEGREE && !rest.isZero(); power++) {
      taylor.add(own(rest.at(stretch.from())));
      rest = rest.derivative().times(middle.field().one().over(power + 1));
    }
    if (rest.isZero() && stretch.toExpr("s").isPresent()) {
      return new Ramp(own(stretch.from()), taylor.toArray(Scalar[]::new));
    } else if (field.isExact()) {
      throw new NoClosedFormException(WORDS.text("exact.torque").toString());
    }
    fitted = true;
    double[] stations =
        Formulas.stations(stretch.from().doubleValue(), stretch.to().doubleValue(), 97);
    double size = Arrays.stream(stations).map(stretch::sample).map(Math::abs).max().orElse(0);
    return FITTED_POINTS.stream()
        .map(points -> interpolate(stretch, points))
        .filter(
            ramp ->
                Arrays.stream(stations)
                    .allMatch(
                        s ->
                            Math.abs(
                                    ramp.at(field.approximately(s)).doubleValue()
                                        - stretch.sample(s))
                                <= FITTED * size))
        .findFirst()
        .orElseThrow(() -> WORDS.unsolvable("rough-torque", Source.NONE));
  }

  /** Newton's divided differences at Chebyshev's points, kept in the field's own precision. */
  private Ramp interpolate(Stretch stretch, int points) {
    double from = stretch.from().doubleValue();
    double width = stretch.to().doubleValue() - from;
    Scalar start = own(stretch.from());
    Scalar[] nodes =
        ScalarVectors.of(
            points,
            k ->
                field.approximately(
                    from + width * Math.pow(Math.sin(Math.PI * k / (2 * points - 2)), 2)));
    Scalar[] differences =
        ScalarVectors.of(points, k -> field.approximately(stretch.sample(nodes[k].doubleValue())));
    for (int order = 1; order < points; order++) {
      for (int k = points - 1; k >= order; k--) {
        differences[k] =
            differences[k].minus(differences[k - 1]).over(nodes[k].minus(nodes[k - order]));
      }
    }
    Ramp sum = new Ramp(start, new Scalar[0]);
    for (int k = points - 1; k >= 0; k--) {
      Ramp inner = sum;
      Scalar constant = differences[k];
      sum =
          new Ramp(
                  start,
                  ScalarVectors.of(
                      inner.coefficients().length + 1,
                      i -> i == 0 ? constant : inner.coefficient(i - 1)))
              .plus(inner.times(start.minus(nodes[k])));
    }
    return sum;
  }

  /** The coefficients of a polynomial that is known by its values, lowest power first. */
  Scalar[] polynomialThrough(UnaryOperator<Scalar> value, int terms) {
    Scalar[] places = ScalarVectors.of(terms, i -> length.times(i));
    return ScalarVectors.eliminate(
            field, Arrays.stream(places).map(s -> ScalarVectors.of(terms, s::pow)).toList(), terms)
        .solve(ScalarVectors.of(terms, i -> value.apply(places[i])), free -> field.zero());
  }

  boolean isFitted() {
    return fitted;
  }

  /** √(GJ/EIw), the rate at which the effect of restrained warping dies out; if both act. */
  Optional<Scalar> decay() {
    return saintVenant.isZero() || warping.isZero()
        ? Optional.empty()
        : Optional.of(saintVenant.over(warping).sqrt());
  }

  /** The start, each place inside where the load changes, and the end. */
  List<Scalar> breaks() {
    return Stream.of(
            Stream.of(field.zero()),
            applied.stream()
                .map(Ramp::place)
                .filter(place -> place.signum() > 0 && place.compareTo(length) < 0),
            Stream.of(length))
        .flatMap(places -> places)
        .toList();
  }
}
