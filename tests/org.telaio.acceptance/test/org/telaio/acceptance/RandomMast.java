package org.telaio.acceptance;

import java.util.Locale;
import java.util.Random;

/**
 * An upright chain of rigid bars with one to three coordinates, on springs of every kind, and
 * loaded along its axis. Its top is free or guided, and some of its nodes have a stay.
 */
public final class RandomMast {
  private final int coordinates;
  private final int bars;
  private final StringBuilder text = new StringBuilder("param k = 40, P = 1\n");

  public RandomMast(int seed) {
    Random random = new Random(31L * seed * seed + 7919L * seed);
    boolean guided = seed % 2 == 1;
    this.coordinates = 1 + seed % 3;
    this.bars = coordinates + (guided ? 1 : 0);
    add("node N0 (0, 0) support N0 pin spring at N0 kr = %d*k", 1 + random.nextInt(3));
    int height = 0;
    for (int i = 1; i <= bars; i++) {
      height += 1 + random.nextInt(3);
      add("node N%d (0, %d) beam M%d from N%d to N%d", i, height, i, i - 1, i);
      if (i < bars) {
        add("hinge at N%d stiffness %d*k", i, 1 + random.nextInt(3));
      }
      int device = i == bars && guided ? -1 : random.nextInt(4);
      if (device == 0) {
        add("spring at N%d kx = k/%d", i, 2 + random.nextInt(6));
      } else if (device == 1) {
        add("node G%d (%d, %d) support G%d pin", i, random.nextBoolean() ? 3 : -3, height - 4, i);
        add("spring K%d from G%d to N%d k = k/%d", i, i, i, 1 + random.nextInt(3));
      } else if (device == 2) {
        add("load on M%d qy = -P/%d", i, 2 + random.nextInt(3));
      }
    }
    add(guided ? "support N%d roller angle 90°" : "", bars);
    add("force at N%d fy = -P", bars);
  }

  private void add(String line, Object... values) {
    text.append(String.format(Locale.ROOT, line, values)).append('\n');
  }

  public String text() {
    return text.toString();
  }

  public int coordinates() {
    return coordinates;
  }

  /** The rotation of the top bar. */
  public String monitor() {
    return "rz(N" + bars + ")";
  }
}
