package org.telaio.analysis.virtualwork.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Text;
import org.telaio.analysis.chain.Alignments;
import org.telaio.analysis.worksheet.Letters;
import org.telaio.analysis.worksheet.MechanismPicture;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Centre;
import org.telaio.mechanics.rigid.Mechanism;

/** A mechanism's centres, rotations and displacements, as multiples of its coordinate. */
public record BodyTables(Mechanism mechanism) {
  private Body leading() {
    return mechanism.linkage().bodyOf(mechanism.coordinate().member());
  }

  /** The name of the mechanism's coordinate. */
  public Expr symbol() {
    Frame frame = mechanism.linkage().evaluator().frame();
    return mechanism.coordinate().quantity() == Quantity.RZ
        ? Expr.name(Letters.free(frame, "phi", "theta", "psi") + leading().number())
        : shift(frame);
  }

  /** The name of a coordinate that is no rotation. */
  public static Expr shift(Frame frame) {
    return Expr.name(Letters.free(frame, "delta", "xi", "eta", "zeta"));
  }

  private static Text members(Mechanism.Part part) {
    return Text.of(Phrasebook.all(part.members().stream().map(Member::name).toList()));
  }

  public void write(WorkPage page) {
    Optional<Alignments> centres = Alignments.of(mechanism.linkage());
    page.working(() -> centres.ifPresent(found -> found.steps().forEach(page::add)));
    page.say(
        "coordinate." + mechanism.coordinate().quantity(),
        symbol(),
        leading().number(),
        mechanism.coordinate().node().name());
    page.table(
        WorkPage.text("bodies.table"),
        WorkPage.row(
            WorkPage.text("body"),
            WorkPage.text("members"),
            WorkPage.text("centre"),
            WorkPage.text("rotation")),
        mechanism.parts().stream()
            .map(
                part ->
                    part.still()
                        ? WorkPage.row(WorkPage.text("still"), members(part), "", Expr.of(0))
                        : WorkPage.row(
                            part.first().number(),
                            members(part),
                            place(
                                MechanismPicture.centreName(part.first()),
                                mechanism.centre(part.first())),
                            Terms.scaled(mechanism.rotation(part.first()).toExpr(), symbol())))
            .toList());
    long moving = mechanism.parts().stream().filter(part -> !part.still()).count();
    if (centres.isEmpty() && moving > 1 && moving <= MechanismPicture.MOST_PARTS_WITH_CENTRES) {
      page.table(
          WorkPage.text("relatives.table"),
          WorkPage.row(WorkPage.text("centre"), WorkPage.text("aligned")),
          new MechanismPicture(mechanism)
              .pairs().stream()
                  .filter(
                      pair -> !(mechanism.centre(pair.one(), pair.other()) instanceof Centre.None))
                  .map(
                      pair ->
                          WorkPage.row(
                              place(
                                  MechanismPicture.centreName(pair.one(), pair.other()),
                                  mechanism.centre(pair.one(), pair.other())),
                              WorkPage.text(
                                  "both",
                                  MechanismPicture.centreName(pair.one()),
                                  MechanismPicture.centreName(pair.other()))))
                  .toList());
    }
    page.aside(WorkPage.text("shifts.table"), () -> shifts(page));
  }

  private void shifts(WorkPage page) {
    Evaluator evaluator = mechanism.linkage().evaluator();
    List<List<Text>> rows = new ArrayList<>();
    for (Node node : evaluator.frame().nodes()) {
      List<Body> here =
          evaluator.frame().membersAt(node).stream()
              .map(mechanism.linkage()::bodyOf)
              .distinct()
              .toList();
      boolean together =
          here.stream()
              .allMatch(
                  body ->
                      mechanism
                          .displacement(body, node)
                          .minus(mechanism.displacement(here.get(0), node))
                          .isZero());
      for (Body body : together ? here.stream().limit(1).toList() : here) {
        Vec shift = mechanism.displacement(body, node);
        rows.add(
            WorkPage.row(
                together ? Text.of(node.name()) : WorkPage.text("side", node.name(), body.number()),
                Terms.scaled(shift.x().toExpr(), symbol()),
                Terms.scaled(shift.y().toExpr(), symbol())));
      }
    }
    page.table(
        WorkPage.text("shifts.table"),
        WorkPage.row(WorkPage.text("node"), Expr.name("u_x"), Expr.name("u_y")),
        rows);
  }

  private Text place(Expr name, Centre centre) {
    if (centre instanceof Centre.AtInfinity far) {
      return WorkPage.text(
          far.direction().x().isZero()
              ? "centre.vertical"
              : far.direction().y().isZero() ? "centre.horizontal" : "centre.sloping",
          name,
          far.direction().y());
    }
    Evaluator evaluator = mechanism.linkage().evaluator();
    Vec point = ((Centre.Point) centre).at();
    return evaluator.frame().nodes().stream()
        .filter(node -> evaluator.position(node).minus(point).isZero())
        .findFirst()
        .map(node -> WorkPage.text("centre.node", name, node.name()))
        .orElseGet(() -> WorkPage.text("centre.point", name, point.x(), point.y()));
  }
}
