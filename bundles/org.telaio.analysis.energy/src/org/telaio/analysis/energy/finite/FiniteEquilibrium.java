package org.telaio.analysis.energy.finite;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.analysis.stability.ExactEnergy;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;

/** The equilibrium that a finite system reaches under its loads, in doubles. */
public final class FiniteEquilibrium {
  private record Reached(double[] position, boolean stable, boolean snaps) {}

  final FiniteSystem numbers;

  /** Present if one rotation tells the position. */
  final Optional<Landscape> landscape;

  private final Optional<Reached> reached;

  public FiniteEquilibrium(FiniteSystem numbers) {
    this.numbers = numbers;
    this.landscape = Optional.of(numbers).filter(FiniteSystem::hasOneAngle).map(Landscape::new);
    this.reached = landscape.isPresent() ? downhill(landscape.get()) : alongPath(numbers);
  }

  private static Optional<Reached> downhill(Landscape landscape) {
    return landscape
        .reached()
        .map(end -> new Reached(end.angles(), landscape.isStable(end), landscape.snapsBefore(end)));
  }

  private static Optional<Reached> alongPath(FiniteSystem system) {
    int variables = system.variables();
    if (system.isPerfect()) {
      ExactEnergy energy = new ExactEnergy(system.kinematics, system.springs, system.loads());
      double[] z = ScalarVectors.doubles(energy.linearState(system.field.one()));
      return Optional.of(
          new Reached(
              new double[variables],
              new FinitePath(system, energy).station(z, z).isStable(),
              false));
    }
    FinitePath path = FinitePath.under(system, system.loads());
    return path.at(1)
        .or(path::downhill)
        .map(
            end ->
                new Reached(
                    Arrays.copyOf(end.z(), variables),
                    end.isStable(),
                    path.critical.stream()
                        .anyMatch(point -> point.limit() && point.at().factor() < 1)));
  }

  boolean exists() {
    return reached.isPresent();
  }

  /** Why there is none. */
  String failure() {
    return landscape.isPresent() ? "no-equilibrium" : "no-equilibrium.path";
  }

  private Reached found() {
    return reached.orElseThrow(() -> FiniteSystem.WORDS.unsolvable(failure(), Source.NONE));
  }

  double[] position() {
    return found().position;
  }

  public boolean isStable() {
    return found().stable;
  }

  public double strain() {
    Scalar[] at = FinitePath.scalars(position());
    return numbers.springs.stream()
        .mapToDouble(spring -> spring.size().times(spring.measure(at).pow(2)).doubleValue() / 2)
        .sum();
  }

  public double potential() {
    Scalar[] at = FinitePath.scalars(position());
    return numbers.loads().stream()
        .mapToDouble(load -> load.size().times(load.measure(at)).doubleValue())
        .sum();
  }

  /** In the field of the same system. Only the position as drawn has closed forms. */
  public Response response(FiniteSystem system) {
    if (system.field.isExact() && DoubleVectors.largest(position()) != 0) {
      throw ExactField.notElementary();
    }
    return system.response(position());
  }

  public List<Diagnostic> remarks() {
    return reached.stream()
        .filter(end -> !end.stable || end.snaps)
        .map(
            end ->
                Formulas.wording(Formulas.class)
                    .warning(
                        end.stable ? "snap-through" : "unstable-equilibrium",
                        AppliedLoad.place(numbers.linear.loads)))
        .toList();
  }
}
