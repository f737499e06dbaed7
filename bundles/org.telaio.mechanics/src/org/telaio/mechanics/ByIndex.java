package org.telaio.mechanics;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** A map whose keys are the indices of nodes or members. */
final class ByIndex<T> {
  private final List<@Nullable T> values = new ArrayList<>();

  @Nullable
  T get(int index) {
    return index < values.size() ? values.get(index) : null;
  }

  void put(int index, T value) {
    while (values.size() <= index) {
      values.add(null);
    }
    values.set(index, value);
  }
}
