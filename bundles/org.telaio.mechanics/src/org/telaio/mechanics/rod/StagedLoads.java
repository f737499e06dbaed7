package org.telaio.mechanics.rod;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;

/** The loads that stay as they are, and those that the factor multiplies. */
public record StagedLoads(Loading constant, Loading variable) {
  /**
   * One load of either kind.
   *
   * @param kind 0 if constant, 1 if variable
   */
  record Entry(Load load, int kind, double factor) {}

  public boolean hasConstant() {
    return isLoaded(constant);
  }

  public boolean hasVariable() {
    return isLoaded(variable);
  }

  private static boolean isLoaded(Loading loading) {
    return loading.parts().stream().anyMatch(part -> !part.loads().isEmpty());
  }

  public Loading together() {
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
}
