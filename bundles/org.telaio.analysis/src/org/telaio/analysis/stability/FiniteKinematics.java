package org.telaio.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.Messages;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.joint.Connections;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberAxis;
import org.telaio.mechanics.system.Freedoms;

/**
 * The exact displacements of rigid members, joined rigidly or by hinges, and held by springs and by
 * bars that stretch. The variables are the bodies' rotations, and the translations that these leave
 * free. As many of them as there are coordinates are independent, and come first. Where every other
 * rotation is 0 or ± one of those there are no more; else closure equations tie the rest.
 */
public final class FiniteKinematics {
  private static final Messages WORDS = Messages.beside(FiniteKinematics.class);

  /** A rotation as ±1 times one of the variables, or 0 times the first. */
  private record Turn(int variable, int sign) {}

  private static final Turn STILL = new Turn(0, 0);

  final Freedoms freedoms;
  final Field field;
  final Evaluator evaluator;
  final List<LagrangianCoordinates.Coordinate> coordinates;
  private final List<Integer> variables = new ArrayList<>();
  private final List<Harmonic> closures = new ArrayList<>();
  private final Map<Integer, Turn> turns = new HashMap<>();
  private final List<Harmonic> displacements = new ArrayList<>();

  /** Takes at least one coordinate. Refuses a member that bends, and a release that slides. */
  public FiniteKinematics(Freedoms freedoms, List<LagrangianCoordinates.Coordinate> coordinates) {
    this.freedoms = freedoms;
    this.evaluator = freedoms.evaluator();
    this.field = evaluator.field();
    this.coordinates = coordinates;
    requireLinkage(freedoms);
    List<List<Integer>> bodies = bodies();
    addIndependent(bodies.stream().flatMap(List::stream));
    int angles = variables.size();
    addTranslations();
    boolean alike = true;
    for (List<Integer> body : bodies) {
      Optional<Turn> turn = likeness(body.get(0), angles);
      alike &= turn.isPresent();
      body.forEach(dof -> turns.put(dof, turn.orElse(STILL)));
    }
    solve();
    if (!alike || !closures.isEmpty()) {
      for (List<Integer> body : bodies) {
        if (Collections.disjoint(body, variables)) {
          body.forEach(dof -> turns.put(dof, new Turn(variables.size(), 1)));
          variables.add(body.get(0));
        }
      }
      solve();
    }
  }

  /** Refuses what the constructor would, whatever the coordinates are. */
  public static void requireLinkage(Freedoms freedoms) {
    Evaluator evaluator = freedoms.evaluator();
    for (Member member : evaluator.frame().members()) {
      int first = Element.FORCES * member.index();
      boolean spring =
          member.bar()
              && member.bend().isEmpty()
              && freedoms.isRigid(first + 1)
              && freedoms.isRigid(first + 2);
      if (!freedoms.isRigid(member) && !spring) {
        throw WORDS.unsolvable("not-one-rigid-coordinate.flexible", member.source(), member.name());
      }
    }
    for (Connections.Tie tie : new Connections(evaluator).ties()) {
      if (tie.guide().isPresent()) {
        Member member = tie.guide().get().member();
        throw WORDS.unsolvable("turning-slide", member.source(), member.name());
      }
    }
  }

  private Stream<Member> rigidMembers() {
    return evaluator.frame().members().stream().filter(freedoms::isRigid);
  }

  /** What a displacement does for a unit of each coordinate. */
  private Scalar[] motion(int dof) {
    return Columns.of(coordinates.size(), i -> coordinates.get(i).motion()[dof]);
  }

  private boolean isRotation(int dof) {
    return freedoms.place(dof).component() == 2;
  }

  /** The sets of rotations that members make equal, and that no support holds. */
  private List<List<Integer>> bodies() {
    BitSet ofSprings = new BitSet();
    evaluator.frame().members().stream()
        .filter(member -> !freedoms.isRigid(member))
        .flatMapToInt(member -> Arrays.stream(freedoms.dofs(member)))
        .forEach(ofSprings::set);
    List<SparseRow> ties =
        IntStream.range(0, freedoms.rows().size())
            .filter(freedoms::isRigid)
            .mapToObj(freedoms.rows()::get)
            .filter(row -> Arrays.stream(row.columns()).allMatch(this::isRotation))
            .toList();
    Elimination tied = new Elimination(field.deciding(), ties, freedoms.count());
    return tied.freeColumns().stream()
        .filter(dof -> isRotation(dof) && !ofSprings.get(dof))
        .filter(dof -> freedoms.belongsToMember(dof) || Columns.sparse(motion(dof)).size() > 0)
        .mapToObj(tied::nullVector)
        .map(body -> Arrays.stream(Columns.sparse(body).columns()).boxed().toList())
        .toList();
  }

