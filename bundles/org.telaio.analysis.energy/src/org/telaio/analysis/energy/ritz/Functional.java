package org.telaio.analysis.energy.ritz;

import java.util.Arrays;
import java.util.Map;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.energy.forms.Memo;
import org.telaio.analysis.energy.forms.Quadratic;
import org.telaio.analysis.energy.forms.ScalarVectors;

/** A beam's total potential energy as a quadratic function of the coefficients of a basis. */
final class Functional {
  final BeamData beam;
  final TrialFunctions functions;
  final Field field;

  /** The work of the forces, and of the imposed curvature, on each function. */
  final Scalar[] work;

  final Quadratic elastic;
  private final Memo<Quadratic> geometric = new Memo<>(this::axialWork);

  Functional(BeamData beam, Basis basis) {
    this.beam = beam;
    this.functions = new TrialFunctions(basis, beam);
    this.field = beam.line.evaluator.field();
    Scalar[] loads =
        ScalarVectors.plus(
            functions.moments(0, beam::load),
            field.one(),
            functions.moments(
                2, segment -> beam.curvature(segment).times(beam.stiffness(segment))));
    for (BeamData.Concentrated load : beam.concentrated) {
      loads = ScalarVectors.plus(loads, load.size(), values(load.order(), load.spot()));
    }
    this.work = loads;
    Scalar[][] matrix = functions.products(2, beam::stiffness);
    for (BeamData.Hold spring : beam.springs) {
      Scalar stiffness = spring.stiffness().orElseThrow();
      Scalar[] values = spring.gauge().onAll(functions);
      addSpring(matrix, stiffness, values);
      loads = ScalarVectors.plus(loads, stiffness.times(spring.ground()), values);
    }
    beam.coils().forEach(coil -> addSpring(matrix, coil.stiffness(), coil.turn().onAll(functions)));
    for (Map.Entry<Trial.Apart, Scalar> couple : beam.couples.entrySet()) {
      loads =
          ScalarVectors.plus(
              loads, couple.getValue(), Gauge.of(couple.getKey(), field).onAll(functions));
    }
    this.elastic = new Quadratic(field, matrix, loads.clone());
    beam.stretching.ifPresent(along -> addStretching(along.energy, basis.lifts().size()));
  }

  private void addStretching(Quadratic along, int first) {
    for (int i = 0; i < along.size(); i++) {
      elastic.loads()[first + i] = elastic.loads()[first + i].plus(along.loads()[i]);
      Scalar[] row = elastic.matrix()[first + i];
      for (int j = 0; j < along.size(); j++) {
        row[first + j] = row[first + j].plus(along.matrix()[i][j]);
      }
    }
  }

  private static void addSpring(Scalar[][] matrix, Scalar stiffness, Scalar[] values) {
    Arrays.setAll(matrix, i -> ScalarVectors.plus(matrix[i], stiffness.times(values[i]), values));
  }

  /** A derivative of every function at one section. */
  private Scalar[] values(int derivative, StraightLine.Spot spot) {
    return ScalarVectors.of(functions.size(), j -> functions.at(j, derivative, spot));
  }

  Quadratic geometric() {
    return geometric.get();
  }

  private Quadratic axialWork() {
    beam.loads.forEach(load -> load.requirePotential(false));
    Scalar[][] matrix = functions.products(1, beam::axialForce);
    beam.swings().forEach(swing -> addSpring(matrix, swing.size(), values(0, swing.spot())));
    return new Quadratic(field, matrix, ScalarVectors.zeros(field, matrix.length));
  }

  /** The energy of the straight beam: of imposed curvature, settled springs and stretching. */
  Scalar atRest() {
    return beam.springs.stream()
        .map(spring -> spring.stiffness().orElseThrow().times(spring.ground().pow(2)))
        .reduce(
            functions.integral(
                segment ->
                    beam.curvature(segment)
                        .times(beam.curvature(segment))
                        .times(beam.stiffness(segment))),
            Scalar::plus)
        .over(2)
        .plus(beam.stretching.map(Stretching::energyAtRest).orElse(field.zero()));
  }
}
