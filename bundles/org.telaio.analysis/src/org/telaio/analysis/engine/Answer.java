package org.telaio.analysis.engine;

import java.util.Optional;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Axis;

/** What a query comes to: a number, or a law if it leaves s free. */
public sealed interface Answer {
  /** The number or formula; empty for a law that has no formula in s. */
  Optional<Expr> toExpr();

  /** A single value. */
  record Single(Scalar value) implements Answer {
    @Override
    public Optional<Expr> toExpr() {
      return Optional.of(value.toExpr());
    }
  }

  /** A law along one member. */
  record Law(Axis axis, Piecewise law) implements Answer {
    @Override
    public Optional<Expr> toExpr() {
      return axis.isParameterDistance() ? law.toExpr("s") : law.asConstant().map(Scalar::toExpr);
    }
  }
}
