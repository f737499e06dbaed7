package org.telaio.mechanics.rod;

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
    RodStructure structure = mesh.structure;
    for (StagedLoads.Entry entry : structure.entries) {
      Load load = entry.load();
      boolean turns =
          load.aim().follower()
              && (load.atSection().isPresent()
                  || load.atNode().filter(node -> !cannotTurn(structure, node)).isPresent());
      if (turns && load.intensities().stream().anyMatch(size -> structure.value(size) != 0)) {
        throw RodRefusals.followerForce(load.source());
      }
    }
    requireHeldEnds(mesh, LoadLevel.CONSTANT);
    requireHeldEnds(mesh, LoadLevel.VARIABLE);
  }

  private static boolean cannotTurn(RodStructure structure, Node node) {
    return !settles(structure, node)
        && structure
            .frame
            .supportAt(node)
            .filter(support -> support.kind().holdsRotation())
            .isPresent();
  }

  private static boolean settles(RodStructure structure, Node node) {
    return structure.entries.stream()
        .anyMatch(
            entry ->
                !entry.load().isForce()
                    && entry
                        .load()
                        .atNode()
                        .filter(own -> own.index() == node.index())
                        .isPresent());
  }

  /** A pressure's work is the area swept, unless it ends at a point that can go round in a loop. */
  private static void requireHeldEnds(Mesh mesh, LoadLevel level) {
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
                  .map(StagedLoads.Entry::load)
                  .filter(
                      load ->
                          load.aim().follower()
                              && load.atSection().isEmpty()
                              && load.onMember()
                                  .filter(own -> own.index() == member.index())
                                  .isPresent())
                  .findFirst()
                  .orElseThrow()
                  .source();
          throw RodRefusals.followerEnd(source, member.name());
        }
      }
    }
  }

  private static boolean isHeld(RodStructure structure, int dof) {
    if (dof >= 3 * structure.frame.nodes().size()) {
      return false;
    }
    Node node = structure.frame.nodes().get(dof / 3);
    int held =
        structure.frame.supportAt(node).map(support -> support.kind().heldTranslations()).orElse(0);
    return held == 2 || held == 1 && !settles(structure, node);
  }
}
