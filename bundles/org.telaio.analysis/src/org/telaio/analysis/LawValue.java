package org.telaio.analysis;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.frame.Member;

/** A named result that can also be had as a law along a member, with s for its position. */
public interface LawValue extends Function<Arguments, Scalar> {
  Scalar at(Arguments arguments);

  Piecewise law(Member member);

  @Override
  @NonNullByDefault({})
  default Scalar apply(Arguments arguments) {
    return at(arguments);
  }

  /** The one member that it runs along, if its arguments name none. */
  default Optional<Member> member() {
    return Optional.empty();
  }
}
