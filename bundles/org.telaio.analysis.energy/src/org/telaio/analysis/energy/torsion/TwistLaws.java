package org.telaio.analysis.energy.torsion;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.forms.Formulas;

/** The part of the worksheet with the formulas of each stretch between changes of load. */
record TwistLaws(Worksheet.Builder sheet, Twist twist, Expr k) {
  private static final Messages WORDS = Formulas.wording(TwistLaws.class);

  /** Outside these kl, a formula's rounded terms cancel, and it would mislead. */
  private static final double SHORTEST = 0.5;

  private static final double LONGEST = 6;

  void write() {
    Shaft shaft = twist.shaft;
    List<Scalar> breaks = shaft.breaks();
    boolean readable =
        shaft.field.isExact()
            || !shaft.isFitted()
                && twist
                    .decay
                    .map(decay -> decay.times(shaft.length).doubleValue())
                    .filter(kl -> kl < SHORTEST || kl > LONGEST)
                    .isEmpty();
    if (!readable || breaks.size() - 1 > TorsionWorksheet.MOST_STRETCHES_WRITTEN) {
      return;
    }
    sheet.sentence(WORDS.text("laws"));
    for (int i = 1; i < breaks.size(); i++) {
      Scalar from = breaks.get(i - 1);
      Text range =
          breaks.size() == 2 ? Text.EMPTY : WORDS.text("range", from, Formulas.S, breaks.get(i));
      if (shaft.field instanceof ExactField exact) {
        exact.assumeOrdered(from, breaks.get(i));
        closedForms(range, exact.variable("s"), from);
      } else {
        sheet.equation(range, TorsionWorksheet.TWIST, inNumbers(from));
      }
    }
  }

  /** The polynomial part first, and then what warping adds to it. */
  private void closedForms(Text range, Scalar s, Scalar from) {
    TwistedSection whole = twist.at(s, from);
    TwistedSection plain = twist.plain(s, from);
    BiConsumer<Expr, Function<TwistedSection, Scalar>> law =
        (name, reading) ->
            sheet.equation(
                range,
                name,
                Formulas.sum(
                    reading.apply(plain).toExpr(),
                    reading.apply(whole).minus(reading.apply(plain)).toExpr()));
    law.accept(TorsionWorksheet.TWIST, TwistedSection::twist);
    law.accept(TorsionWorksheet.BIMOMENT, TwistedSection::bimoment);
    law.accept(TorsionWorksheet.primary(), TwistedSection::primary);
    law.accept(TorsionWorksheet.secondary(), TwistedSection::secondary);
  }

  /**
   * The hyperbolic terms are read off their value and slope at s = 0, and the rest is a polynomial.
   */
  private Expr inNumbers(Scalar from) {
    Shaft shaft = twist.shaft;
    Field field = shaft.field;
    TwistedSection waves =
        twist.at(field.zero(), from).plus(field.of(-1), twist.plain(field.zero(), from));
    Scalar cosh =
        twist
            .decay
            .map(decay -> waves.bimoment().over(shaft.saintVenant).negate())
            .orElse(field.zero());
    Scalar sinh = twist.decay.map(decay -> waves.rate().over(decay)).orElse(field.zero());
    int size =
        3 + shaft.applied.stream().mapToInt(ramp -> ramp.coefficients().length).max().orElse(1);
    Scalar[] polynomial =
        shaft.polynomialThrough(
            s -> twist.plain(s, from).twist().plus(waves.twist()).minus(cosh), size);
    return Formulas.sum(
        Formulas.polynomial(polynomial, Formulas.S),
        Formulas.times(cosh, Expr.call("cosh", k.times(Formulas.S))),
        Formulas.times(sinh, Expr.call("sinh", k.times(Formulas.S))));
  }
}
