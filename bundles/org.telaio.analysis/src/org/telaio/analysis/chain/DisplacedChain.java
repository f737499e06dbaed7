package org.telaio.analysis.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Request;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.worksheet.MechanismPicture;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Centre;
import org.telaio.mechanics.rigid.Linkage;

/**
 * How a determinate structure follows its settlements: as a chain of rigid bodies, with no strain.
 */
public final class DisplacedChain {
  private static final int MOST_MEMBERS = 60;
  private static final int MOST_BODIES = 8;

  private DisplacedChain() {}

  /** Adds nothing unless the loading has settlements and the frame is determinate. */
  public static void write(Worksheet.Builder sheet, Request request) {
    Loading whole = request.loading();
    Loading ground =
        new Loading(
            "",
            whole.parts().stream()
                .map(
                    part ->
                        new Loading.Part(
                            part.loadCase(),
                            part.factor(),
                            part.loads().stream()
                                .filter(Load.Settlement.class::isInstance)
                                .toList()))
                .toList());
    if (ground.parts().stream().allMatch(part -> part.loads().isEmpty())
        || request.frame().members().size() > MOST_MEMBERS) {
      return;
    }
    Linkage linkage = new Linkage(request.evaluator());
    if (linkage.lability() > 0 || linkage.redundancy() > 0) {
      return;
    }
    Evaluator evaluator = request.evaluator();
    Response motion = request.statics(ground);
    List<Overlay> overlays = new ArrayList<>(new DegreeCount(linkage).groups());
    List<List<Text>> rows = new ArrayList<>();
    Pendulums pendulums = new Pendulums(linkage);
    boolean truss = linkage.bodies().stream().allMatch(pendulums::has);
    for (Body body :
        linkage.bodies().stream()
            .filter(each -> truss || !pendulums.has(each))
            .limit(MOST_BODIES)
            .toList()) {
      Member member = body.members().get(0);
      Function<Quantity, Scalar> atStart =
          quantity -> motion.at(member, quantity, evaluator.field().zero());
      Scalar turn = atStart.apply(Quantity.RZ);
      Vec shift = new Vec(atStart.apply(Quantity.UX), atStart.apply(Quantity.UY));
      Text movement =
          ChainWords.text(shift.isZero() ? "chain.still" : "chain.shift", shift.x(), shift.y());
      if (turn.signum() != 0) {
        Vec centre =
            evaluator
                .position(member.start())
                .plus(shift.normal().map(part -> part.over(turn)))
                .map(Scalar::simplified);
        overlays.add(new Overlay.Spot(centre, Text.of(MechanismPicture.centreName(body))));
        movement =
            ChainWords.text(
                "chain.turn",
                MechanismPicture.centreName(body),
                ChainWords.place(new Centre.Point(centre), evaluator));
      }
      rows.add(
          List.of(
              Text.of(body.number(), ": ", ChainWords.members(body.members())),
              movement,
              Magnitude.ROTATION.of(turn, request.frame())));
    }
    overlays.add(new Overlay.Motion(motion, true));
    sheet
        .heading(ChainWords.text("chain"))
        .add(
            new Step.Figure(
                ChainWords.text("chain.figure"),
                evaluator,
                ground,
                Optional.empty(),
                Set.of(),
                overlays))
        .sentence(ChainWords.text("chain.intro"))
        .add(
            new Step.Table(
                Text.EMPTY,
                Stream.of("body", "motion", "rotation")
                    .map(key -> ChainWords.text("column." + key))
                    .toList(),
                rows));
  }
}
