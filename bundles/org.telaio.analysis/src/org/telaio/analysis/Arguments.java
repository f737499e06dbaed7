package org.telaio.analysis;

import java.util.List;
import java.util.function.Function;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** The arguments with which a named result is asked, such as the 2 of {@code factor(2)}. */
public final class Arguments {
  private final List<Expr> expressions;
  private final Frame frame;
  private final Function<Expr, Scalar> valueOf;

  /** For the host. The function gives an expression its value. */
  public Arguments(List<Expr> expressions, Frame frame, Function<Expr, Scalar> valueOf) {
    this.expressions = List.copyOf(expressions);
    this.frame = frame;
    this.valueOf = valueOf;
  }

  /** How many were given; those declared optional may be missing. */
  public int count() {
    return expressions.size();
  }

  /** The argument at index i, from 0, in the field of this run. */
  public Scalar number(int i) {
    return valueOf.apply(expressions.get(i));
  }

  /** An argument declared as an integer, which is at least 1. */
  public int integer(int i) {
    // Cast from a double, which stops at the greatest int where a long would wrap round.
    return (int) (double) Math.round(number(i).doubleValue());
  }

  /** A choice, or the name of a param or case. */
  public String word(int i) {
    return ((Expr.Name) expressions.get(i)).name();
  }

  /** An argument declared as a node. */
  public Node node(int i) {
    return frame.node(word(i)).orElseThrow();
  }

  /** An argument declared as a member. */
  public Member member(int i) {
    return frame.member(word(i)).orElseThrow();
  }
}
