package org.telaio.analysis;

import java.util.List;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/**
 * Something that a figure shows on top of its frame. Members are those of the figure's own frame.
 * Only the kinds declared here are drawn; later releases may add more.
 */
public interface Overlay {
  /** Members that belong together, such as a rigid body. Each group gets a colour of its own. */
  record Group(List<Member> members, Text label) implements Overlay {}

  /** A member coloured by a share of what it can bear: green, amber beyond 0.8, red beyond 1. */
  record Rating(Member member, double share, Text label) implements Overlay {}

  /** A marked point, such as a pole, a centre of rotation or a section. */
  record Spot(Vec at, Text label) implements Overlay {}

  /** A point at infinity, drawn as an arrow at the figure's edge, on the line through a point. */
  record Bearing(Vec through, Vec direction, Text label) implements Overlay {}

  /** A construction line, across the whole figure. */
  record Line(Vec through, Vec direction) implements Overlay {}

  /**
   * A function of a member's parameter, drawn with its values at ends and peaks. All of a figure's
   * have one scale. Positive is upwards, or towards +n on a member that is nearly upright.
   */
  record Law(Member member, Piecewise law) implements Overlay {}

  /**
   * A displaced shape of no particular size, such as a mechanism's, which the workbench animates.
   * Only the laws of ux and uy are asked of it.
   *
   * @param projected whether to draw uy below the frame and ux beside it, with their values
   */
  record Motion(Response displacements, boolean projected) implements Overlay {}

  /** Who exerts a force that is drawn, which decides its colour. */
  enum Cause {
    LOAD,
    REACTION,
    /** The rest of the structure, across a cut or a release. */
    INTERNAL
  }

  /**
   * An arrow at a point, drawn on the side where there is room. At the cut end of a {@link
   * FreeBody} it pulls on the end, pushes on it, or runs along its face.
   */
  record Force(Vec at, Vec direction, Text label, Cause cause) implements Overlay {}

  /**
   * A curved arrow about a point.
   *
   * @param side the direction in which its arc lies, seen from the point
   */
  record Couple(Vec at, Vec side, boolean anticlockwise, Text label, Cause cause)
      implements Overlay {}

  /** A dimension line beside the segment between two points, such as a lever arm. */
  record Distance(Vec from, Vec to, Text label) implements Overlay {}

  /** A bar coloured as a tie if the sign is positive, a strut if negative, and else as idle. */
  record Effort(Member member, int sign, Text label) implements Overlay {}

  /** A part of a member, between two values of its axis's parameter. */
  record Portion(Member member, Scalar from, Scalar to) {}

  /**
   * Shows only these nodes and portions, with the loads on them, and no support or spring. What
   * holds the body is for {@link Force} and {@link Couple} to show. A portion may end at a node
   * that is not listed: the loads of that node are then left out.
   */
  record FreeBody(List<Node> nodes, List<Portion> portions) implements Overlay {}

  /**
   * A positive N, V or M at a section, as the two arrows that act on its faces.
   *
   * @param place a value of the axis's parameter
   */
  record Action(Member member, Scalar place, Quantity quantity, Text label, Cause cause)
      implements Overlay {}
}
