package org.telaio.analysis.energy.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.Messages;
import org.telaio.analysis.energy.discrete.DiscreteSystem;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.stability.LagrangianCoordinates;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.member.MemberAxis;
import org.telaio.mechanics.system.Freedoms;

/**
 * The exact displacements of rigid members with one degree of freedom. The first angle is the
 * coordinate. Where all others are 0 or ± that one there are no more; else closure equations tie
 * them.
 */
final class FiniteKinematics {
  private static final Messages WORDS = Formulas.wording(Formulas.class);

  /** A rotation as ±1 times one of the angles, or 0 times the first. */
  record Turn(int angle, int sign) {}

  private static final Turn STILL = new Turn(0, 0);

  private final Freedoms freedoms;
  private final Field field;
  private final Evaluator evaluator;

  /** For each angle, a rotation that it measures. */
  final List<Integer> measured = new ArrayList<>();

  /** Each of these must vanish. */
  final List<Harmonic> closures = new ArrayList<>();

  private final Map<Integer, Turn> turns = new HashMap<>();
  private final List<Harmonic> displacements = new ArrayList<>();

  FiniteKinematics(DiscreteSystem linear) {
    this.freedoms = linear.freedoms;
    this.field = linear.field;
    this.evaluator = linear.evaluator;
    LagrangianCoordinates.Coordinate coordinate = linear.coordinates.get(0);
    Scalar[] motion = coordinate.motion();
    List<List<Integer>> bodies = bodies();
    int lead =
        bodies.stream()
            .flatMap(List::stream)
            .filter(dof -> LagrangianCoordinates.query(freedoms, dof).equals(coordinate.query()))
            .findFirst()
            .or(
                () ->
                    bodies.stream()
                        .map(body -> body.get(0))
                        .filter(dof -> !motion[dof].isZero())
                        .max(
                            Comparator.comparingDouble(dof -> Math.abs(motion[dof].doubleValue()))))
            .orElseThrow(
                () -> WORDS.unsolvable("not-one-rigid-coordinate.translation", Source.NONE));
    measured.add(lead);
    for (List<Integer> body : bodies) {
      Turn turn = new Turn(0, motion[body.get(0)].over(motion[lead]).signum());
      body.forEach(dof -> turns.put(dof, turn));
    }
    solve();
    if (!closures.isEmpty()) {
      for (List<Integer> body : bodies) {
        if (!body.contains(lead)) {
          body.forEach(dof -> turns.put(dof, new Turn(measured.size(), 1)));
          measured.add(body.get(0));
        }
      }
      solve();
    }
  }

  /** The sets of rotations that members make equal, and that no support holds. */
  private List<List<Integer>> bodies() {
    List<SparseRow> ties =
        IntStream.range(0, freedoms.rows().size())
            .filter(freedoms::isRigid)
            .mapToObj(freedoms.rows()::get)
            .filter(row -> Arrays.stream(row.columns()).allMatch(this::isRotation))
            .toList();
    Elimination tied = new Elimination(field.deciding(), ties, freedoms.count());
    return tied.freeColumns().stream()
        .filter(dof -> isRotation(dof) && freedoms.belongsToMember(dof))
        .mapToObj(tied::nullVector)
        .map(body -> Arrays.stream(ScalarVectors.sparse(body).columns()).boxed().toList())
        .toList();
  }

  private boolean isRotation(int dof) {
    return freedoms.place(dof).component() == 2;
  }

  /** Given the rotations, the translations are linear in their sines and cosines. */
  private void solve() {
    Field deciding = field.deciding();
    List<SparseRow> rows = new ArrayList<>();
    List<Harmonic> sides = new ArrayList<>();
    Harmonic none = Harmonic.zero(deciding, angles());
    for (Member member : evaluator.frame().members()) {
      int[] dofs = freedoms.dofs(member);
      Vec chord = ((MemberAxis) evaluator.axis(member)).chord();
      for (int i = 0; i < 2; i++) {
        rows.add(
            new SparseRow.Builder()
                .add(dofs[i], deciding.of(-1))
                .add(dofs[3 + i], deciding.one())
                .build());
        sides.add(
            turning(
                member,
                none,
                i == 0 ? chord.x() : chord.y(),
                i == 0 ? chord.y().negate() : chord.x(),
                deciding.zero()));
      }
    }
    freedoms
        .links()
        .filter(freedoms::isRigid)
        .mapToObj(freedoms.rows()::get)
        .filter(row -> !isRotation(row.columns()[0]))
        .forEach(
            row -> {
              rows.add(row);
              sides.add(none);
            });
    Elimination elimination = new Elimination(deciding, rows, freedoms.count());
    List<Scalar[]> parts =
        IntStream.range(0, 3 * angles())
            .mapToObj(
                k ->
                    elimination.solve(
                        ScalarVectors.of(rows.size(), i -> sides.get(i).coefficients()[k]),
                        free -> deciding.zero()))
            .toList();
    Function<IntFunction<Scalar>, Harmonic> gather =
        part ->
            new Harmonic(
                field.zero(),
                ScalarVectors.of(parts.size(), k -> field.from(part.apply(k)).simplified()));
    closures.clear();
    elimination.dependentRows().stream()
        .mapToObj(
            i ->
                gather.apply(
                    k ->
                        rows.get(i)
                            .dot(parts.get(k), deciding)
                            .minus(sides.get(i).coefficients()[k])))
        .filter(closure -> !closure.isZero())
        .forEach(closures::add);
    displacements.clear();
    IntStream.range(0, freedoms.count())
        .forEach(
            dof ->
                displacements.add(
                    gather
                        .apply(k -> parts.get(k)[dof])
                        .plus(turn(dof).angle, Harmonic.Part.ANGLE, field.of(turn(dof).sign))));
  }

  /** The value of a function on the linkage: zero, if a closure says so. */
  private Harmonic closed(Harmonic function) {
    boolean vanishes =
        closures.stream()
            .anyMatch(
                closure ->
                    Stream.of(1, -1)
                        .anyMatch(sign -> function.plus(field.of(sign), closure).isZero()));
    return vanishes ? Harmonic.zero(field, angles()) : function;
  }

  int angles() {
    return measured.size();
  }

  Turn turn(int dof) {
    return turns.getOrDefault(dof, STILL);
  }

  Harmonic displacement(int dof) {
    return closed(displacements.get(dof));
  }

  /** Adds multiples of cos θ − 1, sin θ and θ, for a member's own rotation θ. */
  Harmonic turning(Member member, Harmonic sum, Scalar cosine, Scalar sine, Scalar angle) {
    Turn turn = turn(freedoms.dofs(member)[2]);
    return sum.plus(turn.angle, Harmonic.Part.COSINE, cosine.times(Math.abs(turn.sign)))
        .plus(turn.angle, Harmonic.Part.SINE, sine.times(turn.sign))
        .plus(turn.angle, Harmonic.Part.ANGLE, angle.times(turn.sign));
  }
}
