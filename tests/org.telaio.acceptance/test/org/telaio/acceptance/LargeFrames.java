package org.telaio.acceptance;

/** The texts of large structures, for tests and benchmarks. */
public final class LargeFrames {
  private LargeFrames() {}

  /** Bays of 6 by storeys of 3.5, with clamped feet, gravity and wind. */
  public static String grid(int bays, boolean extensible) {
    StringBuilder text =
        new StringBuilder("section S EI = 16800" + (extensible ? ", EA = 1050000\n" : "\n"));
    for (int j = 0; j <= bays; j++) {
      for (int i = 0; i <= bays; i++) {
        String place = i + "_" + j;
        text.append("node N%s (%d, %d/2)\n".formatted(place, 6 * i, 7 * j));
        if (j == 0) {
          text.append("support N%s fixed\n".formatted(place));
          continue;
        }
        text.append("beam C%1$s from N%2$d_%3$d to N%1$s with S\n".formatted(place, i, j - 1));
        text.append(
            i == 0
                ? "force at N%s fx = 5\n".formatted(place)
                : "beam G%1$s from N%2$d_%3$d to N%1$s with S load on G%1$s qy = -10\n"
                    .formatted(place, i - 1, j));
      }
    }
    return text.toString();
  }

  /**
   * Panels with a diagonal each, on a pin and a roller. The load runs along the bottom chord, where
   * it does no work on the mechanism that a missing diagonal leaves, so that statics has to solve.
   */
  public static String truss(int panels, int tiers, boolean lacksDiagonal) {
    StringBuilder text = new StringBuilder("section S EA = 1e6\n");
    String bar = "bar %s%d_%d from N%d_%d to N%2$d_%3$d with S\n";
    for (int i = 0; i <= panels; i++) {
      for (int j = 0; j <= tiers; j++) {
        text.append("node N%d_%d (%d, %d)\n".formatted(i, j, 4 * i, 3 * j));
        text.append(i > 0 ? bar.formatted("H", i, j, i - 1, j) : "");
        text.append(j > 0 ? bar.formatted("V", i, j, i, j - 1) : "");
        boolean missing = lacksDiagonal && i == panels / 2 && j == 1;
        text.append(i > 0 && j > 0 && !missing ? bar.formatted("D", i, j, i - 1, j - 1) : "");
      }
    }
    return text
        + "support N0_0 pin support N%1$d_0 roller force at N%1$d_0 fx = 10\n".formatted(panels);
  }
}
