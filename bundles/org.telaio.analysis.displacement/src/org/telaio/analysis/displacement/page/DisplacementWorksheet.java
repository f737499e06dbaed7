package org.telaio.analysis.displacement.page;

import java.util.List;
import org.telaio.analysis.Request;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.displacement.solution.JointEquilibrium;
import org.telaio.mechanics.frame.Member;

/** Writes the worked solution of the displacement method. */
public final class DisplacementWorksheet {
  /** Nobody follows by hand a frame with more unknowns or members than these. */
  private static final int MOST_UNKNOWNS = 9;

  private static final int MOST_MEMBERS = 20;

  private final MethodPage page;
  private final JointEquilibrium method;
  private final ClosingSteps closing;
  private final List<Member> members;

  public DisplacementWorksheet(Request request, JointEquilibrium method) {
    this.page = new MethodPage(request);
    this.method = method;
    this.closing = new ClosingSteps(page, method);
    this.members = request.frame().members();
  }

  public Worksheet build() {
    List<String> shown = page.request.words("show");
    boolean cross = shown.contains("cross");
    boolean matrix = shown.contains("matrix") && members.size() <= MatrixSteps.MOST_MEMBERS;
    int count = method.choice().unknowns().size();
    if (cross || !matrix) {
      if (count <= MOST_UNKNOWNS && members.size() <= MOST_MEMBERS) {
        byHand(cross);
      } else {
        page.heading("solution");
        page.say("large", count, members.size(), MOST_UNKNOWNS, MOST_MEMBERS);
        closing.unknowns();
      }
    }
    if (matrix) {
      new MatrixSteps(page, method).write();
    } else if (shown.contains("matrix")) {
      page.say("matrix.large", MatrixSteps.MOST_MEMBERS);
    }
    closing.diagrams();
    closing.check();
    return page.sheet.build();
  }

  private void byHand(boolean cross) {
    FrameStages stages = new FrameStages(method);
    List<HeldMember> held =
        members.stream().map(each -> HeldMember.of(each, stages, page.request.ignored())).toList();
    List<EndAction> actions = EndActions.of(stages);
    new UnknownSteps(page, stages, held).write();
    new LockingSteps(page, stages, held, actions).write();
    if (stages.count() > 0) {
      new BalanceSteps(page, stages, actions).write();
      page.heading("solution");
      closing.unknowns();
    }
    closing.superposition(actions);
    if (cross) {
      new CrossSteps(page, stages, actions).write();
    }
  }
}
