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

  public Arguments(List<Expr> expressions, Frame frame, Function<Expr, Scalar> valueOf) {
    this.expressions = List.copyOf(expressions);
    this.frame = frame;
    this.valueOf = valueOf;
  }

  public int count() {
    return expressions.size();
  }

  public Scalar number(int i) {
    return valueOf.apply(expressions.get(i));
  }

  public int integer(int i) {
    return (int) Math.round(number(i).doubleValue());
  }

  /** A choice, or the name of a param or case. */
  public String word(int i) {
    return ((Expr.Name) expressions.get(i)).name();
  }

  public Node node(int i) {
    return frame.node(word(i)).orElseThrow();
  }

  public Member member(int i) {
    return frame.member(word(i)).orElseThrow();
  }
}
