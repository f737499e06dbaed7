package org.telaio.analysis.virtualwork.page;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.query.QuantityTerm;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.system.Structure;

/** Loadings made up for a method's own systems. */
public final class Loadings {
  public static final Loading NONE = new Loading("", List.of());

  private Loadings() {}

  public static Loading of(List<Load> loads) {
    return new Loading("", List.of(new Loading.Part("", Expr.of(1), loads)));
  }

  public static Loading only(Loading loading, Predicate<Load> kept) {
    return new Loading(
        loading.name(),
        loading.parts().stream()
            .map(
                part ->
                    new Loading.Part(
                        part.loadCase(),
                        part.factor(),
                        part.loads().stream().filter(kept).toList()))
            .toList());
  }

  /** Each case that has loads, with its factor, under a name that shows both. */
  public static List<Loading> cases(Loading loading) {
    return loading.parts().stream()
        .filter(part -> !part.loads().isEmpty())
        .map(
            part ->
                new Loading(
                    Terms.isOne(part.factor())
                        ? part.loadCase()
                        : Printer.UNICODE.print(part.factor()) + " × " + part.loadCase(),
                    List.of(part)))
        .toList();
  }

  public static Stream<Load> loads(Loading loading) {
    return loading.parts().stream().flatMap(part -> part.loads().stream());
  }

  /** Whether it is a force or a couple, and no imposed strain or settlement. */

  /** The loads whose work is the sum of the displacements, which no mechanism may move. */
  public static Loading unitLoads(Expr find, List<QuantityTerm> asked, Structure structure) {
    asked.forEach(term -> term.requireDefined(structure));
    Loading unit = of(asked.stream().map(term -> term.dual(structure.evaluator())).toList());
    try {
      structure.requireBalance(unit);
    } catch (Refusal moving) {
      throw Refusal.unsolvable(
          "moved-by-mechanism", WorkPage.plain("moved", find), moving.diagnostic().source());
    }
    return unit;
  }
}
