package org.telaio.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Member;
import org.telaio.report.Latex;
import org.telaio.report.PlainText;

/**
 * On seeded random structures, each method gives what linear statics gives, refuses what it
 * refuses, and can write its worksheet.
 */
class MethodsAgreeTest {
  private static final int FRAMES = Integer.getInteger("telaio.frames", 24);
  private static final int FIRST_SEED = Integer.getInteger("telaio.seed", 0);
  private static final List<String> SHARES =
      List.of("bending", "axial", "shear", "springs", "thermal", "misfit", "settlement");

  /** One structure with some analyses added. */
  private record Trial(Solved solved, String text) {
    static Trial of(RandomStructure structure, String analyses) {
      String text = structure.text() + analyses;
      return new Trial(Solved.of(text), text);
    }

    /** The code of the refusal, or "" for an answer. */
    String refusal(String query) {
      try {
        solved.number(query);
        return "";
      } catch (Refusal refusal) {
        assertNotEquals(
            "plugin-failed",
            refusal.diagnostic().code(),
            query + ": " + refusal.getMessage() + "\n" + text);
        return refusal.diagnostic().code();
      }
    }

    /** Whether there was a number to compare. */
    boolean agree(String expected, String actual) {
      String context = actual + " against " + expected + "\n" + text;
      assertEquals(
          refusal(expected).isEmpty(),
          refusal(actual).isEmpty(),
          refusal(expected) + "/" + refusal(actual) + ": " + context);
      if (!refusal(expected).isEmpty()) {
        return false;
      }
      double value = solved.number(expected);
      assertEquals(value, solved.number(actual), 1e-9 * (Math.abs(value) + 0.1), context);
      return true;
    }

    void writes(String analysis) {
      Worksheet sheet =
          assertDoesNotThrow(
              () ->
                  solved.numbers().worksheet(solved.numbers().study().task(analysis).orElseThrow()),
              text);
      assertFalse(
          PlainText.of(sheet.steps()).matches("(?s).*(\\{\\d}|NaN|Real\\[|Optional).*"), text);
      assertTrue(Latex.of(sheet.steps()).contains("subsection"), text);
    }
  }

  private static int count(ToIntFunction<RandomStructure> comparisons) {
    return IntStream.range(FIRST_SEED, FIRST_SEED + FRAMES)
        .mapToObj(seed -> new RandomStructure(seed, 2 + seed % 5, seed % 2 == 0))
        .mapToInt(comparisons)
        .sum();
  }

  private static int compareAll(RandomStructure structure, Trial trial, String analysis) {
    return (int)
        Stream.generate(() -> Stream.of(structure.force(), structure.displacement()))
            .limit(6)
            .flatMap(queries -> queries)
            .filter(query -> trial.agree("st." + query, analysis + "." + query))
            .count();
  }

  @ParameterizedTest
  @ValueSource(strings = {"force_method", "elastic_line"})
  void wholeSolutionsAreThoseOfStatics(String method) {
    int compared =
        count(
            structure -> {
              Trial trial =
                  Trial.of(
                      structure, "analysis own: " + method + " { " + structure.options() + " }");
              int answered = compareAll(structure, trial, "own");
              if (answered > 0) {
                trial.writes("own");
              }
              return answered;
            });
    assertTrue(compared > 4 * FRAMES, "too few: " + compared);
  }

  /**
   * A very flexible spring beside a very stiff member makes any choice of unknowns ill-conditioned.
   */
  @ParameterizedTest
  @CsvSource({"EA, 9e15", "k, 8e13", "k, 8e-5"})
  void stiffnessesFarApartCostNoDigits(String param, String value) {
    int compared =
        count(
            structure -> {
              String text =
                  structure.text()
                      + "analysis fm: force_method { %s }\nanalysis line: elastic_line { %1$s }"
                          .formatted(structure.options());
              Trial trial = new Trial(Solved.of(text, Map.of(param, value)), text);
              return compareAll(structure, trial, "fm") + compareAll(structure, trial, "line");
            });
    assertTrue(compared > 4 * FRAMES, "too few: " + compared);
  }

