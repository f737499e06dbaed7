package org.telaio.analysis.freebody;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/**
 * Some pieces of a frame, freed from the rest and from the ground.
 *
 * @param crossing the unknowns that then act on them from outside
 * @param whole whether it is a structure on its supports, with at most some links to the ground cut
 */
record Isolation(BitSet pieces, List<Interaction> crossing, boolean whole) {
  static Isolation of(BitSet pieces, Assemblage assemblage, boolean whole) {
    return new Isolation(
        pieces,
        assemblage.unknowns().stream()
            .filter(
                each -> pieces.get(each.on()) != (!each.isReaction() && pieces.get(each.from())))
            .toList(),
        whole);
  }

  /** Whether it is one node, and so has no equation of moments. */
  boolean isJoint() {
    return pieces.cardinality() == 1 && crossing.stream().noneMatch(Interaction::isCouple);
  }

  /**
   * What an unknown does to this side, given what it does to the piece that it is said to be on.
   */
  Wrench facing(Interaction unknown, Wrench wrench) {
    return pieces.get(unknown.on()) ? wrench : wrench.negate();
  }

  List<Interaction> open(BitSet known) {
    return crossing.stream().filter(each -> !known.get(each.index())).toList();
  }

  List<Member> cutLinks() {
    return crossing.stream()
        .filter(each -> each.kind() == Interaction.Kind.LINK)
        .map(each -> each.member().orElseThrow())
        .toList();
  }

  /** Its whole members, links among them. */
  List<Member> members(Assemblage assemblage) {
    List<Member> links = assemblage.links();
    return assemblage.frame().members().stream()
        .filter(
            member ->
                Stream.of(member.start(), member.end())
                    .allMatch(
                        end ->
                            pieces.get(
                                links.contains(member)
                                    ? end.index()
                                    : assemblage.piece(member, end))))
        .toList();
  }

  List<Node> nodes(Frame frame) {
    return frame.nodes().stream().filter(node -> pieces.get(node.index())).toList();
  }
}
