package org.telaio.mechanics.system;

import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** A force that one constraint passes on. Removing the constraint makes it an unknown load. */
public sealed interface Restraint {
  /** What the support and the springs at a node exert in one direction. */
  record Reaction(Node node, Quantity quantity) implements Restraint {}

  /** N, V or M just after a section, or just before the member's end. */
  record Action(Member member, Quantity quantity, Expr position) implements Restraint {}

  /** The share of a reaction that one spring takes, beside a support or another spring. */
  record SpringShare(Node node, Quantity quantity, int link) implements Restraint {}
}