  /** Those that are coordinates are tried first, and then those that move most. */
  private void addIndependent(Stream<Integer> dofs) {
    List<Expr> named = coordinates.stream().map(LagrangianCoordinates.Coordinate::query).toList();
    List<Expr> symbols =
        coordinates.stream().map(LagrangianCoordinates.Coordinate::symbol).toList();
    Function<Integer, Integer> rank =
        dof -> {
          int place =
              Math.max(
                  named.indexOf(LagrangianCoordinates.query(freedoms, dof)),
                  symbols.indexOf(LagrangianCoordinates.symbol(freedoms, dof)));
          return place < 0 ? named.size() : place;
        };
    ToDoubleFunction<Integer> stillness =
        dof ->
            (float) -Arrays.stream(motion(dof)).mapToDouble(x -> Math.abs(x.doubleValue())).sum();
    for (int dof :
        dofs.sorted(Comparator.comparing(rank).thenComparingDouble(stillness)).toList()) {
      List<SparseRow> rows =
          Stream.concat(variables.stream(), Stream.of(dof))
              .map(each -> Columns.sparse(motion(each)))
              .toList();
      if (new Elimination(field, rows, coordinates.size()).rank() > variables.size()) {
        variables.add(dof);
      }
    }
  }

  /** Only a translation that the rotations leave free is independent of them. */
  private void addTranslations() {
    addIndependent(IntStream.range(0, freedoms.count()).filter(dof -> !isRotation(dof)).boxed());
  }

  /** How a rotation follows from one of the first variables at first order, if it does. */
  private Optional<Turn> likeness(int dof, int angles) {
    return Stream.concat(
            Stream.of(STILL),
            IntStream.range(0, angles)
                .boxed()
                .flatMap(j -> Stream.of(new Turn(j, 1), new Turn(j, -1))))
        .filter(
            turn ->
                Arrays.stream(
                        Columns.plus(
                            motion(dof),
                            field.of(-turn.sign),
                            motion(variables.get(turn.variable))))
                    .allMatch(Scalar::isZero))
        .findFirst();
  }

  /** Given the variables, the translations are linear in them and in their sines and cosines. */
  private void solve() {
    Field deciding = field.deciding();
    List<SparseRow> rows = new ArrayList<>();
    List<Harmonic> sides = new ArrayList<>();
    Harmonic none = Harmonic.zero(deciding, variables.size());
    for (Member member : rigidMembers().toList()) {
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
    for (int j = 0; j < variables.size(); j++) {
      if (!isRotation(variables.get(j))) {
        rows.add(new SparseRow.Builder().add(variables.get(j), deciding.one()).build());
        sides.add(none.plus(j, deciding.zero(), deciding.zero(), deciding.one()));
      }
    }
    gather(rows, sides);
  }

  private void gather(List<SparseRow> rows, List<Harmonic> sides) {
    Field deciding = field.deciding();
    Elimination elimination = new Elimination(deciding, rows, freedoms.count());
    List<Scalar[]> parts =
        IntStream.range(0, 3 * variables.size())
            .mapToObj(
                k ->
                    elimination.solve(
                        Columns.of(rows.size(), i -> sides.get(i).coefficients()[k]),
                        free -> deciding.zero()))
            .toList();
    Function<IntFunction<Scalar>, Harmonic> joined =
        part ->
            new Harmonic(
                field.zero(),
                Columns.of(parts.size(), k -> field.from(part.apply(k)).simplified()));
    closures.clear();
    elimination.dependentRows().stream()
        .mapToObj(
            i ->
                joined.apply(
                    k ->
                        rows.get(i)
                            .dot(parts.get(k), deciding)
                            .minus(sides.get(i).coefficients()[k])))
        .filter(closure -> !closure.isZero())
        .forEach(closures::add);
    displacements.clear();
    for (int each = 0; each < freedoms.count(); each++) {
      int dof = each;
      Turn turn = turns.getOrDefault(dof, STILL);
      displacements.add(
          joined
              .apply(k -> parts.get(k)[dof])
              .plus(turn.variable, field.zero(), field.zero(), field.of(turn.sign)));
    }
  }

  /** For each variable, the displacement that it is, as {@link Freedoms} numbers them. */
  public List<Integer> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** Each of these must vanish. */
  public List<Harmonic> closures() {
    return Collections.unmodifiableList(closures);
  }

  /** Any displacement but the rotation of a bar that stretches, which is no such function. */
  public Harmonic displacement(int dof) {
    Harmonic shortest = displacements.get(dof);
    for (Harmonic closure : closures) {
      for (int sign : new int[] {1, -1}) {
        Harmonic same = shortest.plus(field.of(sign), closure);
        shortest = terms(same) < terms(shortest) ? same : shortest;
      }
    }
    return shortest;
  }

  private static int terms(Harmonic function) {
    return Columns.sparse(function.coefficients()).size();
  }

  /**
   * The energies of the springs and of the bars that stretch, then the potentials of the loads, a
   * nodal one component by component. Refuses heat, misfit, and the settlement of a rigid support.
   */
  public List<EnergyTerm> terms(Loading loading) {
    return new TermGathering(this, loading).terms();
  }

  Harmonic none() {
    return Harmonic.zero(field, variables.size());
  }

  /** Adds multiples of cos θ − 1, sin θ and θ, for a rigid member's own rotation θ. */
  Harmonic turning(Member member, Harmonic sum, Scalar cosine, Scalar sine, Scalar angle) {
    Turn turn = turns.getOrDefault(freedoms.dofs(member)[2], STILL);
    return sum.plus(
        turn.variable,
        cosine.times(Math.abs(turn.sign)),
        sine.times(turn.sign),
        angle.times(turn.sign));
  }
}
