package org.telaio.drawing.sketch;

import java.util.List;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.frame.Load;

/** A force as a size and an angle. */
record Polar(Expr size, Expr angle) {
  /**
   * Present if its components are written as f·cos a and f·sin a, as "f =, angle =" leaves them.
   */
  static Optional<Polar> of(Load load) {
    List<Expr> x = load.intensities().get(0).children();
    return x.size() == 2 && x.get(1) instanceof Expr.Call call && call.function().equals("cos")
        ? Optional.of(new Polar(x.get(0), call.children().get(0)))
            .filter(
                polar ->
                    load.intensities()
                        .subList(0, 2)
                        .equals(List.of(polar.part("cos"), polar.part("sin"))))
        : Optional.empty();
  }

  private Expr part(String function) {
    return size.times(Expr.call(function, angle));
  }
}
