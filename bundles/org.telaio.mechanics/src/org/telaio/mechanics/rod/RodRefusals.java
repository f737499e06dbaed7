package org.telaio.mechanics.rod;

import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;

/** Why rods cannot describe a structure, or their solution cannot give a quantity. */
public final class RodRefusals {
  private RodRefusals() {}

  static Refusal noMembers() {
    return Refusal.badInput(
        "no-members",
        "There is no member to analyse. Add nodes and a beam, as in: beam AB from A to B",
        Source.NONE);
  }

  static Refusal centreAtForce(Source source) {
    return Refusal.badInput(
        "centre-at-force",
        "This force passes through its own point, so it has no direction once that point "
            + "moves. Put the centre elsewhere on its line.",
        source);
  }

  public static Refusal overflow() {
    return Refusal.unsolvable(
        "no-convergence",
        "The numbers grew too large to compute with. Look for a value that is far too "
            + "large or too small.",
        Source.NONE);
  }

  static Refusal followerForce(Source source) {
    return Refusal.unsolvable(
        "not-conservative",
        "A follower force is not conservative: its work depends on the way its point "
            + "moves, so there is no potential energy to judge stability by, and the structure "
            + "may flutter. Leave out follower, or aim the force at a point with through.",
        source);
  }

  static Refusal followerSpread(Source source, String member) {
    return Refusal.unsolvable(
        "not-conservative",
        ("This follower load on %s is not conservative, so there is no potential energy to"
                + " judge stability by. Only a uniform pressure, qn, can be. Leave out follower, or"
                + " make it one.")
            .formatted(member),
        source);
  }

  static Refusal followerEnd(Source source, String member) {
    return Refusal.unsolvable(
        "not-conservative",
        ("This pressure is not conservative: it ends or changes at a point of %s that no "
                + "support holds, so there is no potential energy to judge stability by. Hold that "
                + "point, close the ring, or leave out follower.")
            .formatted(member),
        source);
  }

  public static Refusal noRoller(String node) {
    return Refusal.badInput(
        "no-such-quantity",
        ("R is the force of a roller or slider, and %s has none. Ask for Rx or Ry.")
            .formatted(node),
        Source.NONE);
  }

  public static Refusal hingeRotation(String node, String queries) {
    return Refusal.badInput(
        "hinge-rotation",
        ("%s is a hinge, where each member turns on its own. Ask for %s.").formatted(node, queries),
        Source.NONE);
  }

  public static Refusal forceOfMode(String quantity) {
    return Refusal.badInput(
        "no-such-quantity",
        ("A mode has a shape but no size, so it has no %s. Ask for a displacement.")
            .formatted(quantity),
        Source.NONE);
  }

  public static Refusal moved(Source source, String quantity, String owner) {
    return Refusal.unsolvable(
        "moved-by-mechanism",
        ("%s of %s is not determined: the structure is a mechanism that moves it freely. "
                + "Add a support that stops that motion.")
            .formatted(quantity, owner),
        source);
  }

  public static Refusal openForce(Source source, String quantity, String owner) {
    return Refusal.unsolvable(
        "open-forces",
        ("%s of %s is not determined: rigid or inextensible parts can share it in any way."
                + " Give them a section with EI and EA.")
            .formatted(quantity, owner),
        source);
  }
}
