package org.telaio.analysis.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Extreme;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.function.Stretch;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Text;
import org.telaio.analysis.worksheet.Legibility;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Member;

/**
 * The section of a member where |N|/A + |M|/W is greatest; of equals, the first. At a jump, the
 * actions are those of the worse side.
 *
 * @param place the value there of the axis's parameter
 * @param parts the terms of N and of M, without those whose action is zero all along
 */
record DangerousSection(Member member, Scalar place, List<Part> parts, Scalar stress) {
  private static final Messages MESSAGES = Messages.beside(DangerousSection.class);

  /** Relative: a place in numbers that is this near the end of a formula's stretch is that end. */
  private static final double AT_AN_END = 1e-9;

  /** An action at the section, and the area or modulus that it is divided by. */
  record Part(Quantity action, Scalar value, Scalar resistance) {}

  /** One action along the member, and the stress that it causes. */
  private record Cause(Quantity action, Piecewise law, Piecewise stress, Piecewise resistance) {}

  /** A sum of absolute values is the greatest of the sums with each choice of signs. */
  private static List<Piecewise> fibres(Axis axis, List<Cause> causes) {
    List<Piecewise> fibres = List.of(Piecewise.polynomial(axis.extent()));
    for (Cause cause : causes) {
      fibres =
          fibres.stream()
              .flatMap(fibre -> Stream.of(fibre.plus(cause.stress), fibre.minus(cause.stress)))
              .toList();
    }
    return fibres;
  }

  private static List<Cause> causes(Member member, Evaluator evaluator, Response response) {
    return Stream.of(Quantity.N, Quantity.M)
        .flatMap(action -> cause(member, action, evaluator, response).stream())
        .toList();
  }

  /** In closed form, it notes all the orderings on which the choice of the section rests. */
  static DangerousSection of(Member member, Evaluator evaluator, Response response) {
    List<Cause> causes = causes(member, evaluator, response);
    List<Piecewise> fibres = fibres(evaluator.axis(member), causes);
    Piecewise worst = fibres.get(0);
    Extreme peak = worst.max();
    List<Scalar> rivals = new ArrayList<>();
    for (Piecewise fibre : fibres) {
      Extreme other = fibre.max();
      rivals.add(other.value());
      int order = other.value().compareTo(peak.value());
      if (order > 0 || order == 0 && other.place().compareTo(peak.place()) < 0) {
        worst = fibre;
        peak = other;
      }
    }
    for (Scalar rival : rivals) {
      evaluator.field().assumeOrdered(rival, peak.value());
    }
    return at(member, causes, worst, peak);
  }

  /**
   * This section, which was found in numbers, in another field. No rival is solved for, so the
   * formulas hold while it governs and its actions keep their signs.
   */
  DangerousSection in(Evaluator evaluator, Response response) {
    List<Cause> causes = causes(member, evaluator, response);
    Piecewise fibre = Piecewise.polynomial(evaluator.axis(member).extent());
    for (Cause cause : causes) {
      fibre = isNegative(cause.action) ? fibre.minus(cause.stress) : fibre.plus(cause.stress);
    }
    for (Stretch stretch : fibre.stretches()) {
      if (Legibility.isLong(stretch) && isInside(stretch)) {
        throw Legibility.tooLong();
      }
    }
    return at(member, causes, fibre, fibre.max());
  }

  boolean isNegative(Quantity action) {
    return parts.stream().anyMatch(part -> part.action == action && part.value.signum() < 0);
  }

  private boolean isInside(Stretch stretch) {
    double margin = AT_AN_END * stretch.to().doubleValue();
    return place.doubleValue() > stretch.from().doubleValue() + margin
        && place.doubleValue() < stretch.to().doubleValue() - margin;
  }

  private static DangerousSection at(
      Member member, List<Cause> causes, Piecewise worst, Extreme peak) {
    Scalar place = peak.place();
    boolean after = worst.at(place).compareTo(peak.value()) == 0;
    return new DangerousSection(
        member,
        place,
        causes.stream()
            .map(
                cause ->
                    new Part(
                        cause.action,
                        valueAt(cause.law, place, after),
                        valueAt(cause.resistance, place, after)))
            .toList(),
        peak.value());
  }

  private static Scalar valueAt(Piecewise law, Scalar place, boolean after) {
    return law.stretches().stream()
        .filter(stretch -> !after && stretch.to().compareTo(place) == 0)
        .findFirst()
        .map(Stretch::last)
        .orElseGet(() -> law.at(place));
  }

  private static Optional<Cause> cause(
      Member member, Quantity action, Evaluator evaluator, Response response) {
    Piecewise law = response.law(member, action);
    if (law.isZero()) {
      return Optional.empty();
    }
    String key = action == Quantity.N ? "A" : "W";
    Expr resistance = member.section().property(key).orElseThrow(() -> lacking(member, key));
    return Optional.of(
        new Cause(
            action,
            law,
            law.times(evaluator.function(Expr.of(1).over(resistance), member)),
            evaluator.function(resistance, member)));
  }

  private static Refusal lacking(Member member, String property) {
    String section = member.section().name();
    Text cure =
        MESSAGES.text(
            section.isEmpty() ? "give.member" : "give.section",
            MESSAGES.text("needed." + property),
            section);
    return Refusal.badInput(
        "missing-property",
        MESSAGES.text("lacks." + property, member.name(), cure).toString(),
        member.source());
  }

  /** The greatest share of the allowable stress, which a member without stress need not have. */
  Scalar utilisation(Evaluator evaluator) {
    if (parts.isEmpty()) {
      return stress;
    }
    Expr allowable =
        member.section().property("allowable").orElseThrow(() -> lacking(member, "allowable"));
    if (evaluator.dependsOnS(allowable)) {
      throw Refusal.badInput(
          "misplaced-s",
          MESSAGES.text("allowable.varies", member.name()).toString(),
          member.source());
    }
    return stress.over(evaluator.scalar(allowable));
  }
}
