package org.telaio.mechanics.frame;

import java.util.List;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;

/**
 * An action on the structure. Components that were left out are zero. Later releases may add kinds.
 */
public interface Load {
  Source source();

  /** The expressions that give the load's size. */
  List<Expr> intensities();

  /** The language's key for each of the {@link #intensities()}, such as fx or kink. */
  default List<String> keys() {
    return List.of();
  }

  /** Calls the visitor's method for this kind. */
  default <T> T accept(Visitor<T> visitor) {
    throw new UnsupportedOperationException("a load of an unknown kind");
  }

  /** Whether it is a force or a couple, and no imposed strain or settlement. */
  default boolean isForce() {
    return false;
  }

  /** The node at which it acts, unless it is on a member. */
  default Optional<Node> atNode() {
    return Optional.empty();
  }

  /** The member on which it acts, unless it is at a node. */
  default Optional<Member> onMember() {
    return Optional.empty();
  }

  /** The distance of the one section of a member at which it acts, if there is just one. */
  default Optional<Expr> atSection() {
    return Optional.empty();
  }

  /** Every distance along its member that it names. */
  default List<Expr> positions() {
    return atSection().stream().toList();
  }

  /** How it turns as the structure moves. */
  default Aim aim() {
    return Aim.FIXED;
  }

  /**
   * One method for each kind of load, so that the compiler finds a kind that is forgotten. A kind
   * of a later release gets a default method, and never reaches an analysis that has not declared
   * it.
   */
  interface Visitor<T> {
    T nodal(Nodal load);

    T point(Point load);

    T distributed(Distributed load);

    T temperature(Temperature load);

    T misfit(Misfit load);

    T dislocation(Dislocation load);

    T settlement(Settlement load);
  }

  /** A {@link Visitor} that gives nothing back. */
  interface Handler {
    void nodal(Nodal load);

    void point(Point load);

    void distributed(Distributed load);

    void temperature(Temperature load);

    void misfit(Misfit load);

    void dislocation(Dislocation load);

    void settlement(Settlement load);
  }

  /** Calls the handler's method for this kind. */
  default void passTo(Handler handler) {
    throw new UnsupportedOperationException("a load of an unknown kind");
  }

  /** A load that acts along or inside one member. */
  interface OnMember extends Load {
    Member member();

    @Override
    default Optional<Member> onMember() {
      return Optional.of(member());
    }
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

    @Override
    public List<String> keys() {
      return List.of("fx", "fy", "m");
    }

    @Override
    public boolean isForce() {
      return true;
    }

    @Override
    public Optional<Node> atNode() {
      return Optional.of(node);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.nodal(this);
    }

    @Override
    public void passTo(Handler handler) {
      handler.nodal(this);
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

    @Override
    public List<String> keys() {
      return List.of("fx", "fy", "ft", "fn", "m");
    }

    @Override
    public boolean isForce() {
      return true;
    }

    @Override
    public Optional<Expr> atSection() {
      return Optional.of(position);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.point(this);
    }

    @Override
    public void passTo(Handler handler) {
      handler.point(this);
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

    @Override
    public List<String> keys() {
      return List.of("qx", "qy", "qt", "qn");
    }

    @Override
    public boolean isForce() {
      return true;
    }

    @Override
    public List<Expr> positions() {
      return part;
    }

    @Override
    public Aim aim() {
      return new Aim(follower, List.of());
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.distributed(this);
    }

    @Override
    public void passTo(Handler handler) {
      handler.distributed(this);
    }
  }

  /** Heat. The gradient is the temperature of the −n face less that of the +n face. */
  record Temperature(Member member, Expr uniform, Expr gradient, Source source)
      implements OnMember {
    @Override
    public List<Expr> intensities() {
      return List.of(uniform, gradient);
    }

    @Override
    public List<String> keys() {
      return List.of("uniform", "gradient");
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.temperature(this);
    }

    @Override
    public void passTo(Handler handler) {
      handler.temperature(this);
    }
  }

  /** A member made too long, or bent as a positive moment would bend it. */
  record Misfit(Member member, Expr length, Expr curvature, Source source) implements OnMember {
    @Override
    public List<Expr> intensities() {
      return List.of(length, curvature);
    }

    @Override
    public List<String> keys() {
      return List.of("length", "curvature");
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.misfit(this);
    }

    @Override
    public void passTo(Handler handler) {
      handler.misfit(this);
    }
  }

  /** Jumps of ut, un and rz across one section. */
  record Dislocation(Member member, Expr position, Expr gap, Expr slip, Expr kink, Source source)
      implements OnMember {
    @Override
    public List<Expr> intensities() {
      return List.of(gap, slip, kink);
    }

    @Override
    public List<String> keys() {
      return List.of("length", "slip", "kink");
    }

    @Override
    public Optional<Expr> atSection() {
      return Optional.of(position);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.dislocation(this);
    }

    @Override
    public void passTo(Handler handler) {
      handler.dislocation(this);
    }
  }

  /** A motion of the ground under a node's support and springs. */
  record Settlement(Node node, Expr ux, Expr uy, Expr rz, Source source) implements Load {
    @Override
    public List<Expr> intensities() {
      return List.of(ux, uy, rz);
    }

    @Override
    public List<String> keys() {
      return List.of("ux", "uy", "rz");
    }

    @Override
    public Optional<Node> atNode() {
      return Optional.of(node);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.settlement(this);
    }

    @Override
    public void passTo(Handler handler) {
      handler.settlement(this);
    }
  }
}
