package org.telaio.analysis.kinematics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Text;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.rigid.Constraint;
import org.telaio.mechanics.rigid.Linkage;

/** The plug-in's wording. */
final class KinematicWords {
  private static final Messages MESSAGES = Messages.beside(KinematicWords.class);

  private KinematicWords() {}

  static Text text(String key, Object... arguments) {
    return MESSAGES.text(key, arguments);
  }

  static String plain(String key, Object... arguments) {
    return text(key, arguments).toString();
  }

  static Text counted(String key, int count, Object... others) {
    return MESSAGES.counted(key, count, others);
  }

  /** "A, B and C", cut short when long. */
  static String names(Stream<String> names) {
    return Phrasebook.all(names.toList());
  }

  static String members(List<Member> members) {
    return names(members.stream().map(Member::name));
  }

  static Text joined(List<Text> items, String conjunction) {
    return MESSAGES.joined(items, conjunction);
  }

  static Text verdict(Linkage linkage) {
    Text redundant = counted("verdict.redundant", linkage.redundancy());
    Text mechanism = counted("verdict.mechanism", linkage.lability());
    if (linkage.lability() == 0) {
      return linkage.redundancy() == 0 ? text("verdict.determinate") : redundant;
    }
    return linkage.redundancy() == 0
        ? mechanism
        : counted("verdict.both", linkage.redundancy(), mechanism);
  }

  static Text closeness(Closeness.Finding finding, Frame frame) {
    boolean slides =
        frame.joints().supports().stream()
                .anyMatch(support -> support.kind().heldTranslations() == 1)
            || frame.joints().releases().stream()
                .anyMatch(release -> release.kind() != Release.Kind.MOMENT);
    // Below this the measure is lost in rounding.
    double floor = 1e-9;
    Expr share =
        new Expr.Decimal(
            BigDecimal.valueOf(Math.max(floor, finding.distance()))
                .round(new MathContext(1))
                .doubleValue());
    return text(
        "near",
        finding.node().name(),
        text(finding.distance() < floor ? "near.below" : "near.about", share),
        slides ? text("near.turning") : "");
  }

  /** What imposes a constraint, such as "roller at C". */
  static Text origin(Constraint constraint, Frame frame) {
    String kind =
        constraint.kind() == Constraint.Kind.SUPPORT
            ? frame.supportAt(constraint.node()).orElseThrow().kind().name()
            : constraint.kind().name();
    return text("origin." + kind, constraint.node().name());
  }
}
