package org.telaio.analysis.buckling.factors;

import java.util.Optional;
import java.util.function.Supplier;
import org.telaio.algebra.Field;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.buckling.classical.RigidSystem;
import org.telaio.analysis.buckling.classical.StraightMode;
import org.telaio.analysis.buckling.lesson.Multiples;
import org.telaio.analysis.buckling.struts.Characteristic;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.deflection.Peak;
import org.telaio.mechanics.frame.Member;

/** The results of buckling in the field of the run. Modes are counted from 0. */
public record BucklingAnswers(
    Field field,
    Buckling numbers,
    Optional<RigidSystem> discrete,
    Optional<Characteristic> equation) {
  public Scalar factor(int index) {
    double located = numbers.factor(index);
    if (!field.isExact()) {
      return field.approximately(located);
    }
    return discrete
        .map(system -> ordered(system, index))
        .orElseGet(() -> confirmed(index).factor(load(index)));
  }

  /** The equation, if its roots are the factors up to this one. */
  private Characteristic confirmed(int index) {
    return equation
        .filter(own -> numbers.has(index) && own.agreesWith(numbers.factors(index + 1)))
        .orElseThrow(() -> StabilityWords.onlyNumbers("numbers.buckling"));
  }

  private Scalar load(int index) {
    return confirmed(index)
        .load(numbers.factor(index))
        .orElseThrow(() -> StabilityWords.onlyNumbers("numbers.root"));
  }

  /** Which root is the lowest may depend on the params, and the formula's note then says so. */
  private Scalar ordered(RigidSystem system, int index) {
    Scalar root = system.root(numbers.factor(index));
    for (int other : new int[] {index - 1, index + 1}) {
      if (other >= 0
          && numbers.has(other)
          && system.root(numbers.factor(other)) instanceof Exact neighbour
          && neighbour.isKnown()
          && root instanceof Exact own
          && own.isKnown()) {
        field.assumeOrdered(other < index ? neighbour : root, other < index ? root : neighbour);
      }
    }
    return root;
  }

  public Response mode(int index) {
    if (!field.isExact()) {
      return numbers.mode(index);
    }
    RigidSystem system = discrete.orElseThrow(() -> StabilityWords.onlyNumbers("numbers.mode"));
    Scalar root = factor(index);
    if (!(root instanceof Exact formula && formula.isKnown())) {
      throw StabilityWords.onlyNumbers("numbers.mode");
    }
    return StraightMode.of(system.skeleton, system.mode(root), Peak.of(numbers.shape(index)));
  }

  public Scalar effectiveLength(Member member) {
    double length =
        numbers.effectiveLength(member, Buckling.compression(numbers.critical(), member));
    if (!field.isExact()) {
      return field.approximately(length);
    }
    Characteristic own = confirmed(0);
    return own.frame().struts().stream()
        .filter(strut -> strut.members().contains(member))
        .map(strut -> own.effectiveLength(strut, load(0)))
        .findFirst()
        .orElseThrow(() -> StabilityWords.onlyNumbers("numbers.buckling"));
  }

  /** An equation whose root has no closed form still gives a multiple of a formula. */
  Expr writtenFactor(int index) {
    double located = numbers.factor(index);
    Expr written = written(() -> factor(index), located);
    if (!(written instanceof Expr.Decimal)
        || equation.isEmpty()
        || !equation.get().constant().isZero()) {
      return written;
    }
    Scalar unit = equation.get().unitLoad().over(equation.get().variable());
    return Multiples.of(located / unit.doubleValue(), unit.toExpr());
  }

  /** The formula if there is one, and otherwise the number. */
  Expr written(Supplier<Scalar> formula, double number) {
    try {
      return field.isExact() ? formula.get().toExpr() : StabilityWords.number(number);
    } catch (NoClosedFormException e) {
      return StabilityWords.number(number);
    }
  }
}
