package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.engine.ClosedForms;

/**
 * On seeded random structures, each method gives what linear statics gives, refuses what it
 * refuses, and can write its worksheet.
 */
class MethodsAgreeTest {

  @ParameterizedTest
  @ValueSource(strings = {"force_method", "elastic_line", "displacement_method"})
  void wholeSolutionsAreThoseOfStatics(String method) {
    int compared = Trial.count(structure -> StaticComparisons.wholeSolution(structure, method));
    assertTrue(compared > 4 * Trial.FRAMES, "too few: " + compared);
  }

  /** Redundants are drawn at random, and kept unless they are refused as leaving a mechanism. */
  @Test
  void anyAdmissibleRedundantsGiveTheSameForces() {
    int compared = Trial.count(StaticComparisons::chosenRedundants);
    assertTrue(compared > Trial.FRAMES, "too few: " + compared);
  }

  @Test
  void theDegreeIsTheRedundancyOfTheRigidBodies() {
    int compared = Trial.count(StaticComparisons::degree);
    assertTrue(compared > Trial.FRAMES / 3, "too few: " + compared);
  }

  @Test
  void unitLoadsGiveTheDisplacementsAndSharesAddUp() {
    int compared = Trial.count(StaticComparisons::unitLoad);
    assertTrue(compared > Trial.FRAMES / 2, "too few: " + compared);
  }

  @Test
  void theAreasAddUpToTheEffectOfAUniformLoad() {
    int compared = Trial.count(StaticComparisons::influenceAreas);
    assertTrue(compared > Trial.FRAMES / 3, "too few: " + compared);
  }

  @Test
  void anOrdinateIsTheQuantityUnderAUnitForce() {
    int compared = Trial.count(StaticComparisons::influenceOrdinates);
    assertTrue(compared > Trial.FRAMES, "too few: " + compared);
  }

  /**
   * Lagrange's procedure needs no stiffness, so it also answers where imposed strains cannot fit.
   */
  @Test
  void lagrangeGivesWhatEquilibriumDecides() {
    int compared = Trial.count(StaticComparisons::lagrange);
    assertTrue(compared > Trial.FRAMES / 2, "too few: " + compared);
  }

  @Test
  void freeBodiesGiveTheForcesOfDeterminateStructures() {
    int compared = Trial.count(StaticComparisons::equilibrium);
    assertTrue(compared > Trial.FRAMES, "too few: " + compared);
  }

  /** The stress is the greatest of the formula itself, whose absolute values are found by roots. */
  @Test
  void theDangerousSectionHasTheGreatestStress() {
    int compared = Trial.count(StaticComparisons::strength);
    assertTrue(compared > Trial.FRAMES / 2, "too few: " + compared);
  }

  @Test
  void aRootIsWhereALinearQuantityVanishes() {
    int compared = Trial.count(StaticComparisons::root);
    assertTrue(compared > Trial.FRAMES / 6, "too few: " + compared);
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
              analysis d: displacement_method { %1$s }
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
                "d.# - st.#",
                "d.@ - st.@",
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
