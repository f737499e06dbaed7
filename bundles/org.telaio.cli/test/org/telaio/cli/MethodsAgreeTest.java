package org.telaio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.mechanics.frame.Member;

/**
 * On seeded random structures, each method gives what linear statics gives, refuses what it
 * refuses, and can write its worksheet.
 */
class MethodsAgreeTest {
  private static final List<String> SHARES =
      List.of("bending", "axial", "shear", "springs", "thermal", "misfit", "settlement");

  @ParameterizedTest
  @ValueSource(strings = {"force_method", "elastic_line"})
  void wholeSolutionsAreThoseOfStatics(String method) {
    int compared =
        Trial.count(
            structure -> {
              Trial trial =
                  Trial.of(
                      structure, "analysis own: " + method + " { " + structure.options() + " }");
              int answered = trial.compareAll(structure, "own");
              if (answered > 0) {
                trial.writes("own");
              }
              return answered;
            });
    assertTrue(compared > 4 * Trial.FRAMES, "too few: " + compared);
  }

  /** Redundants are drawn at random, and kept unless they are refused as leaving a mechanism. */
  @Test
  void anyAdmissibleRedundantsGiveTheSameForces() {
    int compared =
        Trial.count(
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
                  return trial.compareAll(structure, "own");
                }
              }
              return 0;
            });
    assertTrue(compared > Trial.FRAMES, "too few: " + compared);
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
        Trial.count(
            structure -> {
              Trial trial =
                  Trial.of(structure, "analysis own: force_method\nanalysis kin: kinematics");
              // A support and a spring that both hold a bare node's spin constrain no body.
              boolean idleSpring = trial.text().contains("kr =");
              return !idleSpring
                      && trial.refusal("own.degree").isEmpty()
                      && trial.agree("kin.redundancy", "own.degree")
                  ? 1
                  : 0;
            });
    assertTrue(compared > Trial.FRAMES / 3, "too few: " + compared);
  }

  @Test
  void unitLoadsGiveTheDisplacementsAndSharesAddUp() {
    int compared =
        Trial.count(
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
    assertTrue(compared > Trial.FRAMES / 2, "too few: " + compared);
  }

  @Test
  void theAreasAddUpToTheEffectOfAUniformLoad() {
    int compared =
        Trial.count(
            structure -> {
              String find = structure.force();
              Trial trial =
                  Trial.of(
                      structure,
                      "case all { load on m0 qy = -1 projected }\nanalysis line: influence { find = "
                          + find
                          + ", path = [m0] }");
              if (!trial.refusal("line.greatest").isEmpty()) {
                return 0;
              }
              assertTrue(
                  trial.solved().number("line.positive_area") >= 0
                      && trial.solved().number("line.negative_area") <= 0,
                  trial.text());
              return trial.agree("all." + find, "line.positive_area + line.negative_area") ? 1 : 0;
            });
    assertTrue(compared > Trial.FRAMES / 3, "too few: " + compared);
  }

  @Test
  void anOrdinateIsTheQuantityUnderAUnitForce() {
    int compared =
        Trial.count(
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
    assertTrue(compared > Trial.FRAMES, "too few: " + compared);
  }

  /**
   * Lagrange's procedure needs no stiffness, so it also answers where imposed strains cannot fit.
   */
  @Test
  void lagrangeGivesWhatEquilibriumDecides() {
    int compared =
        Trial.count(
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
                  assertNotEquals("bad-redundants", trial.refusal("fm.degree"), trial.text());
                } else if (!trial.refusal("st." + find).equals("strain-cannot-fit")
                    && trial.agree("st." + find, "own.value")) {
                  assertEquals("bad-redundants", trial.refusal("fm.degree"), trial.text());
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
    assertTrue(compared > Trial.FRAMES / 2, "too few: " + compared);
  }

  /** The stress is the greatest of the formula itself, whose absolute values are found by roots. */
  @Test
  void theDangerousSectionHasTheGreatestStress() {
    int compared =
        Trial.count(
            structure -> {
              Trial trial =
                  Trial.of(structure, "analysis own: strength { " + structure.options() + " }");
              int answered = 0;
              for (Member member : trial.solved().numbers().study().frame().members()) {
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
    assertTrue(compared > Trial.FRAMES / 2, "too few: " + compared);
  }

  /** Each formula is compared with the number on its way out, and withheld if they differ. */
  @Test
  void closedFormsAreThoseOfStatics() {
    int compared = 0;
    for (int seed = Trial.FIRST_SEED; seed < Trial.FIRST_SEED + Trial.FRAMES / 3; seed++) {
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
      try (ClosedForms closedForms = trial.solved().closedForms()) {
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
              && trial.solved().exact(query.split(" - ")[1], closedForms).value().isPresent()) {
            assertEquals(
                Optional.of(Expr.of(0)),
                trial.solved().exact(query, closedForms).value(),
                query + "\n" + trial.text());
            String analysis = query.substring(0, query.indexOf('.'));
            ClosedForms.Outcome<Worksheet> sheet =
                closedForms.attempt(
                    exact -> exact.worksheet(exact.study().task(analysis).orElseThrow()));
            assertTrue(
                sheet.value().isPresent(), analysis + ": " + sheet.note() + "\n" + trial.text());
            compared++;
          }
        }
      }
    }
    assertTrue(compared > Trial.FRAMES / 2, "too few: " + compared);
  }
}
