package org.telaio.analysis.equilibrium;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telaio.acceptance.Solved;
import org.telaio.analysis.Detail;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.freebody.FreeBodies;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.report.PlainText;

/** Other methods show the equilibrium of their systems, in brief and with the rest folded. */
class AuxiliarySystemsTest {
  private static final String PORTAL =
      """
      section S EI = 1000
      node A (0, 0) node B (0, 3) node C (4, 3) node D (4, 0)
      beam AB from A to B with S beam BC from B to C with S beam CD from C to D with S
      support A pin load on BC qy = -6
      """;

  private static String page(String text, Detail detail) {
    Session session = Solved.of(text).numbers();
    return PlainText.of(session.page(session.study().task("own").orElseThrow(), detail).steps());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Rx(D) | R_xA,1 = −1",
        "M(BC, 0) | R_xA,1 = −0.333333",
        "N(BC, 0) | R_xA,1 = −1",
        "V(CD, 0) | R_xA,1 = 1"
      })
  void theForceMethodBalancesEachSystem(String redundant, String reaction) {
    String text =
        PORTAL + "support D pin analysis own: force_method { redundants = [" + redundant + "] }";
    String page = page(text, Detail.NORMAL);
    assertTrue(page.contains("R_yD,0 = 12") && page.contains(reaction), page);
    assertFalse(page.contains("M₁(AB, s)"), page);
    assertTrue(page(text, Detail.FULL).contains("(AB, s) ="), page(text, Detail.FULL));
    assertFalse(page(text, Detail.BRIEF).contains("R_yD,0"));
  }

  @Test
  void theUnitLoadBalancesBothSystems() {
    String page =
        page(PORTAL + "support D roller analysis own: unit_load { find = ux(B) }", Detail.NORMAL);
    assertTrue(page.contains("Ry(D) = 12") && page.contains("R_yD′ = 0.75"), page);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ry(D) | ΣM_A = 12·4 − 24·2 = 0",
        "M(BC, 2) | M(BC, 2) = 12",
        "V(BC, s) | V(BC, s) = Ry(A) − 6s = 12 − 6s"
      })
  void lagrangeEndsWithTheCardinalEquations(String find, String line) {
    String page =
        page(
            PORTAL + "support D roller analysis own: lagrange { find = " + find + " }",
            Detail.NORMAL);
    assertTrue(page.substring(page.indexOf("Check by the cardinal")).contains(line), page);
  }

  @Test
  void aCheckOfWrongReactionsDoesNotAddUp() {
    Solved solved = Solved.of(PORTAL + "support D roller");
    Evaluator evaluator = solved.numbers().evaluator();
    Worksheet.Builder sheet = Worksheet.builder();
    FreeBodies.writeCheck(
        sheet,
        evaluator,
        evaluator.frame().allLoads(),
        (node, reaction) -> evaluator.field().of(reaction == Quantity.RY ? 11 : 0));
    String page = PlainText.of(sheet.build().steps());
    assertTrue(page.contains("11 + 11 − 24 = −2") && page.contains("= −4"), page);
  }
}
