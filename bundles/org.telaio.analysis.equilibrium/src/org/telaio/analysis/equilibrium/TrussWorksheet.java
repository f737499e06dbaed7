package org.telaio.analysis.equilibrium;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.freebody.FreeBodies;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;

/** Writes a truss's solution: idle bars, the joints or sections, and what each bar carries. */
final class TrussWorksheet {
  /** Beyond this many bars, a table of them all and their picture help nobody. */
  private static final int MOST_LISTED = 60;

  private static final int MOST_SIGHTINGS = 12;

  private final Messages messages = Preamble.MESSAGES;
  private final Request request;
  private final FreeBodies bodies;
  private final List<Member> wanted;
  private final Worksheet.Builder sheet;

  /** With no bar asked for, all are wanted. */
  TrussWorksheet(Request request, FreeBodies bodies, List<Member> asked) {
    this.request = request;
    this.bodies = bodies;
    this.wanted = asked.isEmpty() ? bodies.links() : asked;
    this.sheet = Preamble.of(request, bodies);
  }

  Worksheet build() {
    boolean bySections = request.words("method").contains("sections");
    boolean loaded =
        request.loading().parts().stream()
            .flatMap(part -> part.loads().stream())
            .anyMatch(Load::isForce);
    // A section needs no bar but those that it cuts, so a few of them are found without the rules.
    boolean spotting = loaded && !(bySections && wanted.size() < bodies.links().size());
    List<Member> idle = spotting ? idleBars() : List.of();
    sheet.heading(messages.text(bySections ? "sections" : "joints"));
    bodies.writeLinks(sheet, wanted, idle, bySections);
    if (loaded) {
      sheet.heading(messages.text("forces"));
      table();
      if (bodies.links().size() <= MOST_LISTED) {
        picture();
      }
    }
    Aftermath.write(sheet, request);
    return sheet.build();
  }

  private List<Member> idleBars() {
    List<IdleBars.Sighting> sightings = IdleBars.of(request.evaluator(), request.loading());
    List<Member> idle = sightings.stream().flatMap(sighting -> sighting.bars().stream()).toList();
    if (!idle.isEmpty()) {
      sheet.heading(messages.text("idle"));
    }
    for (IdleBars.Sighting sighting :
        sightings.subList(0, Math.min(sightings.size(), MOST_SIGHTINGS))) {
      sheet.sentence(
          messages.text(
              "rule." + sighting.rule(), sighting.joint().name(), names(sighting.bars())));
    }
    if (sightings.size() > MOST_SIGHTINGS) {
      sheet.sentence(
          messages.text(
              "idle.more",
              names(
                  sightings.stream()
                      .skip(MOST_SIGHTINGS)
                      .flatMap(each -> each.bars().stream())
                      .toList())));
    }
    return idle;
  }

  private static String names(List<Member> bars) {
    return Phrasebook.all(bars.stream().map(Member::name).toList());
  }

  private Scalar force(Member bar) {
    return bodies.forces().at(bar, Quantity.N, request.evaluator().field().zero()).simplified();
  }

  /** Bars with one force share a row, from the greatest tension down. */
  private void table() {
    List<Member> sorted =
        wanted.stream()
            .sorted(Comparator.comparingDouble(bar -> -force(bar).doubleValue()))
            .toList();
    boolean all = sorted.size() <= MOST_LISTED;
    List<List<Member>> groups = new ArrayList<>();
    for (Member bar : all ? sorted : List.of(sorted.get(0), sorted.get(sorted.size() - 1))) {
      groups.stream()
          .filter(group -> force(group.get(0)).minus(force(bar)).isZero())
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(bar), () -> groups.add(new ArrayList<>(List.of(bar))));
    }
    List<List<Text>> rows = new ArrayList<>();
    for (List<Member> group : groups) {
      Scalar force = force(group.get(0));
      rows.add(
          List.of(
              Text.of(group.stream().map(Member::name).collect(Collectors.joining(", "))),
              Magnitude.FORCE.of(force, request.frame()),
              messages.text(
                  force.signum() > 0 ? "tie" : force.signum() < 0 ? "strut" : "idle.bar")));
    }
    sheet.add(
        new Step.Table(
            all ? Text.EMPTY : messages.text("extremes", wanted.size()),
            List.of(messages.text("bars"), Text.of(Expr.name("N")), messages.text("kind")),
            rows));
  }

  private void picture() {
    sheet.add(
        new Step.Figure(
            messages.text("picture"),
            request.evaluator(),
            request.loading(),
            Optional.empty(),
            Set.of(Show.LOADS),
            wanted.stream()
                .<Overlay>map(
                    bar ->
                        new Overlay.Effort(
                            bar,
                            force(bar).signum(),
                            Text.of(new Expr.Decimal(force(bar).doubleValue()))))
                .toList()));
  }
}
