package org.telaio.analysis.kinematics;

import java.util.ArrayList;
import java.util.List;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.worksheet.MechanismPicture;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Centre;
import org.telaio.mechanics.rigid.Linkage;
import org.telaio.mechanics.rigid.Mechanism;

/** One mechanism's displacements and centres of rotation, as tables. */
final class MechanismTables {
  private final Mechanism mechanism;
  private final Linkage linkage;
  private final Frame frame;
  private final DisplacementSymbols symbols;

  MechanismTables(Mechanism mechanism, DisplacementSymbols symbols) {
    this.mechanism = mechanism;
    this.linkage = mechanism.linkage();
    this.frame = linkage.evaluator().frame();
    this.symbols = symbols;
  }

  /** A node where bodies slide past each other gets a line for each. */
  List<Step> displacements() {
    List<List<Text>> rows = new ArrayList<>();
    for (Node node : frame.nodes()) {
      List<Body> bodies =
          frame.membersAt(node).stream()
              .map(m -> linkage.bodyOf(m).index())
              .distinct()
              .sorted()
              .map(linkage.bodies()::get)
              .toList();
      List<Vec> shifts = bodies.stream().map(body -> mechanism.displacement(body, node)).toList();
      boolean together = shifts.stream().allMatch(shift -> shift.minus(shifts.get(0)).isZero());
      for (int i = 0; i < Math.min(bodies.size(), together ? 1 : bodies.size()); i++) {
        Text place =
            together
                ? Text.of(node.name())
                : KinematicWords.text("side", node.name(), bodies.get(i).number());
        rows.add(List.of(place, Text.of(shifts.get(i).x()), Text.of(shifts.get(i).y())));
      }
    }
    return List.of(
        new Step.Table(
            KinematicWords.text("displacements"),
            List.of(
                KinematicWords.text("column.node"),
                Text.of(symbols.plain(0)),
                Text.of(symbols.plain(1))),
            rows));
  }

  List<Step> centres(boolean withRelatives) {
    List<Step> steps = new ArrayList<>();
    List<List<Text>> rows = new ArrayList<>();
    for (Mechanism.Part part : mechanism.parts()) {
      Body body = part.first();
      rows.add(
          List.of(
              Text.of(
                  KinematicWords.names(
                      part.bodies().stream().map(each -> Integer.toString(each.number())))),
              Text.of(KinematicWords.members(part.members())),
              Text.of(mechanism.rotation(body)),
              part.still()
                  ? KinematicWords.text("centre.still")
                  : place(MechanismPicture.centreName(body), mechanism.centre(body))));
    }
    steps.add(
        new Step.Table(
            KinematicWords.text("centres"),
            List.of(
                KinematicWords.text("column.body"),
                KinematicWords.text("column.members"),
                Text.of(symbols.plain(2)),
                KinematicWords.text("column.centre")),
            rows));
    if (mechanism.parts().stream().anyMatch(part -> !part.still() && part.bodies().size() > 1)) {
      steps.add(new Step.Sentence(KinematicWords.text("centres.parts")));
    }
    List<MechanismPicture.Pair> pairs =
        new MechanismPicture(mechanism)
            .pairs().stream()
                .filter(
                    pair ->
                        withRelatives
                            && !(mechanism.centre(pair.one(), pair.other()) instanceof Centre.None))
                .toList();
    if (!pairs.isEmpty()) {
      steps.add(
          new Step.Table(
              KinematicWords.text("relatives"),
              List.of(
                  KinematicWords.text("column.bodies"),
                  KinematicWords.text("column.centre"),
                  KinematicWords.text("column.aligned")),
              pairs.stream().map(this::relative).toList()));
      steps.add(new Step.Sentence(KinematicWords.text("theorem.first")));
    }
    if (pairs.size() == 3
        && mechanism.parts().stream().filter(part -> !part.still()).count() == 3) {
      steps.add(
          new Step.Sentence(
              KinematicWords.text(
                  "theorem.second",
                  KinematicWords.joined(
                      pairs.stream().map(pair -> Text.of(name(pair))).toList(), "and"))));
    }
    return steps;
  }

  private static Expr name(MechanismPicture.Pair pair) {
    return MechanismPicture.centreName(pair.one(), pair.other());
  }

  private List<Text> relative(MechanismPicture.Pair pair) {
    return List.of(
        KinematicWords.joined(
            List.of(Text.of(pair.one().number()), Text.of(pair.other().number())), "and"),
        place(name(pair), mechanism.centre(pair.one(), pair.other())),
        KinematicWords.joined(
            List.of(
                Text.of(MechanismPicture.centreName(pair.one())),
                Text.of(MechanismPicture.centreName(pair.other()))),
            "and"));
  }

  private Text place(Expr name, Centre centre) {
    if (centre instanceof Centre.AtInfinity far) {
      Vec direction = far.direction();
      return KinematicWords.text(
          direction.x().isZero()
              ? "centre.vertical"
              : direction.y().isZero() ? "centre.horizontal" : "centre.sloping",
          name,
          direction.y());
    }
    Vec point = ((Centre.Point) centre).at();
    return frame.nodes().stream()
        .filter(node -> linkage.evaluator().position(node).minus(point).isZero())
        .findFirst()
        .map(node -> KinematicWords.text("centre.node", name, node.name()))
        .orElseGet(() -> KinematicWords.text("centre.point", name, point.x(), point.y()));
  }
}
