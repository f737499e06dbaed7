package org.telaio.dsl.edit;

/** Where a gesture points. */
public sealed interface Spot {
  /** An empty place. */
  record Free(double x, double y) implements Spot {}

  /** A node. */
  record AtNode(String name) implements Spot {}

  /** A fraction of the way along a member. */
  record OnMember(String name, double fraction) implements Spot {}
}
