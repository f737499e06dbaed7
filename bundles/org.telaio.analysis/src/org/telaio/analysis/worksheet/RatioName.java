package org.telaio.analysis.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telaio.algebra.exact.Role;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.textbook.Ratio;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.mechanics.checks.Roles;
import org.telaio.mechanics.frame.Frame;

/**
 * Names the ratio of stiffnesses that a page keeps dividing by, and defines it before its first
 * use.
 */
final class RatioName {
  private static final List<String> LETTERS = List.of("beta", "gamma", "rho", "psi", "mu", "zeta");

  private RatioName() {}

  static List<Step> applied(List<Step> steps, Frame frame) {
    List<Expr> formulas = Steps.formulas(steps);
    Map<String, Role> roles = Roles.of(frame);
    Optional<Ratio> ratio =
        Ratio.recurringIn(
            formulas,
            name -> roles.getOrDefault(((Expr.Name) name).name(), Role.LOAD) != Role.LOAD);
    Optional<Expr> letter =
        LETTERS.stream()
            .filter(each -> Letters.free(frame, each).equals(each))
            .filter(each -> formulas.stream().noneMatch(formula -> mentions(formula, each)))
            .findFirst()
            .map(Expr::name);
    if (ratio.isEmpty() || letter.isEmpty()) {
      return steps;
    }
    List<Step> named = new ArrayList<>();
    boolean defined = false;
    for (Step step : steps) {
      Step shorter = Steps.map(step, e -> ratio.get().named(e, letter.get()));
      if (!defined && !shorter.equals(step)) {
        defined = true;
        Steps.define(
            named,
            List.of(
                new Step.Finding(
                    new Step.Equation(
                        0, List.of(letter.get(), ratio.get().definition()), Text.EMPTY),
                    Magnitude.NUMBER)));
      }
      named.add(shorter);
    }
    return named;
  }

  private static boolean mentions(Expr e, String letter) {
    return e instanceof Expr.Name name && name.name().startsWith(letter)
        || e.children().stream().anyMatch(part -> mentions(part, letter));
  }
}
