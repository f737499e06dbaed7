package org.telaio.mechanics.rigid;

import java.util.stream.IntStream;

/** Sets of numbers that can be joined. */
final class Partition {
  private final int[] parents;

  Partition(int size) {
    this.parents = IntStream.range(0, size).toArray();
  }

  /** The least number of the set that holds this one. */
  int find(int element) {
    int i = element;
    while (parents[i] != i) {
      parents[i] = parents[parents[i]];
      i = parents[i];
    }
    return i;
  }

  /** Tells whether the two were apart until now. */
  boolean join(int one, int other) {
    int a = find(one);
    int b = find(other);
    parents[Math.max(a, b)] = Math.min(a, b);
    return a != b;
  }
}
