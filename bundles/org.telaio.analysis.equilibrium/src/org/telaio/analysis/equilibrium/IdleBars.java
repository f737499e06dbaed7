package org.telaio.analysis.equilibrium;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.joint.Connections;

/**
 * The bars that can be seen to carry nothing before any sum is done. At a joint where all the other
 * forces lie on one line, nothing could balance a bar that leaves that line. Each bar that is found
 * may uncover another.
 */
final class IdleBars {
  /** Why a bar is idle. */
  enum Rule {
    /** It is the only bar left at an unloaded joint. */
    ALONE,
    /** It is one of two at an unloaded joint, and they are not in line. */
    CORNER,
    /** The other bars of an unloaded joint are in line. */
    BRANCH,
    /** The load or the reaction is in line with the other bars. */
    IN_LINE
  }

  /** The bars that one joint shows to be idle. */
  record Sighting(Node joint, List<Member> bars, Rule rule) {}

  private final Evaluator geometry;
  private final Map<Integer, List<Vec>> outside = new HashMap<>();
  private final BitSet idle = new BitSet();
  private final List<Sighting> sightings = new ArrayList<>();

  private IdleBars(Evaluator evaluator, Loading loading) {
    this.geometry = evaluator.deciding();
    Map<Integer, Vec> loads = new HashMap<>();
    for (Loading.Part part : loading.parts()) {
      for (Load load : part.loads()) {
        if (load instanceof Load.Nodal nodal) {
          Vec force = new Vec(geometry.scalar(nodal.fx()), geometry.scalar(nodal.fy()));
          loads.merge(nodal.node().index(), force.times(geometry.scalar(part.factor())), Vec::plus);
        }
      }
    }
    loads.forEach(this::addOutside);
    for (Connections.Tie tie : new Connections(evaluator).ties()) {
      if (tie.grounded() && !tie.rotational()) {
        Scalar[] along = {geometry.field().zero(), geometry.field().zero()};
        for (int k = 0; k < tie.row().size(); k++) {
          along[tie.row().columns()[k] % 3] = tie.row().values()[k];
        }
        addOutside(tie.node().index(), new Vec(along[0], along[1]));
      }
    }
  }

  private void addOutside(int node, Vec line) {
    if (!line.isZero()) {
      outside.computeIfAbsent(node, key -> new ArrayList<>()).add(line);
    }
  }

  /** In the order in which they are seen. */
  static List<Sighting> of(Evaluator evaluator, Loading loading) {
    IdleBars search = new IdleBars(evaluator, loading);
    for (Deque<Node> next = new ArrayDeque<>(evaluator.frame().nodes()); !next.isEmpty(); ) {
      search.look(next.pop()).forEach(bar -> next.addAll(List.of(bar.start(), bar.end())));
    }
    return search.sightings;
  }

  private List<Member> look(Node joint) {
    List<Member> bars =
        geometry.frame().membersAt(joint).stream().filter(bar -> !idle.get(bar.index())).toList();
    List<Vec> forces = outside.getOrDefault(joint.index(), List.of());
    List<Member> found =
        bars.stream()
            .filter(
                bar ->
                    leavesTheLine(
                        line(bar),
                        Stream.concat(
                                bars.stream().filter(other -> other != bar).map(this::line),
                                forces.stream())
                            .toList()))
            .toList();
    if (!found.isEmpty()) {
      Rule rule =
          !forces.isEmpty()
              ? Rule.IN_LINE
              : bars.size() == 1 ? Rule.ALONE : bars.size() == 2 ? Rule.CORNER : Rule.BRANCH;
      sightings.add(new Sighting(joint, found, rule));
      found.forEach(bar -> idle.set(bar.index()));
    }
    return found;
  }

  private Vec line(Member bar) {
    return geometry.position(bar.end()).minus(geometry.position(bar.start()));
  }

  private static boolean leavesTheLine(Vec bar, List<Vec> others) {
    return others.isEmpty()
        || others.get(0).cross(bar).signum() != 0
            && others.stream().allMatch(other -> other.cross(others.get(0)).isZero());
  }
}
