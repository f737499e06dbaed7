package org.telaio.analysis.energy.finite;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.telaio.analysis.stability.EnergyTerm;
import org.telaio.analysis.stability.Harmonic;

/** Assembles a finite system at a given value of its coordinate, in doubles. */
final class Positions {
  private static final int MOST_ITERATIONS = 20;

  /** Relative to the size of the linkage. */
  private static final double CLOSED = 1e-11;

  /** In radians. A greater correction means that the linkage has jumped to another assembly. */
  private static final double GREATEST_CORRECTION = 0.05;

  private final FiniteSystem system;
  private final double span;

  Positions(FiniteSystem system) {
    this.system = system;
    this.span = system.span;
  }

  Optional<FinitePosition> from(FinitePosition near, double angle) {
    double step = angle - near.angle();
    double[] guess = Arrays.stream(near.path()).mapToDouble(x -> x.taylor(step)).toArray();
    guess[0] = angle;
    return close(guess)
        .filter(
            found ->
                IntStream.range(0, guess.length)
                    .allMatch(
                        j ->
                            Math.abs(found.path()[j].getValue() - guess[j]) < GREATEST_CORRECTION));
  }

  /** Newton's method on the closure equations, which carries the derivatives along. */
  Optional<FinitePosition> close(double[] guess) {
    DerivativeStructure[] path =
        IntStream.range(0, guess.length)
            .mapToObj(
                j ->
                    j == 0
                        ? new DerivativeStructure(1, 2, 0, guess[0])
                        : new DerivativeStructure(1, 2, guess[j]))
            .toArray(DerivativeStructure[]::new);
    List<Harmonic> closures = system.kinematics.closures();
    boolean polished = closures.isEmpty();
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double[][] gaps =
          closures.stream()
              .map(closure -> Harmonics.along(closure, path).getAllDerivatives())
              .toArray(double[][]::new);
      double size =
          span
              * Arrays.stream(path)
                  .flatMapToDouble(x -> Arrays.stream(x.getAllDerivatives()))
                  .map(Math::abs)
                  .max()
                  .orElse(1);
      boolean closed =
          Arrays.stream(gaps)
              .flatMapToDouble(Arrays::stream)
              .allMatch(gap -> Math.abs(gap) <= CLOSED * size);
      if (closed && polished) {
        return Optional.of(station(path));
      } else if (path.length == 1 || !(size < span / CLOSED)) {
        break;
      }
      polished = closed;
      double[][] slopes =
          closures.stream()
              .map(
                  closure ->
                      IntStream.range(1, path.length)
                          .mapToDouble(j -> Harmonics.along(closure.derivative(j), path).getValue())
                          .toArray())
              .toArray(double[][]::new);
      SingularValueDecomposition jacobian =
          new SingularValueDecomposition(new Array2DRowRealMatrix(slopes));
      if (Arrays.stream(jacobian.getSingularValues())
              .filter(value -> value > Math.sqrt(CLOSED) * span)
              .count()
          < path.length - 1) {
        break;
      }
      RealMatrix correction = jacobian.getSolver().solve(new Array2DRowRealMatrix(gaps));
      IntStream.range(1, path.length)
          .forEach(
              j ->
                  path[j] =
                      path[j].subtract(new DerivativeStructure(1, 2, correction.getRow(j - 1))));
    }
    return Optional.empty();
  }

  FinitePosition station(DerivativeStructure[] path) {
    return new FinitePosition(
        path,
        system.springs.stream()
            .map(
                spring ->
                    Harmonics.along(spring, path).pow(2).multiply(spring.size().doubleValue() / 2))
            .reduce(path[0].createConstant(0), DerivativeStructure::add),
        potential(system.held, path),
        potential(system.varied, path));
  }

  private static DerivativeStructure potential(List<EnergyTerm> loads, DerivativeStructure[] path) {
    return loads.stream()
        .map(load -> Harmonics.along(load, path).multiply(load.size().doubleValue()))
        .reduce(path[0].createConstant(0), DerivativeStructure::add);
  }
}
