package org.telaio.analysis;

import java.util.List;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;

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
}
