package org.telaio.mechanics.assembly;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.joint.SelfStresses;

/**
 * What the self-stresses of an assembly's rigid parts leave open or forbid, and how that is told.
 */
public final class OpenForces {
  private final Assembly assembly;
  private final SelfStresses states;
  private Scalar @Nullable [] generic;

  public OpenForces(Assembly assembly, IntPredicate chosen) {
    this.assembly = assembly;
    this.states =
        new SelfStresses(
            assembly.compatibility(),
            chosen.and(assembly::isRigid),
            assembly.dofs(),
            assembly.evaluator().field().deciding());
  }

  public SelfStresses states() {
    return states;
  }

  public int count() {
    return states.count();
  }

  /** A blend of all states, in the assembly's field. */
  public Scalar[] generic() {
    Scalar[] known = generic;
    if (known == null) {
      known = assembly.from(states.generic());
      generic = known;
    }
    return known;
  }

  /** Imposed strains fit rigid parts only if no state does work on them. */
  public void refuseIfStrained(RightSide demand) {
    if (count() == 0 || assembly.work(generic(), demand.strains()).isZero()) {
      return;
    }
    Scalar[] state =
        states
            .basis()
            .map(assembly::from)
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