  @ParameterizedTest
  @MethodSource("org.telaio.cli.InvarianceTest#variants")
  void nothingDependsOnHowTheFrameIsWritten(RandomFrame.Variant variant) {
    int compared = 0;
    for (int seed = FIRST_SEED; seed < FIRST_SEED + FRAMES / 2; seed++) {
      RandomFrame frame = new RandomFrame(seed, 3 + seed % 4);
      String moment = frame.query("M", 0, variant);
      String shift = frame.query("un", 1, variant);
      String text =
          frame.text(variant)
              + "\nanalysis fm: force_method\nanalysis line: elastic_line\nanalysis u: unit_load { find = "
              + shift
              + " }";
      Trial trial = new Trial(Solved.of(text), text);
      for (String analysis : List.of("fm", "line")) {
        compared +=
            (int)
                Stream.of(moment, shift)
                    .filter(
                        query ->
                            trial.agree(query, query.replaceFirst("^-?", "$0" + analysis + ".")))
                    .count();
      }
      trial.agree(shift, "u.value");
    }
    assertTrue(compared > FRAMES / 2, "too few: " + compared);
  }

  /** Redundants are drawn at random, and kept unless they are refused as leaving a mechanism. */
  @Test
  void anyAdmissibleRedundantsGiveTheSameForces() {
    int compared =
        count(
            structure -> {
              List<String> chosen = new ArrayList<>();
              for (int attempt = 0; attempt < 25; attempt++) {
                chosen.add(structure.force());
                Trial trial =
                    Trial.of(
                        structure,
                        "analysis own: force_method { redundants = "
                            + chosen
                            + ", "
                            + structure.options()
                            + " }");
                String refusal = trial.refusal("own.degree");
                if (refusal.equals("bad-redundants")) {
                  trial.writes("own");
                  chosen.remove(chosen.size() - 1);
                } else if (!refusal.equals("too-few-redundants")) {
                  if (refusal.isEmpty()) {
                    checkRedundants(trial, chosen);
                  }
                  return compareAll(structure, trial, "own");
                }
              }
              return 0;
            });
    assertTrue(compared > FRAMES, "too few: " + compared);
  }

  private static void checkRedundants(Trial trial, List<String> chosen) {
    trial.writes("own");
    for (int i = 1; i <= chosen.size(); i++) {
      trial.agree("st." + chosen.get(i - 1), "own.X(" + i + ")");
      for (int j = 1; j < i; j++) {
        trial.agree(
            "own.flexibility(%d, %d)".formatted(i, j), "own.flexibility(%d, %d)".formatted(j, i));
      }
    }
  }

  @Test
  void theDegreeIsTheRedundancyOfTheRigidBodies() {
    int compared =
        count(
            structure -> {
              Trial trial =
                  Trial.of(structure, "analysis own: force_method\nanalysis kin: kinematics");
              // A support and a spring that both hold a bare node's spin constrain no body.
              boolean idleSpring = trial.text.contains("kr =");
              return !idleSpring
                      && trial.refusal("own.degree").isEmpty()
                      && trial.agree("kin.redundancy", "own.degree")
                  ? 1
                  : 0;
            });
    assertTrue(compared > FRAMES / 3, "too few: " + compared);
  }

  @Test
  void unitLoadsGiveTheDisplacementsAndSharesAddUp() {
    int compared =
        count(
            structure -> {
              String one = structure.displacement();
              String other = structure.displacement();
              Trial trial =
                  Trial.of(
                      structure,
                      "analysis u: unit_load { find = %s, %s }\nanalysis d: unit_load { find = %1$s - %3$s, %2$s }"
                          .formatted(one, structure.options(), other));
              if (!trial.agree("st." + one, "u.value")) {
                return 0;
              }
              trial.writes("u");
              trial.agree(
                  "u.value",
                  SHARES.stream().map(share -> "u." + share).collect(Collectors.joining(" + ")));
              return trial.refusal("st." + other).isEmpty()
                      && trial.agree("st." + one + " - st." + other, "d.value")
                  ? 2
                  : 1;
            });
    assertTrue(compared > FRAMES / 2, "too few: " + compared);
  }

  @Test
  void anOrdinateIsTheQuantityUnderAUnitForce() {
    int compared =
        count(
            structure -> {
              int answered = 0;
              for (String find :
                  List.of(structure.force(), structure.force(), structure.displacement())) {
                String section =
                    find.contains(",") && answered == 0
                        ? find.substring(find.indexOf('(') + 1, find.length() - 1)
                        : structure.section();
                String ignore = structure.options().replaceFirst("case = \\w+", "");
                Trial trial =
                    Trial.of(
                        structure,
                        "case unit { force on %s fy = -1 }\nanalysis su: static { case = unit%s }\nanalysis line: influence { find = %s%2$s }"
                            .formatted(section.replace(",", " at"), ignore, find));
                answered += trial.agree("su." + find, "line.ordinate(" + section + ")") ? 1 : 0;
                if (trial.refusal("line.greatest").isEmpty()) {
                  trial.writes("line");
                }
              }
              return answered;
            });
    assertTrue(compared > FRAMES, "too few: " + compared);
  }

