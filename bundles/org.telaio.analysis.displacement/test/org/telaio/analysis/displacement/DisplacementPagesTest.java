package org.telaio.analysis.displacement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telaio.acceptance.RandomStructure;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.Answer;

/** What the page's tables and matrices say is true. */
class DisplacementPagesTest {
  private static final int FRAMES = Integer.getInteger("telaio.frames", 24);

  /** The steps of the analysis d. */
  private record Sheet(Solved solved, List<Step> steps, String text) {
    static Sheet of(String text) {
      Solved solved = Solved.of(text);
      return new Sheet(
          solved,
          solved.numbers().worksheet(solved.numbers().study().task("d").orElseThrow()).steps(),
          text);
    }

    <T> Stream<T> all(Class<T> kind) {
      return steps.stream().filter(kind::isInstance).map(kind::cast);
    }

    Optional<Step.Table> table(String caption) {
      return all(Step.Table.class)
          .filter(each -> each.caption().toString().equals(caption))
          .findFirst();
    }

    String words() {
      return all(Step.Sentence.class)
          .map(each -> each.text().toString())
          .collect(Collectors.joining(" "));
    }

    double value(Expr formula, Map<Expr, Expr> letters) {
      Expr plain = substituted(formula, letters);
      return ((Answer.Single) solved.numbers().answer(plain)).value().doubleValue();
    }

    private static Expr substituted(Expr e, Map<Expr, Expr> letters) {
      return letters.containsKey(e) ? letters.get(e) : e.map(part -> substituted(part, letters));
    }

    double value(Text cell) {
      return cell.runs().isEmpty() ? 0 : value(formulas(cell).get(0), Map.of());
    }
  }

  private static List<Expr> formulas(Text cell) {
    return cell.runs().stream()
        .filter(Text.Formula.class::isInstance)
        .map(run -> ((Text.Formula) run).expression())
        .toList();
  }

  /**
   * Each formula is worked out from its row's data, and together they are the moment of statics.
   */
  @ParameterizedTest
  @CsvSource({
    "A, B, fixed",
    "B, A, fixed",
    "A, B, pin",
    "B, A, pin",
    "A, B, slider angle 90°",
    "B, A, slider angle 90°"
  })
  void theStandardTableGivesEveryFixedEndMoment(String start, String end, String support) {
    Sheet sheet =
        Sheet.of(
            """
            section S EI = 700, alpha = 1e-4, depth = 0.3
            node A (0, 0) node B (5, 0) beam AB from %s to %s with S support A fixed support B %s
            load on AB qy = -2 load on AB qy = 1 to -4
            force on AB at 2.5 fy = -7 force on AB at 1 fy = 3 couple on AB at 3.5 m = 6
            force at B fy = -2 couple at B m = -4
            temperature on AB gradient = 20 misfit on AB curvature = -0.001
            settlement at A uy = -0.02, rz = 0.003
            analysis d: displacement_method
            """
                .formatted(start, end, support));
    double[] sums = new double[2];
    boolean reversed = false;
    for (List<Text> row : sheet.table("Fixed-end moments").orElseThrow().rows()) {
      reversed = row.get(0).toString().equals("BA");
      Map<Expr, Expr> letters =
          new HashMap<>(Map.of(Expr.name("l_ij"), Expr.of(5), Expr.name("EI_ij"), Expr.of(700)));
      List<Expr> data = formulas(row.get(1));
      assertFalse(data.isEmpty(), row.toString());
      for (int i = 0; i < data.size(); i += 2) {
        letters.put(data.get(i), data.get(i + 1));
      }
      for (int side = 0; side < 2; side++) {
        List<Expr> cell = formulas(row.get(2 + side));
        if (!cell.isEmpty()) {
          double value = sheet.value(cell.get(0), letters);
          assertEquals(value, sheet.value(cell.get(1), letters), 1e-9, row.get(1).toString());
          sums[side] += value;
        }
      }
    }
    int atStart = start.equals("B") == reversed ? 0 : 1;
    assertEquals(-sheet.solved.number("M(AB, 0)"), sums[atStart], 1e-9);
    assertEquals(sheet.solved.number("M(AB, 5)"), sums[1 - atStart], 1e-9);
  }

  /** A continuous beam with columns under some joints, and every kind of end. */
  private static String fixedJoints(Random random) {
    StringBuilder text = new StringBuilder("node A (0, 0) support A fixed\n");
    int spans = 2 + random.nextInt(3);
    int x = 0;
    for (int i = 1; i <= spans; i++) {
      char node = (char) ('A' + i);
      x += 3 + random.nextInt(4);
      text.append(
          """
          node %1$s (%3$d, 0) section S%1$s EI = %4$d beam %2$s%1$s from %2$s to %1$s with S%1$s
          load on %2$s%1$s qy = %5$d couple at %1$s m = %6$d
          """
              .formatted(
                  node,
                  (char) (node - 1),
                  x,
                  500 + random.nextInt(3000),
                  -1 - random.nextInt(9),
                  random.nextInt(3)));
      List<String> holds =
          List.of(
              "support @ roller",
              "support @ roller spring at @ kr = 900",
              "node # (%d, -4) beam @# from @ to # with S@ support # pin".formatted(x),
              "support @ roller settlement at @ uy = -0.01",
              "support @ rotation_lock",
              "");
      text.append(
          holds
                  .get(random.nextInt(i < spans ? 4 : holds.size()))
                  .replace('@', node)
                  .replace('#', (char) (node + 10))
              + "\n");
    }
    return text + "analysis d: displacement_method { show = cross }";
  }

