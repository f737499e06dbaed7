package org.telaio.analysis.energy.torsion;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Patchwork;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Arguments;
import org.telaio.analysis.LawValue;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.mechanics.frame.Member;

/** One quantity of a twisted member: at a section, or as a law in s. */
final class TwistResult implements LawValue {
  private static final Messages WORDS = Formulas.wording(TwistResult.class);

  /** Beyond this kl, positions in doubles are too coarse for the layers beside the breaks. */
  private static final double LONGEST = 1e6;

  /** In decay lengths: the first window beside a break, and where a layer is below rounding. */
  private static final double FIRST_WINDOW = 4;

  private static final double LAYER = 64;

  /** Windows for a torque that is no polynomial of low degree. */
  private static final int FITTED_WINDOWS = 4;

  /** Up to this degree, a polynomial in doubles keeps its digits and its formula. */
  private static final int HIGHEST_WRITTEN_DEGREE = 8;

  /** Of an interpolation, relative to the law's size. */
  private static final double ROUNDING = 1e-15;

  /** The quantities, under the names of their results. */
  enum Kind {
    TWIST(TwistedSection::twist),
    BIMOMENT(TwistedSection::bimoment),
    PRIMARY(TwistedSection::primary),
    SECONDARY(TwistedSection::secondary);

    private final Function<TwistedSection, Scalar> reading;

    Kind(Function<TwistedSection, Scalar> reading) {
      this.reading = reading;
    }
  }

  private final Kind kind;
  private final Request request;
  private final Supplier<Twist> solved;
  private final Supplier<Twist> inNumbers;
  private final Field field;

  TwistResult(Kind kind, Request request, Supplier<Twist> solved, Supplier<Twist> inNumbers) {
    this.kind = kind;
    this.request = request;
    this.solved = solved;
    this.inNumbers = inNumbers;
    this.field = request.evaluator().field();
  }

  @Override
  public Scalar at(Arguments arguments) {
    Twist twist = solved.get();
    return field.from(kind.reading.apply(twist.at(place(twist.shaft, arguments.number(0)))));
  }

  /** A distance that was rounded to a double must still fall on the right side of a torque. */
  private static Scalar place(Shaft shaft, Scalar asked) {
    if (shaft.field.isExact()) {
      return shaft.onMember(asked);
    }
    return shaft.breaks().stream()
        .filter(place -> asked.field().from(place).minus(asked).isZero())
        .findFirst()
        .orElseGet(
            () ->
                shaft.onMember(
                    shaft.field.of(Rational.of(BigDecimal.valueOf(asked.doubleValue())))));
  }

  @Override
  public Optional<Member> member() {
    return request.frame().member(request.words("member").get(0));
  }

  @Override
  public Piecewise law(Member member) {
    Twist twist = solved.get();
    Shaft shaft = twist.shaft;
    List<Scalar> breaks = breaks(shaft);
    int terms =
        3 + shaft.applied.stream().mapToInt(ramp -> ramp.coefficients().length).max().orElse(1);
    boolean low = !shaft.isFitted() && terms <= HIGHEST_WRITTEN_DEGREE + 1;
    if (twist.decay.isEmpty() && (low || field.isExact())) {
      return polynomials(twist, breaks, terms);
    } else if (!field.isExact()) {
      return sampled(twist, breaks, low ? 1 : FITTED_WINDOWS);
    }
    return Patchwork.closed(
        breaks,
        i -> s -> kind.reading.apply(twist.at(s, breaks.get(i))),
        i -> s -> slope(twist, s, breaks.get(i)),
        i -> sampler(inNumbers.get(), breaks.get(i).plus(breaks.get(i + 1)).doubleValue() / 2));
  }

  /** Places that coincide only at the params' values are one break, for as long as they do. */
  private List<Scalar> breaks(Shaft shaft) {
    List<Scalar> breaks = new ArrayList<>(List.of(shaft.field.zero()));
    for (Scalar place :
        Stream.concat(shaft.applied.stream().map(Ramp::place), Stream.of(shaft.length)).toList()) {
      Scalar last = breaks.get(breaks.size() - 1);
      shaft.field.assumeOrdered(last, place);
      if (place.compareTo(last) > 0) {
        breaks.add(place);
      } else {
        shaft.field.assumeOrdered(place, last);
      }
    }
    breaks.set(breaks.size() - 1, shaft.length);
    return breaks;
  }

  /** Where both stiffnesses act. */
  private Scalar slope(Twist twist, Scalar s, Scalar side) {
    TwistedSection section = twist.at(s, side);
    Scalar ofPrimary = section.bimoment().times(twist.decay.orElseThrow().pow(2)).negate();
    return switch (kind) {
      case TWIST -> section.rate();
      case BIMOMENT -> section.secondary();
      case PRIMARY -> ofPrimary;
      case SECONDARY ->
          twist.shaft.applied.stream()
              .filter(ramp -> ramp.place().compareTo(side) <= 0)
              .map(ramp -> ramp.derivative().at(s))
              .reduce(ofPrimary, Scalar::plus)
              .negate();
    };
  }

  private DoubleUnaryOperator sampler(Twist twist, double inside) {
    Field precise = twist.shaft.field;
    return s ->
        kind.reading
            .apply(twist.at(precise.approximately(s), precise.approximately(inside)))
            .doubleValue();
  }

  private Piecewise polynomials(Twist twist, List<Scalar> breaks, int terms) {
    Scalar length = field.from(twist.shaft.length);
    Piecewise sum = Piecewise.polynomial(length);
    for (int i = 1; i < breaks.size(); i++) {
      Scalar from = breaks.get(i - 1);
      Scalar[] coefficients =
          twist.shaft.polynomialThrough(s -> kind.reading.apply(twist.at(s, from)), terms);
      sum =
          sum.plus(
              Piecewise.polynomial(
                      length,
                      ScalarVectors.of(
                          terms, power -> field.from(coefficients[power]).simplified()))
                  .between(field.from(from), field.from(breaks.get(i))));
    }
    return sum;
  }

  /** The windows double in width away from each break, as the layer there dies out. */
  private Piecewise sampled(Twist twist, List<Scalar> breaks, int windows) {
    double k = twist.decay.map(Scalar::doubleValue).orElse(0.0);
    if (k * twist.shaft.length.doubleValue() > LONGEST) {
      throw WORDS.unsolvable(
          "digits-lost.law", twist.shaft.member.source(), twist.shaft.member.name());
    }
    SortedSet<Double> cuts = new TreeSet<>();
    for (int i = 1; i < breaks.size(); i++) {
      double from = breaks.get(i - 1).doubleValue();
      double to = breaks.get(i).doubleValue();
      cuts.addAll(List.of(from, to));
      IntStream.range(1, windows).forEach(j -> cuts.add(from + (to - from) * j / windows));
      for (double depth = FIRST_WINDOW; depth <= LAYER && depth < k * (to - from) / 2; depth *= 2) {
        cuts.addAll(List.of(from + depth / k, to - depth / k));
      }
    }
    List<Double> places = List.copyOf(cuts);
    return Patchwork.sampled(
        places.stream().map(field::approximately).toList(),
        i -> sampler(twist, (places.get(i) + places.get(i + 1)) / 2),
        ROUNDING * (1 + k * twist.shaft.length.doubleValue()));
  }
}
