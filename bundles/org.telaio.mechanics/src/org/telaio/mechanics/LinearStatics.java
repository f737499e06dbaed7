package org.telaio.mechanics;

import java.util.List;
import java.util.Set;
import org.telaio.algebra.Field;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.system.Statics;

/**
 * Linear statics of any frame: one made in Java, or one that an analysis derives from the file's.
 * The equations are factorised once for all loadings. One thread owns it, with its evaluator.
 *
 * <p>The frame is not checked as a file's is. Nodes and members are known by their indices, which
 * must be their places in its lists.
 */
public final class LinearStatics {
  private final Statics statics;

  /** Works in the evaluator's field. */
  public LinearStatics(Evaluator evaluator) {
    this.statics = new Statics(evaluator, Set.of());
  }

  /** Works in doubles. */
  public LinearStatics(Frame frame) {
    this(new Evaluator(frame, Field.doubles()));
  }

  /** Throws a {@link Refusal} if the frame cannot carry the loading. */
  public Response solve(Loading loading) {
    return statics.solve(loading);
  }

  /** The response to some loads that act together. */
  public Response solve(List<? extends Load> loads) {
    return solve(new Loading("", List.of(new Loading.Part("", Expr.of(1), List.copyOf(loads)))));
  }
}
