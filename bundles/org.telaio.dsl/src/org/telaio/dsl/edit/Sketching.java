package org.telaio.dsl.edit;

import java.util.List;
import java.util.Optional;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.registry.AttachmentKind;
import org.telaio.dsl.load.Reference;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Member;

/** What each tool of the palette writes. */
final class Sketching {
  private static final String FIRST_SECTION = "section S EI = 10000, EA = 1000000";

  private Draft draft;
  private String lastNode = "";

  Sketching(Draft draft) {
    this.draft = draft;
  }

  Draft draft() {
    return draft;
  }

  String lastNode() {
    return lastNode;
  }

  void draw(PaletteTool tool, List<Spot> spots, String loadCase) {
    if (tool instanceof AttachmentTool attachment) {
      attach(attachment, spots.get(0));
    } else {
      drawOwn((Tool) tool, spots, loadCase);
    }
  }

  private void attach(AttachmentTool tool, Spot spot) {
    AttachmentKind kind = tool.kind();
    boolean onMember = !kind.atNodes() || kind.onMembers() && spot instanceof Spot.OnMember;
    String place = onMember ? " on " + member(spot, tool).name() : " at " + joint(spot, tool);
    add(kind.word() + place + " " + kind.keys().get(0).name() + " = 1");
  }

  private void drawOwn(Tool tool, List<Spot> spots, String loadCase) {
    Spot spot = spots.get(0);
    switch (tool) {
      case NODE -> node(spot);
      case BEAM, BAR, ARC, SPRING_MEMBER -> member(tool, spots);
      case FIXED, PIN, ROLLER, SLIDER, ROTATION_LOCK -> support(joint(spot, tool), tool.keyword());
      case SPRING -> add("spring at " + joint(spot, tool) + " ky = 1000");
      case OBLIQUE_SPRING -> add("spring at " + joint(spot, tool) + " k = 1000, angle = 45°");
      case HINGE -> add("hinge at " + joint(spot, tool));
      case RELEASE, SLIDE -> {
        Member member = member(spot, tool);
        add(
            "release "
                + member.name()
                + " at "
                + (((Spot.OnMember) spot).fraction() < 0.5 ? member.start() : member.end()).name()
                + (tool == Tool.SLIDE ? " slide angle 45°" : " moment"));
      }
      case FORCE -> load(loadCase, "force " + place(spot, tool) + " fy = -10");
      case OBLIQUE_FORCE -> load(loadCase, "force " + place(spot, tool) + " f = 10, angle = -60°");
      case COUPLE -> load(loadCase, "couple " + place(spot, tool) + " m = 10");
      case LOAD -> {
        Axis axis = draft.evaluator().axis(member(spot, tool));
        load(
            loadCase,
            "load on "
                + member(spot, tool).name()
                + (axis.tangentAt(axis.extent().over(2)).x().isZero() ? " qx = 5" : " qy = -5"));
      }
      case TEMPERATURE -> heat(member(spot, tool), loadCase);
      case SETTLEMENT -> load(loadCase, "settlement at " + joint(spot, tool) + " uy = -0.01");
    }
  }

  private void add(String statement) {
    draft = draft.with(List.of(draft.adding(statement)));
  }

  private void load(String loadCase, String statement) {
    draft = draft.with(List.of(draft.addingLoad(loadCase, statement)));
  }

  private static Refusal missed(PaletteTool tool) {
    return Draft.refused(tool.title() + ": " + tool.hint());
  }

  private Member member(Spot spot, PaletteTool tool) {
    return (spot instanceof Spot.OnMember on
            ? draft.frame().member(on.name())
            : Optional.<Member>empty())
        .orElseThrow(() -> missed(tool));
  }

  private String joint(Spot spot, PaletteTool tool) {
    if (spot instanceof Spot.Free) {
      throw missed(tool);
    }
    return node(spot);
  }

  private String place(Spot spot, Tool tool) {
    if (spot instanceof Spot.OnMember on) {
      double s = draft.distance(member(spot, tool), on.fraction());
      return "on " + on.name() + " at " + Printer.SYNTAX.withDigits(4).print(new Expr.Decimal(s));
    }
    return "at " + joint(spot, tool);
  }

  /** The node at a spot, made if need be. */
  String node(Spot spot) {
    lastNode = spot instanceof Spot.AtNode at ? at.name() : draft.freeNodeName(List.of());
    if (spot instanceof Spot.Free free) {
      add(
          "node "
              + lastNode
              + " ("
              + WrittenSum.number(free.x())
              + ", "
              + WrittenSum.number(free.y())
              + ")");
    } else if (spot instanceof Spot.OnMember on) {
      draft = Splitting.split(draft, member(spot, Tool.NODE), on.fraction(), lastNode);
    }
    return lastNode;
  }

  private void member(Tool tool, List<Spot> spots) {
    Spot last = spots.get(spots.size() - 1);
    if (spots.get(0).equals(last)
        || spots.get(0) instanceof Spot.OnMember one
            && last instanceof Spot.OnMember other
            && one.name().equals(other.name())) {
      throw Draft.refused("A member needs two different ends, not both on one member.");
    }
    if (tool == Tool.ARC && !(spots.get(1) instanceof Spot.Free)) {
      throw Draft.refused(
          "The second click of an arc is a point on it, away from nodes and members.");
    }
    String from = node(spots.get(0));
    String to = node(last);
    if (tool == Tool.SPRING_MEMBER) {
      add("spring " + draft.freeMemberName(from, to) + " from " + from + " to " + to + " k = 1000");
      return;
    }
    Optional<String> section =
        draft.frame().members().stream()
            .map(member -> member.section().name())
            .filter(name -> !name.isEmpty())
            .reduce((earlier, later) -> later)
            .or(
                () ->
                    draft.navigation().references().stream()
                        .filter(each -> each.kind() == Reference.Kind.SECTION)
                        .map(Reference::name)
                        .findFirst());
    if (section.isEmpty()) {
      add(FIRST_SECTION);
    }
    String shape =
        tool == Tool.ARC && spots.get(1) instanceof Spot.Free through
            ? " arc through ("
                + WrittenSum.number(through.x())
                + ", "
                + WrittenSum.number(through.y())
                + ")"
            : "";
    add(
        (tool == Tool.BAR ? "bar " : "beam ")
            + draft.freeMemberName(from, to)
            + " from "
            + from
            + " to "
            + to
            + shape
            + " with "
            + section.orElse("S"));
  }

  /** A second support replaces the first, and keeps its angle. */
  private void support(String node, String kind) {
    draft
        .frame()
        .supportAt(draft.frame().node(node).orElseThrow())
        .map(old -> draft.at(old.source()))
        .ifPresentOrElse(
            old -> {
              Slot word = draft.slot(old, "kind").orElseThrow();
              draft = draft.with(List.of(word.change().apply(kind)));
            },
            () -> add("support " + node + " " + kind));
  }

  private void heat(Member member, String loadCase) {
    if (member.section().property("alpha").isEmpty()) {
      draft
          .declaration(Reference.Kind.SECTION, member.section().name())
          .flatMap(section -> draft.slot(section, "alpha"))
          .ifPresent(alpha -> draft = draft.with(List.of(alpha.change().apply("1.2e-5"))));
    }
    load(loadCase, "temperature on " + member.name() + " uniform = 20");
  }
}