  @Test
  void momentDistributionAddsUpToTheMomentsOfStatics() {
    int compared = 0;
    for (int seed = 0; seed < FRAMES; seed++) {
      Sheet sheet = Sheet.of(fixedJoints(new Random(seed * 7919L)));
      Optional<Step.Table> found = sheet.table("Moment distribution");
      assertTrue(found.isPresent() || sheet.words().contains("nothing to distribute"), sheet.text);
      for (int j = 1; found.isPresent() && j < found.get().headers().size(); j++) {
        compared += checkColumn(sheet, found.get(), j);
      }
    }
    assertTrue(compared > 3 * FRAMES, "too few: " + compared);
  }

  private static int checkColumn(Sheet sheet, Step.Table table, int column) {
    Function<String, Stream<List<Text>>> rows =
        label -> table.rows().stream().filter(row -> row.get(0).toString().matches(label));
    ToDoubleFunction<String> total =
        label -> rows.apply(label).mapToDouble(row -> sheet.value(row.get(column))).sum();
    assertEquals(
        total.applyAsDouble("Sum"), total.applyAsDouble("Locked|Release.*"), 1e-9, sheet.text);
    String name = ((Expr.Name) formulas(table.headers().get(column)).get(0)).name();
    if (!name.startsWith("M_")) {
      return 0;
    }
    String ends = name.substring(2);
    double expected =
        ends.charAt(0) < ends.charAt(1)
            ? -sheet.solved.number("M(%s, 0)".formatted(ends))
            : sheet.solved.number(
                "M(%1$s, length(%1$s))".formatted(new StringBuilder(ends).reverse()));
    double greatest =
        rows.apply("Locked")
            .flatMap(row -> row.stream().skip(1))
            .mapToDouble(cell -> Math.abs(sheet.value(cell)))
            .reduce(2, Math::max);
    assertEquals(expected, total.applyAsDouble("Sum"), 3e-3 * greatest, name + "\n" + sheet.text);
    return 1;
  }

  @Test
  void aSwayingFrameIsToldWhyItHasNoDistribution() {
    String frame =
        """
        section S EI = 1, EA = 100 node A (0, 0) node B (0, 3) node C (4, 3)
        beam AB from A to B with S beam BC from B to C with S support A fixed load on BC qy = -1
        support C %s analysis d: displacement_method { show = cross%s }
        """;
    Sheet sways = Sheet.of(frame.formatted("roller", ", ignore = [axial]"));
    assertTrue(sways.table("Moment distribution").isEmpty());
    assertTrue(sways.words().contains("held against that sway"), sways.words());
    assertTrue(Sheet.of(frame.formatted("pin", "")).words().contains("ignore = [axial]"));
    assertTrue(
        Sheet.of(frame.formatted("pin", ", ignore = [axial]"))
            .table("Moment distribution")
            .isPresent());
  }

  /** The last matrix, times the displacements of statics, is the last vector. */
  @Test
  void thePrintedMatricesAreSatisfied() {
    int checked = 0;
    for (int seed = 0; seed < FRAMES; seed++) {
      RandomStructure structure = new RandomStructure(seed, 2 + seed % 3, seed % 2 == 0);
      String text =
          structure.text()
              + "analysis d: displacement_method { show = matrix, "
              + structure.options()
              + " }";
      if (!Double.isNaN(Solved.of(text).numberOrNaN("d.degree"))) {
        checked += checkSystem(Sheet.of(text));
      }
    }
    assertTrue(checked > FRAMES, "too few: " + checked);
  }

  private static int checkSystem(Sheet sheet) {
    String mark = sheet.words().contains("rigid ties give") ? "_r" : "";
    Function<String, Optional<Step.Matrix>> named =
        letter ->
            sheet
                .all(Step.Matrix.class)
                .filter(m -> m.name().equals(Expr.name(letter + mark)))
                .findFirst();
    Map<Expr, Expr> solution = new HashMap<>();
    sheet
        .all(Step.Equation.class)
        .forEach(each -> solution.put(each.sides().get(0), each.sides().get(1)));
    Step.Matrix matrix = named.apply("K").orElse(null);
    for (int i = 0; matrix != null && i < matrix.rows().size(); i++) {
      Text label = matrix.rowLabels().get(i);
      double rest =
          named
              .apply("f")
              .map(f -> sheet.value(f.rows().get(f.rowLabels().indexOf(label)).get(0), Map.of()))
              .orElse(0.0);
      double size = Math.abs(rest);
      for (int j = 0; j < matrix.rows().size(); j++) {
        double entry = sheet.value(matrix.rows().get(i).get(j), Map.of());
        assertEquals(
            entry,
            sheet.value(matrix.rows().get(j).get(i), Map.of()),
            1e-9 * Math.abs(entry),
            sheet.text);
        double term = entry * sheet.value(formulas(matrix.columnLabels().get(j)).get(0), solution);
        rest -= term;
        size += Math.abs(term);
      }
      assertEquals(0, rest, 1e-8 * size + 1e-10, label + "\n" + sheet.text);
    }
    return matrix == null ? 0 : matrix.rows().size();
  }

  @Test
  void noSymbolIsOneThatTheFileUses() {
    Sheet sheet =
        Sheet.of(
            """
            param l = 4, Z1 = 2, w = 3, φ = 1, mu = 1, M_BA = 5
            section S EI = 1 node A (0, 0) node B (l, 0) node C (2*l, 0)
            beam AB from A to B with S beam BC from B to C with S
            support A fixed support B roller support C roller load on AB qy = -w
            analysis d: displacement_method
            """);
    String page =
        sheet.steps.stream().filter(step -> !(step instanceof Step.Figure)).toList().toString();
    for (String taken : List.of("l_ij", "Z1", "w", "phi_i", "mu_ij", "M_BA")) {
      assertFalse(page.contains("name=" + taken + "]"), taken);
    }
    assertTrue(page.contains("name=Y1]"), page);
  }
}
