package org.telaio.analysis.buckling.wording;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rod.StagedLoads;

/** Reads the options {@code case} and {@code constant}, and words what they chose. */
public final class LoadOptions {
  private LoadOptions() {}

  public static StagedLoads of(Request request) {
    Loading constant =
        request.words("constant").stream()
            .findFirst()
            .flatMap(request.frame()::loading)
            .orElse(new Loading("", List.of()));
    Set<String> kept =
        constant.parts().stream().map(Loading.Part::loadCase).collect(Collectors.toSet());
    Loading variable = request.loading();
    if (request.option("case").isEmpty()) {
      variable =
          new Loading(
              "",
              variable.parts().stream().filter(part -> !kept.contains(part.loadCase())).toList());
    }
    return new StagedLoads(constant, variable);
  }

  /** The same, if the factor has something to multiply. */
  public static StagedLoads varying(Request request) {
    StagedLoads loads = of(request);
    if (!loads.hasVariable()) {
      throw StabilityWords.unsolvable("no-load", "no.load", Source.NONE);
    }
    return loads;
  }

  /** Says which loads the factor multiplies, and shows them. */
  public static void describe(StagedLoads loads, Worksheet.Builder sheet, Request request) {
    Text multiplied =
        loads.variable().name().isEmpty()
            ? StabilityWords.text(loads.hasConstant() ? "loads.others" : "loads.all")
            : StabilityWords.text("loads.named", loads.variable().name());
    sheet.sentence(
        StabilityWords.text(
            loads.hasConstant() ? "loads.both" : "loads.variable",
            StabilityWords.factor(request.frame()),
            multiplied,
            loads.constant().name()));
    if (StabilityFigures.suit(request.frame())) {
      sheet.add(
          new Step.Figure(
              StabilityWords.text("figure.loads"),
              request.evaluator(),
              loads.together(),
              Optional.empty(),
              Set.of(Show.LOADS)));
    }
  }
}
