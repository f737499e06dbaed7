package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.chain.Alignments;
import org.telaio.analysis.chain.DegreeCount;
import org.telaio.analysis.worksheet.MechanismPicture;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Centre;
import org.telaio.mechanics.rigid.Linkage;
import org.telaio.report.PlainText;

/** The count and the alignment theorems, held to the rank of the constraint matrix. */
class CourseKinematicsTest {
  private static Linkage linkage(String text) {
    return new Linkage(Solved.of(text).numbers().evaluator());
  }

  private static String told(List<Step> steps) {
    return PlainText.of(steps);
  }

  @Test
  void theCountIsTheRedundancyLessTheLability() {
    for (long seed = 0; seed < 150; seed++) {
      for (String text :
          List.of(
              new RandomLinkage(seed).text(),
              new RandomFrame(seed, 3 + (int) seed % 5).text(RandomFrame.Variant.PLAIN))) {
        Linkage linkage = linkage(text);
        DegreeCount count = new DegreeCount(linkage);
        assertEquals(linkage.redundancy() - linkage.lability(), count.surplus(), text);
        assertFalse(told(count.steps()).contains("(-"), text);
      }
    }
  }

  @Test
  void theCentresThatTheTheoremsFindAreThoseOfTheMatrix() {
    int compared = 0;
    int refuted = 0;
    for (long seed = 0; seed < 600; seed++) {
      String text = new RandomLinkage(seed).text();
      Linkage linkage = linkage(text);
      Optional<Alignments> found = Alignments.of(linkage);
      refuted += found.isPresent() && linkage.lability() == 0 ? 1 : 0;
      for (Overlay overlay :
          found.filter(any -> linkage.lability() == 1).map(Alignments::centres).orElse(List.of())) {
        for (Body body : linkage.bodies()) {
          if (overlay instanceof Overlay.Spot spot
              && spot.label().equals(Text.of(MechanismPicture.centreName(body)))
              && linkage.mechanism(0).centre(body) instanceof Centre.Point centre) {
            assertEquals(0, centre.at().minus(spot.at()).length().doubleValue(), 1e-7, text);
            compared++;
          }
        }
      }
    }
    assertTrue(
        compared > 30 && refuted > 30,
        compared + " centres, and " + refuted + " frames that cannot move");
  }

  @Test
  void aClosedLoopIsNamedAndAPendulumIsNoBody() {
    String told =
        told(
            new DegreeCount(
                    linkage(
                        """
        node A (0, 0) node B (0, 3) node C (4, 3) node D (4, 0) node G (6, -2)
        beam AB from A to B beam BC from B to C beam CD from C to D beam DA from D to A
        bar DG from D to G support A pin support G pin
        """))
                .steps());
    assertTrue(
        told.replaceAll("\\s+", " ")
            .contains(
                "one rigid body, with 3 freedoms. Its constraints are the pin at A (2), the pendulum DG (1) and the closed loop A–B–C–D–A (3)."),
        told);
    assertTrue(told.contains("n = 2 + 1 + 3 − 3·1 = 3"), told);
  }

  @Test
  void threeHingesThatAreNotInLineCannotMove() {
    String arch =
        "node A (0, 0) node B (2, %d) node C (4, 0) beam AB from A to B beam BC from B to C hinge at B support A pin support C pin";
    assertTrue(
        told(Alignments.of(linkage(arch.formatted(1))).orElseThrow().steps())
            .contains("cannot move"));
    assertFalse(
        told(Alignments.of(linkage(arch.formatted(0))).orElseThrow().steps())
            .contains("cannot move"));
  }
}
