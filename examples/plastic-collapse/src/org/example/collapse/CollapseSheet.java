package org.example.collapse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Member;

/** The worked solution. It is only data: Telaio typesets it, draws it and exports it. */
record CollapseSheet(Request request, Moments moments, Collapse collapse) {
  private static final Messages WORDS = Messages.beside(CollapseSheet.class);
  private static final Expr FACTOR = Expr.name("λ_c");
  private static final Expr MP = Expr.name("M_p");
  private static final Expr THETA = Expr.name("θ");
  private static final Expr PLASTIC_WORK = Expr.name("W_p");
  private static final Expr LOAD_WORK = Expr.name("W_e");

  Worksheet write() {
    Worksheet.Builder sheet = Worksheet.builder();
    sheet.heading(WORDS.text("assumptions")).sentence(WORDS.text("rigid-plastic", MP));
    if (!moments.unyielding().isEmpty()) {
      sheet.sentence(
          WORDS.text(
              "unyielding",
              MP,
              moments.unyielding().stream().map(Member::name).collect(Collectors.joining(", "))));
    }

    Expr factor = new Expr.Decimal(collapse.factor());
    sheet
        .heading(WORDS.text("static"))
        .sentence(WORDS.text("programme", MP, moments.selfStresses()));
    sheet.equation(FACTOR, factor);
    sheet.add(figure("moments", Optional.of(moments.sum(collapse.weights())), Show.M, List.of()));
    sheet.sentence(WORDS.text("not-unique"));

    double work =
        collapse.hinges().stream().mapToDouble(hinge -> hinge.moment() * hinge.rotation()).sum();
    sheet.heading(WORDS.text("mechanism"));
    sheet.add(figure("hinges", Optional.empty(), Show.LOADS, overlays())).add(table());
    sheet.sentence(WORDS.text("work", PLASTIC_WORK, LOAD_WORK));
    Expr ratio = new Expr.Decimal(work).over(new Expr.Decimal(work / collapse.factor()));
    sheet.equation(FACTOR, PLASTIC_WORK.over(LOAD_WORK), ratio, factor);
    return sheet.build();
  }

  private Step figure(
      String caption, Optional<Response> response, Show shown, List<Overlay> overlays) {
    return new Step.Figure(
        WORDS.text(caption),
        request.evaluator(),
        request.loading(),
        response,
        Set.of(shown),
        overlays);
  }

  private List<Overlay> overlays() {
    List<Overlay> overlays = new ArrayList<>();
    for (Collapse.Hinge hinge : collapse.hinges()) {
      overlays.add(
          new Overlay.Spot(hinge.point(request.evaluator()), Text.of(overlays.size() + 1)));
    }
    Response motion = moments.motion(collapse.hinges());
    try {
      for (Member member : request.frame().members()) {
        motion.law(member, Quantity.UX);
        motion.law(member, Quantity.UY);
      }
      overlays.add(new Overlay.Motion(motion, false));
      return overlays;
    } catch (Refusal undetermined) {
      // A beam on rollers can also drift, so the mechanism has no one shape to show.
      return overlays;
    }
  }

  private Step table() {
    Evaluator evaluator = request.evaluator();
    List<List<Text>> rows = new ArrayList<>();
    for (Collapse.Hinge hinge : collapse.hinges()) {
      rows.add(
          List.of(
              Text.of(rows.size() + 1),
              Text.of(hinge.member().name()),
              Text.of(hinge.distance(evaluator)),
              Text.of(new Expr.Decimal(hinge.moment())),
              Text.of(new Expr.Decimal(hinge.rotation())),
              Text.of(new Expr.Decimal(hinge.moment() * hinge.rotation()))));
    }
    Expr moment = Expr.name("M");
    return new Step.Table(
        WORDS.text("table"),
        List.of(
            WORDS.text("hinge"),
            WORDS.text("member"),
            Text.of(Expr.name("s")),
            Text.of(moment),
            Text.of(THETA),
            Text.of(moment.times(THETA))),
        rows);
  }
}
