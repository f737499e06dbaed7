package org.telaio.mechanics.assembly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;

/** The sets of forces, among chosen rigid ones, that balance each other with no load. */
public final class SelfStresses {
  private final Assembly assembly;
  private final int[] rows;
  private final Elimination elimination;
  private Scalar @Nullable [] generic;

  public SelfStresses(Assembly assembly, IntPredicate chosen) {
    this.assembly = assembly;
    this.rows =
        IntStream.range(0, assembly.compatibility().size())
            .filter(assembly::isRigid)
            .filter(chosen)
            .toArray();
    List<SparseRow> equilibrium =
        SparseRow.transpose(
            Arrays.stream(rows).mapToObj(assembly.compatibility()::get).toList(), assembly.dofs());
    this.elimination =
        new Elimination(assembly.evaluator().field().deciding(), equilibrium, rows.length);
  }

  /** How many independent states there are. */
  public int count() {
    return rows.length - elimination.rank();
  }

  public BitSet forces() {
    return Arrays.stream(rows).collect(BitSet::new, BitSet::set, BitSet::or);
  }

  /** The forces that, left out, would leave no state. */
  public BitSet redundantForces() {
    return elimination.freeColumns().stream()
        .map(i -> rows[i])
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  /** The displacements that the chosen forces alone do not determine. */
  public BitSet looseDisplacements() {
    return elimination.dependentRows();
  }

  /** A blend of all states. */
  public Scalar[] generic() {
    Scalar[] known = generic;
    if (known == null) {
      known = spread(elimination.genericNullVector());
      generic = known;
    }
    return known;
  }

  private Scalar[] spread(Scalar[] chosen) {
    Scalar[] state = assembly.zeros(assembly.compatibility().size());
    Scalar[] own = assembly.from(chosen);
    IntStream.range(0, rows.length).forEach(i -> state[rows[i]] = own[i]);
    return state;
  }

  /** Imposed strains fit rigid parts only if no state does work on them. */
  public void refuseIfStrained(RightSide demand) {
    if (count() == 0 || assembly.work(generic(), demand.strains()).isZero()) {
      return;
    }
    Scalar[] state =
        elimination.freeColumns().stream()
            .mapToObj(i -> spread(elimination.nullVector(i)))
            .filter(s -> !assembly.work(s, demand.strains()).isZero())
            .findFirst()
            .orElseGet(this::generic);
    throw Refusal.unsolvable(
        "strain-cannot-fit",
        "The imposed strain or settlement cannot fit, since the parts that must give way are rigid. "
            + cure(assembly, state),
        place(assembly, state));
  }

  public static List<Member> members(Assembly assembly, Scalar[] state, IntPredicate rows) {
    return IntStream.range(0, state.length)
        .filter(i -> !state[i].isZero())
        .filter(rows)
        .mapToObj(i -> assembly.memberOf(i).map(Member::index))
        .flatMap(Optional::stream)
        .distinct()
        .map(assembly.evaluator().frame().members()::get)
        .toList();
  }

  /** Says which members need which stiffness for a state to be decided. */
  public static String cure(Assembly assembly, Scalar[] state) {
    List<Member> bent = members(assembly, state, row -> !assembly.isAxial(row));
    List<Member> needy = bent.isEmpty() ? members(assembly, state, row -> true) : bent;
    return "Give "
        + Wording.some("member", needy.stream().map(Member::name).toList()).orElse("a member")
        + " a section with "
        + (bent.isEmpty() ? "EA" : "EI")
        + ".";
  }

  public static Source place(Assembly assembly, Scalar[] state) {
    return members(assembly, state, row -> true).stream()
        .map(Member::source)
        .findFirst()
        .orElse(Source.NONE);
  }
}
