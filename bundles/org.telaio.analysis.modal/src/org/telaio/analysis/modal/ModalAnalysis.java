package org.telaio.analysis.modal;

import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Arguments;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.mechanics.frame.Source;

/**
 * Small free vibrations without damping, about the unloaded shape.
 *
 * <p>Every frequency comes from the general method, and is confirmed by a count. A few masses on
 * light members are also worked by hand, and their formulas are given where the two agree.
 */
public final class ModalAnalysis implements Analysis {
  @Override
  public Result run(Request request) {
    Vibration numbers = new Vibration(request.inNumbers());
    ModalAnswers answers = new ModalAnswers(request, numbers);
    Field field = request.evaluator().field();
    if (field.isExact()) {
      answers.requireLumped();
    }
    int shown = numbers.shown();
    double lowest = numbers.mode(0).frequency();
    Scalar turn = field.pi().times(2);
    Result.Builder result =
        Result.builder()
            .headline(ModalWords.text("headline", lowest))
            .value("omega", arguments -> answers.omega(index(arguments)))
            .value("frequency", arguments -> answers.omega(index(arguments)).over(turn))
            .value("period", arguments -> turn.over(answers.omega(index(arguments))))
            .part(
                "mode",
                arguments -> Result.builder().quantities(answers.mode(index(arguments))).build())
            .part(
                "mass_share",
                arguments ->
                    Result.builder()
                        .value("x", none -> answers.share(index(arguments), 0))
                        .value("y", none -> answers.share(index(arguments), 1))
                        .build())
            .worksheet(() -> new ModalWorksheet(request, answers, shown).build());
    numbers.remarks().forEach(result::remark);
    return result.build();
  }

  /** The argument of a result such as {@code omega(2)}, counted from 0. */
  private static int index(Arguments arguments) {
    Scalar given = arguments.number(0);
    int number = arguments.integer(0);
    if (number < 1
        || number < Integer.MAX_VALUE && !given.minus(given.field().of(number)).isZero()) {
      throw ModalWords.badInput("bad-index", Source.NONE, given.doubleValue());
    }
    return number - 1;
  }
}
