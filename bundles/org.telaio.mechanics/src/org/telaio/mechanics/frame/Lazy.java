package org.telaio.mechanics.frame;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** An index that is built when first asked for. Threads may each build it; the copies are equal. */
final class Lazy<T> {
  private final Supplier<T> builder;
  private volatile @Nullable T built;

  Lazy(Supplier<T> builder) {
    this.builder = builder;
  }

  T get() {
    @Nullable T known = built;
    if (known == null) {
      T fresh = builder.get();
      built = fresh;
      return fresh;
    }
    return known;
  }
}
