package org.telaio.analysis.buckling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;

/** Tells whether loads that turn with the structure have a potential all the same. */
final class Followers {
  /** Pressures that differ by less than this, relatively, are equal. */
  private static final double EQUAL = 1e-10;

  private Followers() {}

  static void requireConservative(Mesh mesh) {
    Structure structure = mesh.structure;
    for (Loads.Entry entry : structure.entries) {
      Load load = entry.load();
      boolean turns =
          load instanceof Load.Point point && point.aim().follower()
              || load instanceof Load.Nodal nodal
                  && nodal.aim().follower()
                  && !cannotTurn(structure, nodal.node());
      if (turns && load.intensities().stream().anyMatch(size -> structure.value(size) != 0)) {
        throw Words.unsolvable("not-conservative", "follower.force", load.source());
      }
    }
    requireHeldEnds(mesh, Level.CONSTANT);
    requireHeldEnds(mesh, Level.VARIABLE);
  }

  private static boolean cannotTurn(Structure structure, Node node) {
    return !settles(structure, node)
        && structure
            .frame
            .supportAt(node)
            .filter(support -> support.kind().holdsRotation())
            .isPresent();
  }

  private static boolean settles(Structure structure, Node node) {
    return structure.entries.stream()
        .anyMatch(
            entry ->
                entry.load() instanceof Load.Settlement moved
                    && moved.node().index() == node.index());
  }

  /** A pressure's work is the area swept, unless it ends at a point that can go round in a loop. */
  private static void requireHeldEnds(Mesh mesh, Level level) {
    Map<Integer, Double> jumps = new HashMap<>();
    List<Rod> pressed = mesh.rods.stream().filter(rod -> rod.pressure(level) != 0).toList();
    for (Rod rod : pressed) {
      jumps.merge(rod.unknowns()[Rod.START], rod.pressure(level), Double::sum);
      jumps.merge(rod.unknowns()[Rod.END], -rod.pressure(level), Double::sum);
    }
    for (Rod rod : pressed) {
      for (int dof : new int[] {rod.unknowns()[Rod.START], rod.unknowns()[Rod.END]}) {
        if (Math.abs(jumps.getOrDefault(dof, 0.0)) > EQUAL * Math.abs(rod.pressure(level))
            && !isHeld(mesh.structure, dof)) {
          Member member = rod.segment.profile.member;
          Source source =
              mesh.structure.entries.stream()
                  .map(Loads.Entry::load)
                  .filter(
                      load ->
                          load instanceof Load.Distributed spread
                              && spread.follower()
                              && spread.member().index() == member.index())
                  .findFirst()
                  .orElseThrow()
                  .source();
          throw Words.unsolvable("not-conservative", "follower.end", source, member.name());
        }
      }
    }
  }

  private static boolean isHeld(Structure structure, int dof) {
    if (dof >= 3 * structure.frame.nodes().size()) {
      return false;
    }
    Node node = structure.frame.nodes().get(dof / 3);
    int held =
        structure.frame.supportAt(node).map(support -> support.kind().heldTranslations()).orElse(0);
    return held == 2 || held == 1 && !settles(structure, node);
  }
}
