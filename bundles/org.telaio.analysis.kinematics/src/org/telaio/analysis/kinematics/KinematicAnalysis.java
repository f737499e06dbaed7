package org.telaio.analysis.kinematics;

import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Field;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Arguments;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Centre;
import org.telaio.mechanics.rigid.Linkage;
import org.telaio.mechanics.rigid.Mechanism;

/**
 * Kinematic analysis: the frame as rigid bodies, the rank of their constraints, and the mechanisms
 * that are left. Only the verdict is worked out at once, since the workbench asks at every
 * keystroke.
 */
public final class KinematicAnalysis implements Analysis {
  @Override
  public Result run(Request request) {
    Linkage linkage = new Linkage(request.evaluator());
    Field field = request.evaluator().field();
    List<String> named = request.words("poles");
    List<Node> poles = Poles.of(linkage, named);
    Optional<Closeness.Finding> near = Closeness.of(linkage);
    Text verdict = KinematicWords.verdict(linkage);
    Result.Builder result =
        Result.builder()
            .headline(near.isPresent() ? KinematicWords.text("verdict.near", verdict) : verdict)
            .value("lability", field.of(linkage.lability()))
            .value("redundancy", field.of(linkage.redundancy()))
            .value("bodies", field.of(linkage.bodies().size()))
            .value("critical", arguments -> CriticalValue.of(linkage, arguments.word(0)))
            .part(
                "mode",
                arguments ->
                    Result.builder()
                        .quantities(mechanism(linkage, arguments.integer(0)).displacements())
                        .build())
            .part("centre", arguments -> centre(mechanism(linkage, 1), arguments))
            .worksheet(
                () -> new KinematicWorksheet(linkage, poles, !named.isEmpty(), near).build());
    near.ifPresent(
        finding ->
            result.remark(
                Diagnostic.warning(
                    "near-mechanism",
                    KinematicWords.closeness(finding, request.frame()).toString(),
                    finding.node().source())));
    return result.build();
  }

  private static Mechanism mechanism(Linkage linkage, int number) {
    if (number < 1 || number > linkage.lability()) {
      Text message =
          linkage.lability() == 0
              ? KinematicWords.text("mode.none")
              : KinematicWords.counted("mode.beyond", linkage.lability(), number);
      throw Refusal.unsolvable("no-such-mode", message.toString(), Source.NONE);
    }
    return linkage.mechanism(number - 1);
  }

  private static Result centre(Mechanism mechanism, Arguments arguments) {
    Linkage linkage = mechanism.linkage();
    Body body = linkage.bodyOf(arguments.member(0));
    boolean relative = arguments.count() > 1;
    Centre centre =
        relative
            ? mechanism.centre(body, linkage.bodyOf(arguments.member(1)))
            : mechanism.centre(body);
    String state =
        centre instanceof Centre.Point
            ? "point"
            : centre instanceof Centre.AtInfinity ? "infinite" : "none";
    Refusal lacking =
        Refusal.unsolvable(
            "no-such-centre",
            KinematicWords.plain(
                (relative ? "relative." : "absolute.") + state,
                arguments.word(0),
                relative ? arguments.word(1) : ""),
            Source.NONE);
    Result.Builder result = Result.builder();
    for (String name : List.of("x", "y", "angle")) {
      result.value(
          name,
          none -> {
            throw lacking;
          });
    }
    if (centre instanceof Centre.Point point) {
      result.value("x", point.at().x()).value("y", point.at().y());
    } else if (centre instanceof Centre.AtInfinity far) {
      result.value("angle", none -> far.angle());
    }
    return result.build();
  }
}
