package org.telaio.analysis.stability;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Vec;

/** A polynomial curve through a linkage's positions, along which functions are expanded. */
final class Trajectory {
  private final int variables;
  private final int order;
  private final List<Scalar[]> powers;
  private final Map<Integer, List<Jet>> harmonics = new HashMap<>();

  /** Takes the position, and then what multiplies each power of the parameter. */
  Trajectory(int variables, int order, List<Scalar[]> powers) {
    this.variables = variables;
    this.order = order;
    this.powers = powers;
  }

  Jet entry(int index) {
    Scalar zero = powers.get(0)[index].field().zero();
    return new Jet(Columns.of(order + 1, k -> k < powers.size() ? powers.get(k)[index] : zero));
  }

  Jet of(Harmonic function) {
    Jet sum = Jet.constant(function.constant(), order);
    for (int i = 0; i < 3 * variables; i++) {
      if (!function.coefficients()[i].isZero()) {
        sum = sum.plus(part(i / 3, i % 3).times(function.coefficients()[i]));
      }
    }
    return sum;
  }

  private Jet part(int variable, int part) {
    return part == 2
        ? entry(variable)
        : harmonics.computeIfAbsent(variable, j -> entry(j).harmonics()).get(part);
  }

  /** What an {@link EnergyTerm} measures, then its partial derivatives. */
  List<Jet> withSlopes(List<Harmonic> gauge) {
    Harmonic x = gauge.get(0);
    if (gauge.size() == 1) {
      return Stream.concat(Stream.of(x), IntStream.range(0, variables).mapToObj(x::derivative))
          .map(this::of)
          .toList();
    }
    Harmonic y = gauge.get(1);
    Jet across = of(x);
    Jet up = of(y);
    Jet distance = across.times(across).plus(up.times(up)).sqrt();
    Jet cosine = across.over(distance);
    Jet sine = up.over(distance);
    return Stream.concat(
            Stream.of(distance.plus(new Vec(x.constant(), y.constant()).length().negate())),
            IntStream.range(0, variables)
                .mapToObj(
                    j -> cosine.times(of(x.derivative(j))).plus(sine.times(of(y.derivative(j))))))
        .toList();
  }
}
