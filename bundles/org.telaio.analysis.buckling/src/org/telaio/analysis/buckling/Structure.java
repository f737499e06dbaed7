package org.telaio.analysis.buckling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Request;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;

/** A frame under its loads, in doubles: all that does not change as its members are cut finer. */
final class Structure {
  /** Fewer points to a segment pay where there are many members, since few of them bend much. */
  private static final int MANY_MEMBERS = 300;

  private static final int POINTS = 12;
  private static final int POINTS_IF_MANY = 8;

  final Skeleton skeleton;
  final Frame frame;
  final Loads loads;
  final List<Loads.Entry> entries;
  final List<Profile> profiles;
  final Scales scales;
  final Ranks ranks;

  Structure(Request numeric, Loads loads) {
    this.skeleton = new Skeleton(numeric.evaluator(), numeric.ignored());
    this.frame = numeric.frame();
    this.loads = loads;
    if (frame.members().isEmpty()) {
      throw Words.badInput("no-members", "no.members", Source.NONE);
    }
    this.entries = loads.entries(numeric.evaluator());
    Map<Integer, List<Loads.Entry>> byMember =
        entries.stream()
            .filter(entry -> entry.load() instanceof Load.OnMember)
            .collect(
                Collectors.groupingBy(entry -> ((Load.OnMember) entry.load()).member().index()));
    this.profiles =
        frame.members().stream()
            .map(
                member ->
                    new Profile(skeleton, member, byMember.getOrDefault(member.index(), List.of())))
            .toList();
    this.scales = Scales.of(skeleton, profiles, entries);
    this.ranks = Ranks.of(skeleton);
  }

  /** The coarsest mesh that follows the members' own data. Refuses loads that have no potential. */
  Mesh mesh() {
    List<List<Segment>> segments = new ArrayList<>();
    for (Profile profile : profiles) {
      Gauss rule =
          Gauss.of(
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

  double[] position(Node node) {
    return Profile.plain(skeleton.evaluator.position(node));
  }
}
