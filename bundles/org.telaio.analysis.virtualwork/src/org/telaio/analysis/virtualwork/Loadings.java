package org.telaio.analysis.virtualwork;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.print.Terms;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;

/** Loadings made up for a method's own systems. */
final class Loadings {
  static final Loading NONE = new Loading("", List.of());

  private Loadings() {}

  static Loading of(List<Load> loads) {
    return new Loading("", List.of(new Loading.Part("", Expr.of(1), loads)));
  }

  static Loading only(Loading loading, Predicate<Load> kept) {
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
  static List<Loading> cases(Loading loading) {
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

  static Stream<Load> loads(Loading loading) {
    return loading.parts().stream().flatMap(part -> part.loads().stream());
  }

  /** Whether it is a force or a couple, and no imposed strain or settlement. */
}
