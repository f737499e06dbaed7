package org.telaio.mechanics.rod;

import java.util.BitSet;
import java.util.stream.DoubleStream;

/** Numbers the unknowns, and keeps for each a size that is natural to it. */
final class MeshNumbering {
  final Scales scales;

  /** The forces that go with constraints. */
  final BitSet multipliers = new BitSet();

  /** The unknowns that stay zero. */
  final BitSet held = new BitSet();

  private final DoubleStream.Builder units = DoubleStream.builder();
  private int count;

  MeshNumbering(Scales scales) {
    this.scales = scales;
  }

  int add(double unit) {
    units.add(unit);
    return count++;
  }

  int displacement(boolean rotational) {
    return add(rotational ? 1 : scales.length());
  }

  int multiplier(boolean rotational) {
    multipliers.set(count);
    return add(rotational ? scales.energy() : scales.force());
  }

  /** A new ux, uy and rz. */
  int[] station() {
    return new int[] {displacement(false), displacement(false), displacement(true)};
  }

  /** Ends the numbering. */
  double[] units() {
    return units.build().toArray();
  }
}
