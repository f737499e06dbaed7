package org.telaio.analysis.buckling;

import java.util.Optional;
import java.util.function.Supplier;
import org.telaio.algebra.Field;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.buckling.classical.RigidSystem;
import org.telaio.analysis.buckling.factors.Buckling;
import org.telaio.analysis.buckling.factors.BucklingAnswers;
import org.telaio.analysis.buckling.factors.BucklingWorksheet;
import org.telaio.analysis.buckling.struts.Characteristic;
import org.telaio.analysis.buckling.wording.LoadOptions;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.rod.StagedLoads;

/**
 * The load factors at which the second variation of the energy, with the first-order axial forces,
 * stops being positive.
 *
 * <p>Every factor comes from the general method, and is confirmed by a count of eigenvalues. A
 * rigid system, a column or a small frame is also worked by hand, and its formula is given where
 * the two agree.
 */
public final class BucklingAnalysis implements Analysis {
  @Override
  public Result run(Request request) {
    StagedLoads loads = LoadOptions.varying(request);
    Field field = request.evaluator().field();
    Optional<RigidSystem> discrete = RigidSystem.of(request, loads);
    // Numbers need the equation only for their page.
    Supplier<Optional<Characteristic>> equation = () -> Characteristic.of(request, loads);
    Optional<Characteristic> known =
        field.isExact() && discrete.isEmpty() ? equation.get() : Optional.empty();
    if (field.isExact() && discrete.isEmpty() && known.isEmpty()) {
      throw StabilityWords.onlyNumbers("numbers.buckling");
    }
    int wanted =
        request
            .number("modes")
            .map(modes -> (int) Math.rint(modes.doubleValue()))
            .orElse(discrete.map(system -> system.coordinates.count()).orElse(1));
    Buckling numbers = new Buckling(request.inNumbers(), loads, wanted);
    BucklingAnswers answers = new BucklingAnswers(field, numbers, discrete, known);
    Result.Builder result =
        Result.builder()
            .headline(
                numbers.spectrum().lowest().isEmpty()
                    ? StabilityWords.text("headline.none")
                    : StabilityWords.text("headline.factor", numbers.factor(0)))
            .value("factor", arguments -> answers.factor(StabilityWords.index(arguments)))
            .value("effective_length", arguments -> answers.effectiveLength(arguments.member(0)))
            .part(
                "mode",
                arguments ->
                    Result.builder()
                        .quantities(answers.mode(StabilityWords.index(arguments)))
                        .build())
            .worksheet(
                () ->
                    new BucklingWorksheet(request, answers, wanted)
                        .build(field.isExact() ? known : equation.get()));
    numbers.remarks.forEach(result::remark);
    return result.build();
  }
}
