package org.telaio.analysis.energy.torsion;

import java.math.BigDecimal;
import java.util.function.Function;
import org.telaio.algebra.Field;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Arguments;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.energy.Lazy;

/**
 * Non-uniform torsion of one straight, uniform, thin-walled member, by Vlasov's theory.
 *
 * <p>Precondition: the ends stop every twist that strains nothing. Postcondition: the results solve
 * the Euler equation of the energy exactly, whatever the ratio of the two stiffnesses.
 */
public final class TorsionAnalysis implements Analysis {
  @Override
  public Result run(Request request) {
    Lazy<Twist> twist = new Lazy<>(() -> solve(request));
    Field field = request.evaluator().field();
    Function<Function<TwistedSection, Scalar>, Function<Arguments, Scalar>> result =
        reading ->
            arguments ->
                field.from(
                    reading.apply(twist.get().at(place(twist.get().shaft, arguments.number(0)))));
    return Result.builder()
        .value("twist", result.apply(TwistedSection::twist))
        .value("bimoment", result.apply(TwistedSection::bimoment))
        .value("primary", result.apply(TwistedSection::primary))
        .value("secondary", result.apply(TwistedSection::secondary))
        .worksheet(
            () ->
                TorsionWorksheet.write(
                    request, field.isExact() ? solve(request.inNumbers()) : twist.get()))
        .build();
  }

  private static Twist solve(Request request) {
    return new Twist(new Shaft(request));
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
}
