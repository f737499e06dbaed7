package org.telaio.mechanics.frame;

import java.util.List;
import org.telaio.algebra.expr.Expr;

/**
 * An action on the structure. Components that were left out are zero. Later releases may add kinds.
 */
public interface Load {
  Source source();

  /** The expressions that give the load's size. */
  List<Expr> intensities();

  /** A load that acts along or inside one member. */
  interface OnMember extends Load {
    Member member();
  }

  /**
   * How a force turns as its point moves; first-order statics does not care.
   *
   * @param centre the two coordinates of the point that its line keeps passing through, or none
   */
  record Aim(boolean follower, List<Expr> centre) {
    public static final Aim FIXED = new Aim(false, List.of());
  }

  /** A force and a couple at a node. */
  record Nodal(Node node, Expr fx, Expr fy, Expr couple, Aim aim, Source source) implements Load {
    @Override
    public List<Expr> intensities() {
      return List.of(fx, fy, couple);
    }
  }

  /** A force, in global and local components, and a couple at a distance along a member. */
  record Point(
      Member member,
      Expr position,
      Expr fx,
      Expr fy,
      Expr ft,
      Expr fn,
      Expr couple,
      Aim aim,
      Source source)
      implements OnMember {
    @Override
    public List<Expr> intensities() {
      return List.of(fx, fy, ft, fn, couple);
    }
  }

  /**
   * A force per length of axis, whose components may depend on s.
   *
   * @param part the distances at which it begins and ends, or none for the whole member
   * @param projected whether qy is per horizontal and qx per vertical projection
   */
  record Distributed(
      Member member,
      List<Expr> part,
      Expr qx,
      Expr qy,
      Expr qt,
      Expr qn,
      boolean projected,
      boolean follower,
      Source source)
      implements OnMember {
    @Override
    public List<Expr> intensities() {
      return List.of(qx, qy, qt, qn);
    }
  }

  /** Heat. The gradient is the temperature of the −n face less that of the +n face. */
  record Temperature(Member member, Expr uniform, Expr gradient, Source source)
      implements OnMember {
    @Override
    public List<Expr> intensities() {
      return List.of(uniform, gradient);
    }
  }

  /** A member made too long, or bent as a positive moment would bend it. */
  record Misfit(Member member, Expr length, Expr curvature, Source source) implements OnMember {
    @Override
    public List<Expr> intensities() {
      return List.of(length, curvature);
    }
  }

  /** Jumps of ut, un and rz across one section. */
  record Dislocation(Member member, Expr position, Expr gap, Expr slip, Expr kink, Source source)
      implements OnMember {
    @Override
    public List<Expr> intensities() {
      return List.of(gap, slip, kink);
    }
  }

  /** A motion of the ground under a node's support and springs. */
  record Settlement(Node node, Expr ux, Expr uy, Expr rz, Source source) implements Load {
    @Override
    public List<Expr> intensities() {
      return List.of(ux, uy, rz);
    }
  }
}
