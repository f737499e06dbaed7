package org.telaio.analysis.kinematics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.exact.Role;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.Elimination;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.checks.Roles;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Value;
import org.telaio.mechanics.rigid.Linkage;

/** The part of the worksheet that says for which geometry the rank drops. */
final class ExceptionalGeometry {
  /** The workbench waits for the worksheet in numbers at every keystroke, but not for formulas. */
  private static final long EFFORT_IN_NUMBERS = 15_000;

  private static final long EFFORT_IN_FORMULAS = 60_000;

  private final Worksheet.Builder sheet;
  private final Linkage linkage;
  private final Tableau tableau;
  private final List<Step> steps = new ArrayList<>();

  ExceptionalGeometry(Worksheet.Builder sheet, Linkage linkage, Tableau tableau) {
    this.sheet = sheet;
    this.linkage = linkage;
    this.tableau = tableau;
  }

  void write() {
    int columns = tableau.unknowns().size();
    Field field = tableau.field();
    Elimination elimination = new Elimination(field.deciding(), tableau.matrix(), columns);
    boolean square = tableau.rows().size() == columns;
    if (square) {
      Scalar determinant =
          elimination.rank() < columns ? field.zero() : field.from(elimination.minor());
      say(KinematicWords.text("determinant"));
      steps.add(
          new Step.Equation(
              0, List.of(Expr.call("det", Expr.name("A")), determinant.toExpr()), Text.EMPTY));
    }
    if (field.isExact()) {
      if (!square) {
        say(KinematicWords.text("minors", elimination.rank()));
      }
      RankCondition.of(
              field, tableau.matrix(), columns, new Collapse(linkage.evaluator())::followsFrom)
          .ifPresentOrElse(
              condition -> describe(condition, elimination.rank()),
              () -> say(KinematicWords.text("drops.long")));
      if (!linkage.isGeneral()) {
        say(KinematicWords.text("drops.today"));
      }
    }
    criticalValues();
    if (!steps.isEmpty()) {
      sheet.heading(KinematicWords.text("exceptional"));
      steps.forEach(sheet::add);
    }
  }

  private void say(Text text) {
    steps.add(new Step.Sentence(text));
  }

  private void describe(RankCondition condition, int rank) {
    List<Text> any = condition.anyOf().stream().map(factor -> vanishing(List.of(factor))).toList();
    List<Text> all = condition.allOf().stream().map(ExceptionalGeometry::vanishing).toList();
    if (!any.isEmpty()) {
      say(KinematicWords.text("drops", rank, KinematicWords.joined(any, "or")));
    }
    if (!all.isEmpty()) {
      say(
          KinematicWords.text(
              any.isEmpty() ? "drops.together" : "drops.also",
              rank,
              KinematicWords.joined(all, "and")));
    } else if (any.isEmpty()) {
      say(KinematicWords.text("drops.never", rank));
    }
  }

  private static Text vanishing(List<Exact> factors) {
    Scalar product = factors.stream().map(Scalar.class::cast).reduce(Scalar::times).orElseThrow();
    Expr written = product.toExpr();
    return Text.of(
        written instanceof Expr.Negation negation ? negation.operand() : written,
        " = ",
        Expr.of(0));
  }

  /** For a mechanism, only the params whose present value makes it one are of interest. */
  private void criticalValues() {
    Frame frame = linkage.evaluator().frame();
    Map<String, Role> roles = Roles.of(frame);
    boolean sprung = frame.springStiffnesses().findAny().isPresent();
    List<String> params =
        frame.values().stream()
            .filter(Value::param)
            .map(Value::name)
            .filter(
                name ->
                    roles.get(name) == Role.GEOMETRY || roles.get(name) == Role.STIFFNESS && sprung)
            .toList();
    Effort effort =
        new Effort(
            frame.members().size() > KinematicWorksheet.MOST_LISTED
                ? 0
                : tableau.field().isExact() ? EFFORT_IN_FORMULAS : EFFORT_IN_NUMBERS);
    List<List<Text>> rows = new ArrayList<>();
    List<Text> untried = new ArrayList<>();
    for (String param : params) {
      try {
        // Each trial copies the values too, which are far lighter than members.
        effort.spend(frame.members().size() + frame.values().size() / 10);
        CriticalSearch search = new CriticalSearch(linkage, param);
        if (linkage.lability() == 0 || search.isCriticalToday()) {
          search
              .nearestWithJointsApart(effort)
              .ifPresent(located -> rows.add(row(param, search, located)));
        }
      } catch (Effort.Spent e) {
        untried.add(Text.of(Expr.name(param)));
      }
    }
    if (!rows.isEmpty()) {
      steps.add(
          new Step.Table(
              KinematicWords.text("critical"),
              Stream.of("param", "present", "critical", "there")
                  .map(key -> KinematicWords.text("column." + key))
                  .toList(),
              rows));
    }
    if (!untried.isEmpty()) {
      say(KinematicWords.text("critical.untried", KinematicWords.joined(untried, "and")));
    }
  }

  private List<Text> row(String param, CriticalSearch search, double located) {
    Evaluator numbers = linkage.inNumbers().evaluator();
    Expr number = numbers.field().approximately(located).toExpr();
    Text critical =
        CriticalValue.formula(linkage, param, located, search.usualRank())
            .map(
                root ->
                    located == 0 && root.isZero() ? Text.of(root) : Text.of(root, " = ", number))
            .orElse(Text.of(number));
    Text outcome =
        KinematicWords.text(search.isCriticalToday() ? "critical.today" : "critical.mechanism");
    return List.of(
        Text.of(Expr.name(param)), Text.of(numbers.scalar(Expr.name(param))), critical, outcome);
  }
}
