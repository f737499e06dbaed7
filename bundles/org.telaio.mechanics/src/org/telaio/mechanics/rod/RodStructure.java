package org.telaio.mechanics.rod;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.joint.Ranks;

/** A frame under its loads, in doubles: all that does not change as its members are cut finer. */
public final class RodStructure {
  /** Fewer points to a segment pay where there are many members, since few of them bend much. */
  private static final int MANY_MEMBERS = 300;

  private static final int POINTS = 12;
  private static final int POINTS_IF_MANY = 8;

  public final Framework skeleton;
  public final Frame frame;
  public final StagedLoads loads;
  final List<StagedLoads.Entry> entries;
  public final List<MemberProfile> profiles;
  public final Scales scales;
  public final Ranks ranks;

  /** A structure whose members have no mass. The evaluator works in doubles. */
  public RodStructure(Evaluator evaluator, Set<Strain> ignored, StagedLoads loads) {
    this(evaluator, ignored, loads, member -> Optional.empty());
  }

  /** Takes each member's mass per length too, which the rods then follow. */
  public RodStructure(
      Evaluator evaluator,
      Set<Strain> ignored,
      StagedLoads loads,
      Function<Member, Optional<Expr>> masses) {
    this.skeleton = new Framework(evaluator, ignored);
    this.frame = evaluator.frame();
    this.loads = loads;
    if (frame.members().isEmpty()) {
      throw RodRefusals.noMembers();
    }
    this.entries = loads.entries(evaluator);
    Map<Integer, List<StagedLoads.Entry>> byMember =
        entries.stream()
            .filter(entry -> entry.load().onMember().isPresent())
            .collect(Collectors.groupingBy(entry -> entry.load().onMember().orElseThrow().index()));
    this.profiles =
        frame.members().stream()
            .map(
                member ->
                    new MemberProfile(
                        skeleton,
                        member,
                        byMember.getOrDefault(member.index(), List.of()),
                        masses.apply(member)))
            .toList();
    this.scales = Scales.of(skeleton, profiles, entries);
    this.ranks = Ranks.of(skeleton);
  }

  /** The coarsest mesh that follows the members' own data. Refuses loads that have no potential. */
  public Mesh mesh() {
    List<List<Segment>> segments = new ArrayList<>();
    for (MemberProfile profile : profiles) {
      GaussRule rule =
          GaussRule.of(
              profile.isPlainBar() ? 1 : profiles.size() > MANY_MEMBERS ? POINTS_IF_MANY : POINTS);
      List<Double> cuts = profile.cuts();
      segments.add(
          IntStream.range(1, cuts.size())
              .boxed()
              .flatMap(
                  i -> new Segment(profile, cuts.get(i - 1), cuts.get(i), rule).resolved().stream())
              .toList());
    }
    Mesh mesh = new Mesh(this, segments);
    Followers.requireConservative(mesh);
    return mesh;
  }

  double value(Expr expression) {
    return skeleton.evaluator.scalar(expression).doubleValue();
  }
}
