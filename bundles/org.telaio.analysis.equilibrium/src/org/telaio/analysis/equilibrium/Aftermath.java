package org.telaio.analysis.equilibrium;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.chain.DisplacedChain;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Frame;

/**
 * How a determinate structure moves, which equilibrium alone cannot say: the figures come from
 * statics.
 */
final class Aftermath {
  private static final int MOST_DRAWN = 60;

  private Aftermath() {}

  static void write(Worksheet.Builder sheet, Request request) {
    DisplacedChain.write(sheet, request);
    Frame frame = request.frame();
    boolean yields =
        !frame.joints().springs().isEmpty()
            || !frame.coils().isEmpty()
            || frame.members().stream()
                .anyMatch(
                    member ->
                        Stream.of(Strain.values())
                            .anyMatch(
                                strain ->
                                    member.section().property(strain.stiffness()).isPresent()));
    if (yields && frame.members().size() <= MOST_DRAWN) {
      Request numbers = request.inNumbers();
      sheet.add(
          new Step.Figure(
              Text.EMPTY,
              numbers.evaluator(),
              numbers.loading(),
              Optional.of(numbers.statics(numbers.loading())),
              Set.of(Show.DEFORMED)));
    }
  }
}
