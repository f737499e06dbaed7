package org.telaio.analysis.energy.finite;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.stability.EnergyTerm;
import org.telaio.mechanics.frame.Frame;

/** Finds the param that stands for a group of loads. */
record LoadParams(Frame frame) {
  /** The first param to which all of some loads, and none of the others, are proportional. */
  Optional<Expr> common(
      List<EnergyTerm> loads, List<EnergyTerm> others, Predicate<String> allowed) {
    List<Expr> sizes = written(loads).filter(size -> !size.equals(Expr.of(0))).toList();
    return frame.values().stream()
        .filter(value -> value.param() && allowed.test(value.name()))
        .map(value -> Expr.name(value.name()))
        .filter(
            name ->
                !sizes.isEmpty()
                    && sizes.stream().allMatch(size -> isMultiple(size, name))
                    && written(others).noneMatch(size -> mentions(size, name)))
        .findFirst();
  }

  private static Stream<Expr> written(List<EnergyTerm> loads) {
    return loads.stream().flatMap(load -> load.written().stream());
  }

  boolean mentions(Expr e, Expr name) {
    return e.equals(name)
        || e.children().stream().anyMatch(child -> mentions(child, name))
        || e instanceof Expr.Name let
            && frame
                .value(let.name())
                .filter(value -> !value.param() && mentions(value.expression(), name))
                .isPresent();
  }

  boolean placesNodes(Expr name) {
    return frame.nodes().stream()
        .anyMatch(node -> mentions(node.x(), name) || mentions(node.y(), name));
  }

  private boolean isMultiple(Expr e, Expr name) {
    List<Expr> inside = e.children().stream().filter(child -> mentions(child, name)).toList();
    return e.equals(name)
        || inside.size() == 1
            && isMultiple(inside.get(0), name)
            && (e instanceof Expr.Negation
                || e instanceof Expr.Product
                || e instanceof Expr.Quotient quotient && !mentions(quotient.divisor(), name));
  }
}
