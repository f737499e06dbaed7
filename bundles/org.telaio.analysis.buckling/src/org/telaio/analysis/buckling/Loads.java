package org.telaio.analysis.buckling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Source;

/** The loads that stay as they are, and those that the factor multiplies. */
record Loads(Loading constant, Loading variable) {
  /**
   * One load of either kind.
   *
   * @param kind 0 if constant, 1 if variable
   */
  record Entry(Load load, int kind, double factor) {}

  static Loads of(Request request) {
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
    return new Loads(constant, variable);
  }

  boolean hasConstant() {
    return isLoaded(constant);
  }

  private static boolean isLoaded(Loading loading) {
    return loading.parts().stream().anyMatch(part -> !part.loads().isEmpty());
  }

  Loads requireVariable() {
    if (!isLoaded(variable)) {
      throw Words.unsolvable("no-load", "no.load", Source.NONE);
    }
    return this;
  }

  Loading together() {
    return hasConstant()
        ? new Loading(
            "", Stream.concat(constant.parts().stream(), variable.parts().stream()).toList())
        : variable;
  }

  List<Entry> entries(Evaluator evaluator) {
    List<Entry> entries = new ArrayList<>();
    for (int kind = 0; kind < 2; kind++) {
      for (Loading.Part part : (kind == 0 ? constant : variable).parts()) {
        double factor = evaluator.scalar(part.factor()).doubleValue();
        for (Load load : factor == 0 ? List.<Load>of() : part.loads()) {
          entries.add(new Entry(load, kind, factor));
        }
      }
    }
    return entries;
  }

  /** Says which loads the factor multiplies, and shows them. */
  void describe(Worksheet.Builder sheet, Request request) {
    Text multiplied =
        variable.name().isEmpty()
            ? Words.text(hasConstant() ? "loads.others" : "loads.all")
            : Words.text("loads.named", variable.name());
    sheet.sentence(
        Words.text(
            hasConstant() ? "loads.both" : "loads.variable",
            Words.LAMBDA,
            multiplied,
            constant.name()));
    if (Figures.suit(request.frame())) {
      sheet.add(
          new Step.Figure(
              Words.text("figure.loads"),
              request.evaluator(),
              together(),
              Optional.empty(),
              Set.of(Show.LOADS)));
    }
  }
}
