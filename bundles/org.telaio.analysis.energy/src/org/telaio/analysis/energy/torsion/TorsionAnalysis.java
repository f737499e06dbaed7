package org.telaio.analysis.energy.torsion;

import java.util.Locale;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.energy.forms.Memo;

/**
 * Non-uniform torsion of one straight, uniform, thin-walled member, by Vlasov's theory.
 *
 * <p>Precondition: the ends stop every twist that strains nothing. Postcondition: the results solve
 * the Euler equation of the energy exactly, whatever the ratio of the two stiffnesses.
 */
public final class TorsionAnalysis implements Analysis {
  @Override
  public Result run(Request request) {
    Memo<Twist> twist = new Memo<>(() -> solve(request));
    Memo<Twist> inNumbers =
        request.evaluator().field().isExact()
            ? new Memo<>(() -> solve(request.inNumbers()))
            : twist;
    Result.Builder result = Result.builder();
    for (TwistResult.Kind kind : TwistResult.Kind.values()) {
      result.value(
          kind.name().toLowerCase(Locale.ROOT), new TwistResult(kind, request, twist, inNumbers));
    }
    return result.worksheet(() -> TorsionWorksheet.write(request, inNumbers.get())).build();
  }

  private static Twist solve(Request request) {
    return new Twist(new Shaft(request));
  }
}
