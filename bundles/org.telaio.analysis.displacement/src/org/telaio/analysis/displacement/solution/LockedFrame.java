package org.telaio.analysis.displacement.solution;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.system.Configurations;
import org.telaio.mechanics.system.Freedoms;
import org.telaio.mechanics.system.Lifting;

/**
 * The frame with a restraint added along each unknown, and the equations that free it again. All is
 * in the deciding field, since a stiff member beside a soft one would cost doubles their digits.
 *
 * <p>Whatever motion the restraints leave is condensed: in every state it takes the size at which
 * it is in equilibrium.
 */
final class LockedFrame {
  /**
   * One state of the locked frame.
   *
   * @param strains the elastic part of each deformation
   * @param restraints what each added restraint exerts, along its unknown
   */
  record Posture(SparseRow displacements, SparseRow strains, SparseRow restraints) {}

  private final Field field;
  private final Freedoms freedoms;
  private final int count;
  private final List<SparseRow> strainsByDof;
  private final List<SparseRow> stiffness;
  private final Elimination locks;
  private final int lockCount;
  private final List<SparseRow> freeMotions;
  private final List<SparseRow> freeMotionsByDof;
  private final Elimination condensation;
  private final List<SparseRow> shapesByDof;
  private final List<Posture> units;
  private final Elimination equations;

  LockedFrame(Freedoms freedoms, Configurations parts, UnknownChoice choice) {
    this.freedoms = freedoms;
    this.field = freedoms.evaluator().field().deciding();
    this.count = choice.unknowns().size();
    int rows = freedoms.rows().size();
    this.strainsByDof = SparseRow.transpose(rows(false).toList(), freedoms.count());
    this.stiffness =
        IntStream.range(0, rows)
            .mapToObj(row -> SparseVectors.map(parts.stiffness(row), Lifting::up))
            .toList();
    List<SparseRow> conditions =
        Stream.concat(
                rows(true),
                Stream.concat(choice.unknowns().stream(), choice.held().stream())
                    .map(motion -> motion.row(freedoms)))
            .toList();
    this.lockCount = conditions.size();
    this.locks = new Elimination(field, conditions, freedoms.count());
    this.freeMotions =
        locks.freeColumns().stream().mapToObj(i -> SparseVectors.of(locks.nullVector(i))).toList();
    this.freeMotionsByDof = SparseRow.transpose(freeMotions, freedoms.count());
    this.condensation =
        new Elimination(
            field,
            freeMotions.stream()
                .map(motion -> unbalance(strains(motion, SparseRow.EMPTY), SparseRow.EMPTY))
                .map(forces -> SparseVectors.sum(forces, freeMotionsByDof))
                .toList(),
            freeMotions.size());
    List<SparseRow> shapes =
        IntStream.range(0, count)
            .mapToObj(j -> shape(SparseRow.of(rows + j, field.one())))
            .toList();
    this.shapesByDof = SparseRow.transpose(shapes, freedoms.count());
    this.units =
        shapes.stream().map(shape -> relaxed(shape, SparseRow.EMPTY, SparseRow.EMPTY)).toList();
    this.equations =
        new Elimination(
            field,
            SparseRow.transpose(units.stream().map(Posture::restraints).toList(), count),
            count);
  }

  private Stream<SparseRow> rows(boolean rigid) {
    return IntStream.range(0, freedoms.rows().size())
        .mapToObj(
            row -> freedoms.isRigid(row) == rigid ? freedoms.rows().get(row) : SparseRow.EMPTY);
  }

  private SparseRow shape(SparseRow imposed) {
    return SparseVectors.of(locks.solve(imposed.dense(lockCount, field), free -> field.zero()));
  }

  private SparseRow strains(SparseRow displacements, SparseRow imposed) {
    return SparseVectors.sum(
        SparseVectors.map(imposed, Scalar::negate), displacements, strainsByDof);
  }

  SparseRow forces(SparseRow strains) {
    return SparseVectors.sum(strains, stiffness);
  }

  /** What each displacement would need from outside, beyond its load. */
  private SparseRow unbalance(SparseRow strains, SparseRow loads) {
    return SparseVectors.sum(
        SparseVectors.map(loads, Scalar::negate), forces(strains), freedoms.rows());
  }

  private Posture relaxed(SparseRow shape, SparseRow imposed, SparseRow loads) {
    SparseRow unbalanced =
        SparseVectors.sum(unbalance(strains(shape, imposed), loads), freeMotionsByDof);
    SparseRow displacements =
        SparseVectors.sum(
            shape, cancelling(condensation, unbalanced, freeMotions.size()), freeMotions);
    SparseRow strains = strains(displacements, imposed);
    return new Posture(
        displacements, strains, SparseVectors.sum(unbalance(strains, loads), shapesByDof));
  }

  /** A mechanism leaves an unknown free. No load works on it, so zero will do. */
  private SparseRow cancelling(Elimination system, SparseRow forces, int size) {
    return forces.size() == 0
        ? forces
        : SparseVectors.map(
            SparseVectors.of(system.solve(forces.dense(size, field), free -> field.zero())),
            value -> value.negate().simplified());
  }

  /** Takes the deformation imposed on each row, then the value at which each unknown is locked. */
  Posture under(SparseRow imposed, SparseRow loads) {
    int rows = freedoms.rows().size();
    return relaxed(
        shape(imposed),
        SparseVectors.part(imposed, row -> row < rows && !freedoms.isRigid(row)),
        loads);
  }

  /** The unknowns at which no added restraint exerts anything. */
  SparseRow solve(Posture locked) {
    return cancelling(equations, locked.restraints, count);
  }

  Posture superposed(Posture locked, SparseRow unknowns) {
    return new Posture(
        SparseVectors.sum(
            locked.displacements, unknowns, units.stream().map(Posture::displacements).toList()),
        SparseVectors.sum(locked.strains, unknowns, units.stream().map(Posture::strains).toList()),
        SparseRow.EMPTY);
  }

  /** A basis of the motions that are condensed. */
  List<SparseRow> freeMotions() {
    return freeMotions;
  }
}
