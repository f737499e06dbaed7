package org.telaio.analysis.energy.ritz;

import java.util.List;
import java.util.stream.Stream;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.energy.forms.Deferred;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Memo;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.analysis.energy.loads.Order;
import org.telaio.mechanics.frame.Diagnostic;

/**
 * The Ritz method for the bending of a straight line of members: the deflection is sought among the
 * combinations of given functions, as the one that makes the total potential energy stationary.
 *
 * <p>Precondition: the line has no slide and stands alone. Postcondition: the energy is no lower
 * than the exact one, and the critical factors are no lower either.
 */
public final class RitzAnalysis implements Analysis {
  private static final Messages WORDS = Formulas.wording(RitzAnalysis.class);

  /** Closed forms are tried up to this many terms, or further where sines need no elimination. */
  private static final int MOST_EXACT_TERMS = 16;

  private static final int MOST_EXACT_SINES = 200;

  @Override
  public Result run(Request request) {
    boolean second = Order.of(request, "1", "2").equals("2");
    AppliedLoad.all(request).forEach(load -> load.requirePotential(!second));
    BeamData beam = new BeamData(request);
    Basis basis = Basis.asked(request, beam);
    int terms = basis.shapes().size();
    boolean exact = request.evaluator().field().isExact();
    Memo<Approximation> solved =
        new Memo<>(
            () -> {
              if (exact
                  && terms
                      > (FourierSeries.isUncoupled(beam, basis, second)
                          ? MOST_EXACT_SINES
                          : MOST_EXACT_TERMS)) {
                throw new NoClosedFormException(WORDS.text("exact.many").toString());
              }
              return new Approximation(new Functional(beam, basis), terms, second);
            });
    List<Diagnostic> remarks =
        exact
            ? List.of()
            : Stream.concat(beam.statics().remarks().stream(), solved.get().remarks().stream())
                .toList();
    return Result.builder()
        .quantities(new Deferred(new Memo<>(() -> new RitzResponse(solved.get())), remarks))
        .value(
            "coefficient",
            arguments -> {
              int n = arguments.integer(0);
              if (n < 1 || n > terms) {
                throw WORDS.badInput("no-such-coefficient", n, terms);
              }
              return solved.get().coefficients()[basis.first() + n - 1];
            })
        .value("factor", arguments -> solved.get().factors().asked(arguments.integer(0)))
        .value("total", arguments -> solved.get().total())
        .worksheet(() -> RitzWorksheet.write(request, beam, basis, second, solved))
        .build();
  }
}