  /**
   * Lagrange's procedure needs no stiffness, so it also answers where imposed strains cannot fit.
   */
  @Test
  void lagrangeGivesWhatEquilibriumDecides() {
    int compared =
        count(
            structure -> {
              int answered = 0;
              String loading = structure.options().split(",")[0];
              for (String find : List.of(structure.force(), structure.force(), structure.force())) {
                String law = find.replaceFirst(",.*", ", s)");
                Trial trial =
                    Trial.of(
                        structure,
                        "analysis own: lagrange { find = %s, %s }\nanalysis law: lagrange { find = %s, %2$s }\nanalysis fm: force_method { redundants = [%1$s] }"
                            .formatted(find, loading, law));
                if (trial.refusal("own.value").equals("indeterminate")) {
                  assertNotEquals("bad-redundants", trial.refusal("fm.degree"), trial.text);
                } else if (!trial.refusal("st." + find).equals("strain-cannot-fit")
                    && trial.agree("st." + find, "own.value")) {
                  assertEquals("bad-redundants", trial.refusal("fm.degree"), trial.text);
                  trial.writes("own");
                  answered++;
                  if (!law.equals(find) && !trial.refusal("law." + find).equals("indeterminate")) {
                    trial.agree("st." + find, "law." + find);
                    trial.agree("st.max(" + law + ")", "law.max(" + law + ")");
                    trial.writes("law");
                  }
                }
              }
              return answered;
            });
    assertTrue(compared > FRAMES / 2, "too few: " + compared);
  }

  /** The stress is the greatest of the formula itself, whose absolute values are found by roots. */
  @Test
  void theDangerousSectionHasTheGreatestStress() {
    int compared =
        count(
            structure -> {
              Trial trial =
                  Trial.of(structure, "analysis own: strength { " + structure.options() + " }");
              int answered = 0;
              for (Member member : trial.solved.numbers().study().frame().members()) {
                if (member.section().property("A").isPresent()) {
                  String stress =
                      Stream.of("N A", "M W")
                          .map(
                              pair ->
                                  "abs(st.%s(%s, s))/(%s)"
                                      .formatted(
                                          pair.charAt(0),
                                          member.name(),
                                          Printer.SYNTAX.print(
                                              member
                                                  .section()
                                                  .property(pair.substring(2))
                                                  .orElseThrow())))
                          .collect(Collectors.joining(" + "));
                  answered +=
                      trial.agree(
                              "max(" + stress + ")/4000", "own.utilisation(" + member.name() + ")")
                          ? 1
                          : 0;
                }
              }
              if (answered == structure.members()) {
                trial.writes("own");
              }
              return answered;
            });
    assertTrue(compared > FRAMES / 2, "too few: " + compared);
  }

  /** Each formula is compared with the number on its way out, and withheld if they differ. */
  @Test
  void closedFormsAreThoseOfStatics() {
    int compared = 0;
    for (int seed = FIRST_SEED; seed < FIRST_SEED + FRAMES / 3; seed++) {
      RandomStructure structure = new RandomStructure(seed, 2, true);
      String force = structure.force();
      String displacement = structure.displacement();
      Trial trial =
          Trial.of(
              structure,
              """
          analysis fm: force_method { %1$s }
          analysis line: elastic_line { %1$s }
          analysis u: unit_load { find = %2$s, %1$s }
          analysis l: lagrange { find = %3$s, %4$s }
          """
                  .formatted(
                      structure.options(), displacement, force, structure.options().split(",")[0]));
      try (ClosedForms closedForms = trial.solved.closedForms()) {
        for (String difference :
            List.of(
                "fm.# - st.#",
                "line.# - st.#",
                "l.value - st.#",
                "fm.@ - st.@",
                "line.@ - st.@",
                "u.value - st.@")) {
          String query = difference.replace("#", force).replace("@", displacement);
          if (trial.refusal(query).isEmpty()
              && trial.solved.exact(query.split(" - ")[1], closedForms).value().isPresent()) {
            assertEquals(
                Optional.of(Expr.of(0)),
                trial.solved.exact(query, closedForms).value(),
                query + "\n" + trial.text);
            String analysis = query.substring(0, query.indexOf('.'));
            ClosedForms.Outcome<Worksheet> sheet =
                closedForms.attempt(
                    exact -> exact.worksheet(exact.study().task(analysis).orElseThrow()));
            assertTrue(
                sheet.value().isPresent(), analysis + ": " + sheet.note() + "\n" + trial.text);
            compared++;
          }
        }
      }
    }
    assertTrue(compared > FRAMES / 2, "too few: " + compared);
  }
}
