package org.telaio.analysis.energy.ritz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Messages;
import org.telaio.analysis.energy.forms.CriticalFactors;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Memo;
import org.telaio.analysis.energy.forms.Quadratic;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;

/** The combination of a basis's first functions that makes the energy stationary. */
final class Approximation {
  private static final Messages WORDS = Formulas.wording(Approximation.class);

  final Functional functional;
  final Constraints constraints;
  final boolean second;
  final int terms;

  /** The place of the first term among the coefficients. */
  final int first;

  /** In all the coefficients, lifts first. */
  final Quadratic energy;

  private final int[] used;
  private final Quadratic elastic;
  private final Quadratic reduced;
  private final Memo<Optional<Quadratic.Point>> point;
  private final Memo<Scalar[]> coefficients = new Memo<>(this::expand);
  private final Memo<CriticalFactors> factors = new Memo<>(this::findFactors);

  Approximation(Functional functional, int terms, boolean second) {
    this.functional = functional;
    this.second = second;
    this.terms = terms;
    this.first = functional.functions.basis.first();
    this.used = IntStream.range(0, first + terms).toArray();
    this.constraints = new Constraints(functional, used.length);
    Quadratic bending = functional.elastic.on(used);
    this.energy = second ? bending.plus(functional.geometric().on(used)) : bending;
    this.elastic = constraints.reduce(bending);
    this.reduced = second ? constraints.reduce(energy) : elastic;
    this.point = new Memo<>(reduced::stationary);
    if (!functional.field.isExact() && (second ? elastic.stationary() : point.get()).isEmpty()) {
      boolean moves =
          functional.beam.statics().remarks().stream()
              .anyMatch(remark -> remark.code().equals("unloaded-mechanism"));
      throw functional.functions.basis.kind() == Basis.Kind.GIVEN
          ? WORDS.badInput("bad-basis.dependent")
          : WORDS.unsolvable(moves ? "mechanism" : "digits-lost", Source.NONE);
    }
  }

  boolean isSolved() {
    return point.get().isPresent();
  }

  private Scalar[] expand() {
    return constraints.expand(
        point.get().orElseThrow(() -> WORDS.unsolvable("at-critical-load", Source.NONE)).values());
  }

  /** Lifts first. */
  Scalar[] coefficients() {
    return coefficients.get();
  }

  Scalar total() {
    return energy.at(coefficients()).plus(functional.atRest());
  }

  CriticalFactors factors() {
    return factors.get();
  }

  private CriticalFactors findFactors() {
    return new CriticalFactors(elastic, constraints.reduce(functional.geometric().on(used)));
  }

  /** A derivative of the deflection, in the line's terms. */
  Scalar at(int derivative, StraightLine.Spot spot) {
    Scalar[] all = coefficients();
    return ScalarVectors.dot(
        all,
        ScalarVectors.of(
            all.length,
            j -> all[j].isZero() ? all[j] : functional.functions.at(j, derivative, spot)),
        functional.field);
  }

  Scalar at(Gauge gauge) {
    Scalar[] all = coefficients();
    return ScalarVectors.dot(
        all,
        ScalarVectors.of(all.length, j -> gauge.on(functional.functions, j)),
        functional.field);
  }

  /** A derivative of the deflection in the member's own terms, in doubles. */
  DoubleUnaryOperator sampler(int derivative, StraightLine.Segment segment) {
    double[] all = ScalarVectors.doubles(coefficients());
    int[] present = IntStream.range(0, all.length).filter(j -> all[j] != 0).toArray();
    List<DoubleUnaryOperator> parts =
        Arrays.stream(present)
            .mapToObj(j -> functional.functions.sampler(j, derivative, segment))
            .toList();
    return x -> {
      double sum = 0;
      for (int i = present.length - 1; i >= 0; i--) {
        sum += all[present[i]] * parts.get(i).applyAsDouble(x);
      }
      return sum;
    };
  }

  List<Diagnostic> remarks() {
    List<Diagnostic> remarks = new ArrayList<>();
    if (constraints.free.length == 0) {
      remarks.add(
          WORDS.warning("too-few-terms.none", functional.beam.inner.get(0).node().source()));
    }
    if (point.get().filter(found -> !found.accurate()).isPresent()) {
      remarks.add(WORDS.warning("digits-lost", AppliedLoad.place(functional.beam.loads)));
    }
    if (second && isSolved() && !reduced.isPositive()) {
      remarks.add(WORDS.warning("unstable-equilibrium", AppliedLoad.place(functional.beam.loads)));
    }
    return remarks;
  }
}
