package org.telaio.mechanics.member;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;

/** The laws of one solved member, each worked out when first asked for. */
public final class MemberState {
  private final Element element;
  private final MemberAxis axis;
  private final Actions actions;
  private final Scalar[] ends;
  private Element.@Nullable Motion motion;

  /** Takes ux, uy and rz at the start and at the end. */
  public MemberState(Element element, Actions actions, Scalar[] ends) {
    this.element = element;
    this.axis = element.axis();
    this.actions = actions;
    this.ends = ends.clone();
  }

  public Piecewise law(Quantity quantity) {
    return switch (quantity) {
      case N -> axis.tangent().dot(actions.force());
      case V -> actions.force().cross(axis.tangent());
      case M -> actions.moment();
      case RZ -> motion().turn();
      case UX -> motion().shift().outOf(axis.heading()).x();
      case UY -> motion().shift().outOf(axis.heading()).y();
      case UT -> axis.tangent().dot(motion().shift());
      case UN -> axis.tangent().cross(motion().shift());
      default -> throw new IllegalArgumentException(quantity + " is not a law");
    };
  }

  /** Not read off the law, which may have no closed form where its value at one place has. */
  public Scalar at(Quantity quantity, Scalar parameter) {
    return switch (quantity) {
      case N -> tangent(parameter).dot(actions.force().at(parameter));
      case V -> actions.force().at(parameter).cross(tangent(parameter));
      case M -> actions.moment().at(parameter);
      case RZ ->
          endAt(parameter)
              .map(first -> ends[first + 2])
              .orElseGet(() -> motion().turn().at(parameter));
      case UX -> shift(parameter).x();
      case UY -> shift(parameter).y();
      case UT -> axis.tangentAt(parameter).dot(shift(parameter));
      case UN -> axis.tangentAt(parameter).cross(shift(parameter));
      default -> throw new IllegalArgumentException(quantity + " is not a law");
    };
  }

  private Vec tangent(Scalar parameter) {
    return axis.tangentAt(parameter).into(axis.heading()).map(Scalar::simplified);
  }

  private Vec shift(Scalar parameter) {
    return endAt(parameter)
        .map(first -> new Vec(ends[first], ends[first + 1]))
        .orElseGet(() -> motion().shift().at(parameter).outOf(axis.heading()));
  }

  /** At an end the joint's own value serves, unless a dislocation might stand between the two. */
  private Optional<Integer> endAt(Scalar parameter) {
    boolean atStart = parameter.isZero();
    if (!atStart && !parameter.minus(axis.extent()).isZero()) {
      return Optional.empty();
    }
    boolean jumps =
        Stream.of(actions.imposedTurn(), actions.imposedShift().x(), actions.imposedShift().y())
            .anyMatch(
                law ->
                    !(atStart ? law.at(parameter) : law.at(parameter).minus(law.beyond()))
                        .isZero());
    return jumps ? Optional.empty() : Optional.of(atStart ? 0 : 3);
  }

  private Element.Motion motion() {
    Element.Motion known = motion;
    if (known == null) {
      Vec start = new Vec(ends[0], ends[1]).into(axis.heading());
      known =
          element.motion(
              new Actions(
                  actions.force(),
                  actions.moment(),
                  actions.imposedTurn().plus(ends[2]),
                  actions.imposedShift().plus(start)));
      motion = known;
    }
    return known;
  }
}
