package org.telaio.analysis.energy.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A value that is worked out when first asked for. One thread owns it. */
public final class Memo<T> implements Supplier<T> {
  private final Supplier<T> work;
  private final List<T> known = new ArrayList<>(1);

  public Memo(Supplier<T> work) {
    this.work = work;
  }

  @Override
  public T get() {
    if (known.isEmpty()) {
      known.add(work.get());
    }
    return known.get(0);
  }
}
