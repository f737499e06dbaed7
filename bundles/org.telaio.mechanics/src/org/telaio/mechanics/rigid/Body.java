package org.telaio.mechanics.rigid;

import java.util.List;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/**
 * Members that are rigidly joined, and so move as one. A bar is a body of its own.
 *
 * @param index its place in {@link Linkage#bodies()}
 * @param nodes those at which its members end, hinges included
 * @param loops how many closed rings of rigid joints it has; each is three times redundant
 */
public record Body(int index, List<Member> members, List<Node> nodes, int loops) {
  /** What a reader calls it. */
  public int number() {
    return index + 1;
  }
}
