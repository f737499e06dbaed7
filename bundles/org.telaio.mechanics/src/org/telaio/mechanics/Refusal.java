package org.telaio.mechanics;

import java.util.Optional;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;

/** A question gets no answer, for a reason that the user can act on. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;
  private final transient Optional<Expr> culprit;
  private final boolean unsolvable;

  private Refusal(Diagnostic diagnostic, Optional<Expr> culprit, boolean unsolvable) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
    this.culprit = culprit;
    this.unsolvable = unsolvable;
  }

  /** The structure cannot be solved as asked: exit code 3. */
  public static Refusal unsolvable(String code, String message, Source source) {
    return new Refusal(Diagnostic.error(code, message, source), Optional.empty(), true);
  }

  /** The input is at fault: exit code 2. */
  public static Refusal badInput(String code, String message, Source source) {
    return new Refusal(Diagnostic.error(code, message, source), Optional.empty(), false);
  }

  /** The input is at fault in one expression, which the text's reader can locate. */
  public static Refusal badInput(String code, String message, Expr culprit) {
    return new Refusal(Diagnostic.error(code, message, Source.NONE), Optional.of(culprit), false);
  }

  /** The same refusal in other words, or at another place. */
  public Refusal with(Diagnostic other) {
    return new Refusal(other, culprit, unsolvable);
  }

  /** This, blaming the expression unless it has a place or a culprit already. */
  Refusal orBlaming(Expr expression) {
    return culprit.isPresent() || !diagnostic.source().equals(Source.NONE)
        ? this
        : new Refusal(diagnostic, Optional.of(expression), unsolvable);
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }

  public Optional<Expr> culprit() {
    return culprit;
  }

  public boolean isUnsolvable() {
    return unsolvable;
  }
}
