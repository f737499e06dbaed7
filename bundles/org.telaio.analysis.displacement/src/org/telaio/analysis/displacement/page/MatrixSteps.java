package org.telaio.analysis.displacement.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.displacement.matrix.DirectStiffness;
import org.telaio.analysis.displacement.matrix.StiffnessSystem;
import org.telaio.analysis.displacement.solution.JointEquilibrium;
import org.telaio.analysis.displacement.solution.JointMotion;
import org.telaio.analysis.displacement.solution.SparseVectors;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.system.Freedoms;

/** The direct stiffness version: the parts' matrices, their sum, the constraints, the solution. */
final class MatrixSteps {
  private static final int MOST_PARTS = 12;
  private static final int MOST_ROWS = 12;

  /** Beyond this, the matrices are not even worked out. */
  static final int MOST_MEMBERS = 30;

  private final MethodPage page;
  private final JointEquilibrium method;
  private final Freedoms freedoms;
  private final DirectStiffness matrices;

  MatrixSteps(MethodPage page, JointEquilibrium method) {
    this.page = page;
    this.method = method;
    this.freedoms = method.freedoms();
    this.matrices = new DirectStiffness(method, page.request.loading());
  }

  void write() {
    page.heading("matrix.parts");
    page.say("matrix.rule", matrix("e"), vector("e"), displacements(""));
    if (matrices.parts().size() > MOST_PARTS) {
      page.say("matrix.many", MOST_PARTS);
    } else {
      page.sheet.working(this::parts);
    }
    page.heading("matrix.assembly");
    List<Text> held = new ArrayList<>();
    matrices.supported().forEach((dof, value) -> held.add(Text.of(name(dof), " = ", value)));
    List<Text> sentences = new ArrayList<>(List.of(MethodPage.text("matrix.sum")));
    if (!held.isEmpty()) {
      boolean settles = !matrices.supported().values().stream().allMatch(Scalar::isZero);
      sentences.add(
          MethodPage.text(settles ? "matrix.settled" : "matrix.held", MethodPage.listed(held)));
    }
    page.paragraph(sentences);
    system(matrices.assembled(), "");
    String mark = matrices.tied().isEmpty() ? "" : "r";
    if (!mark.isEmpty()) {
      constraints(mark);
    }
    solution(mark);
  }

  private Expr matrix(String subscript) {
    return page.letters.of(subscript, "K", "S", "A");
  }

  private Expr vector(String subscript) {
    return page.letters.of(subscript, "f", "p", "b");
  }

  private Expr displacements(String subscript) {
    return page.letters.of(subscript, "u", "d", "x");
  }

  private Expr name(int dof) {
    return JointMotion.of(freedoms.place(dof)).query();
  }

  private void parts() {
    int springs = 0;
    for (DirectStiffness.Part part : matrices.parts()) {
      if (part.member().isEmpty()) {
        page.say("matrix.spring", ++springs, part.node().name());
      }
      system(part.system(), part.member().map(Member::name).orElse(Integer.toString(springs)));
    }
  }

  private void system(StiffnessSystem system, String subscript) {
    if (system.dofs().size() > MOST_ROWS) {
      page.say("matrix.wide", matrix(subscript), system.dofs().size(), MOST_ROWS);
      return;
    }
    List<Integer> places = IntStream.range(0, system.dofs().size()).boxed().toList();
    Function<Integer, Text> label = i -> Text.of(name(system.dofs().get(i)));
    List<Integer> stiff =
        places.stream().filter(i -> !system.matrix().get(i).get(i).isZero()).toList();
    if (!stiff.isEmpty()) {
      List<Text> labels = stiff.stream().map(label).toList();
      page.sheet.add(
          new Step.Matrix(
              matrix(subscript),
              labels,
              labels,
              stiff.stream()
                  .map(
                      i -> stiff.stream().map(j -> system.matrix().get(i).get(j).toExpr()).toList())
                  .toList()));
    }
    if (!system.loads().stream().allMatch(Scalar::isZero)) {
      page.sheet.add(
          new Step.Matrix(
              vector(subscript),
              places.stream().map(label).toList(),
              List.of(Text.EMPTY),
              system.loads().stream().map(load -> List.of(load.toExpr())).toList()));
    }
  }

  private void constraints(String mark) {
    page.heading("matrix.constraints");
    List<Text> ties = new ArrayList<>();
    int one = freedoms.count();
    matrices
        .tied()
        .forEach(
            (dof, row) -> {
              Expr others =
                  MethodPage.combination(SparseVectors.part(row, j -> j < one), this::name);
              Expr imposed = SparseVectors.entry(row, one, freedoms.evaluator().field()).toExpr();
              ties.add(Text.of(name(dof), " = ", Terms.sum(List.of(others, imposed))));
            });
    page.say("matrix.tied", MethodPage.listed(ties), matrix(mark), vector(mark));
    system(matrices.reduced(), mark);
  }

  private void solution(String mark) {
    List<Integer> dofs = matrices.reduced().dofs();
    page.heading("solution");
    if (dofs.isEmpty()) {
      page.say("matrix.none");
      return;
    }
    page.say("matrix.solve", Text.of(matrix(mark).times(displacements(mark)), " = ", vector(mark)));
    for (int dof : dofs.subList(0, Math.min(dofs.size(), ClosingSteps.MOST_LISTED))) {
      JointMotion motion = JointMotion.of(freedoms.place(dof));
      page.sheet.result(
          Magnitude.of(motion.quantity()),
          method.choice().isMovedByMechanism(motion) ? MethodPage.text("open") : Text.EMPTY,
          name(dof),
          method.solution().displacements()[dof].toExpr());
    }
    if (dofs.size() > ClosingSteps.MOST_LISTED) {
      page.say("solution.more", dofs.size() - ClosingSteps.MOST_LISTED);
    }
  }
}
