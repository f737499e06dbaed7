package org.telaio.mechanics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.telaio.acceptance.Solved;

/** Curved and tapered members against an independent method: many short, straight, uniform ones. */
class CurvedMembersTest {
  private static final String SECTION =
      "EI = 900*(%1$s), EA = 2e4*(%1$s), GAs = 9e3, alpha = 1e-4, depth = 0.4";
  private static final String LOADS =
      "load on %1$s qx = 1, qn = -2 load on %1$s qy = -3 projected temperature on %1$s uniform = 15, gradient = 9\n";
  private static final List<String> QUERIES =
      List.of("Rx(n0)", "Ry(n0)", "Rm(n0)", "ux(end)", "rz(end)");

  static Stream<Arguments> axes() {
    DoubleFunction<double[]> arc =
        t -> new double[] {-5 * Math.cos(t * Math.PI / 2), 5 * Math.sin(t * Math.PI / 2)};
    DoubleFunction<double[]> parabola = t -> new double[] {-5 + 5 * t, 5 * t + 16 * t * (1 - t)};
    DoubleFunction<double[]> line = t -> new double[] {-5 + 5 * t, 5 * t};
    return Stream.of(
        Arguments.of("arc through (-3, 4)", arc),
        Arguments.of("parabola through (-2.5, 6.5)", parabola),
        Arguments.of("", line));
  }

  /** The chords' error falls with the square of their length, which extrapolation removes. */
  @ParameterizedTest
  @MethodSource("axes")
  void agreesWithItsPolygon(String shape, DoubleFunction<double[]> axis) {
    String ends = "support n0 fixed support end roller angle 20° force at end fx = 4\n";
    Solved curved =
        Solved.of(
            ends
                + "node n0 (-5, 0) node end (0, 5) beam m from n0 to end "
                + shape
                + " with S section S "
                + SECTION.formatted("1 + s/7")
                + "\n"
                + LOADS.formatted("m"));
    Solved coarse = Solved.of(ends + polygon(axis, 96));
    Solved fine = Solved.of(ends + polygon(axis, 192));
    for (String query : QUERIES) {
      double limit = (4 * fine.number(query) - coarse.number(query)) / 3;
      assertEquals(limit, curved.number(query), 2e-6 * Math.abs(limit), query);
    }
  }

  private static String polygon(DoubleFunction<double[]> axis, int chords) {
    StringBuilder text = new StringBuilder("node n0 (-5, 0)\n");
    double s = 0;
    for (int i = 1; i <= chords; i++) {
      double[] from = axis.apply((i - 1.0) / chords);
      double[] to = axis.apply((double) i / chords);
      double length = Math.hypot(to[0] - from[0], to[1] - from[1]);
      String node = i == chords ? "end" : "n" + i;
      text.append(
          "node "
              + node
              + " ("
              + to[0]
              + ", "
              + to[1]
              + ") section S"
              + i
              + " "
              + SECTION.formatted(1 + (s + length / 2) / 7));
      text.append(
          " beam m"
              + i
              + " from n"
              + (i - 1)
              + " to "
              + node
              + " with S"
              + i
              + " "
              + LOADS.formatted("m" + i));
      s += length;
    }
    return text.toString();
  }
}
