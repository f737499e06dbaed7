package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;

/** The analyses of energy and stability against one another. Each says how much it compared. */
final class StabilityComparisons {
  /** The refusals that lie with the method, and not with the structure. */
  private static final Set<String> FAILURES = Set.of("no-convergence", "too-large");

  private static final double SLIGHT = 1e-7;

  private StabilityComparisons() {}

  private static boolean answers(Trial trial, String query) {
    String refusal = trial.refusal(query);
    assertFalse(FAILURES.contains(refusal), query + ": " + refusal + "\n" + trial.text());
    return refusal.isEmpty();
  }

  private static boolean says(Trial trial, String... codes) {
    return trial.solved().numbers().remarks().stream()
        .anyMatch(remark -> List.of(codes).contains(remark.code()));
  }

  static int energy(RandomStructure structure) {
    Trial trial = Trial.of(structure, "analysis own: energy { " + structure.options() + " }");
    int compared = trial.compareAll(structure, "own");
    if (compared > 0) {
      trial.writes("own");
    }
    return compared;
  }

  /** The energy has polynomials inside the members, and buckling has rods. */
  static int buckling(RandomStructure structure) {
    Trial trial =
        Trial.of(
            structure,
            "analysis b: buckling { %1$s }\nanalysis e: energy { order = 2, %1$s }"
                .formatted(structure.options()));
    if (!answers(trial, "b.factor(1)")) {
      return 0;
    }
    trial.writes("b");
    if (!trial.refusal("e.factor(1)").isEmpty() || says(trial, "unloaded-mechanism")) {
      return 0;
    }
    double factor = trial.solved().number("b.factor(1)");
    assertEquals(factor, trial.solved().number("e.factor(1)"), 1e-3 * factor, trial.text());
    trial.writes("e");
    return 1;
  }

  private static String slight(RandomStructure structure, String analyses) {
    return "combination slight = %s*one\n".formatted(SLIGHT)
        + ("analysis lin: static { @ }\n" + analyses)
            .replace("@", structure.options().replaceFirst("case = \\w+", "case = slight"));
  }

  /** Under slight loads, second order is first order. Under the full ones it must only end. */
  static int secondOrder(RandomStructure structure) {
    Trial trial =
        Trial.of(
            structure,
            slight(structure, "analysis so: second_order { @ }\n")
                + "analysis full: second_order { "
                + structure.options()
                + " }");
    if (answers(trial, "full.Ry(n0)")) {
      trial.writes("full");
    }
    int compared = 0;
    for (int i = 0; i < 6; i++) {
      boolean force = i % 2 == 0;
      String query = force ? structure.force() : structure.displacement();
      if (answers(trial, "so." + query)
          && trial.refusal("lin." + query).isEmpty()
          && !says(trial, "unloaded-mechanism")) {
        double first = trial.solved().number("lin." + query) / SLIGHT;
        assertEquals(
            first,
            trial.solved().number("so." + query) / SLIGHT,
            1e-3 * (Math.abs(first) + (force ? 1 : 1e-2)),
            query + "\n" + trial.text());
        compared++;
      }
    }
    return compared;
  }

  /** A path sets out as linear statics says. It is then followed far, where it must only end. */
  static int path(RandomStructure structure) {
    String monitor = structure.displacement();
    Trial linear = Trial.of(structure, slight(structure, ""));
    if (!linear.refusal("lin." + monitor).isEmpty() || says(linear, "unloaded-mechanism")) {
      return 0;
    }
    double reading = linear.solved().number("lin." + monitor);
    if (Math.abs(reading) < 1e-4 * SLIGHT) {
      return 0;
    }
    double far = Math.copySign(0.1, reading);
    Trial trial =
        Trial.of(
            structure,
            slight(
                structure,
                "analysis p: path { monitor = %s, until = %s, @ }"
                    .formatted(monitor, far)
                    .replace("@", structure.options().replaceFirst("case = \\w+", "case = one"))));
    String query = "p.factor_at(" + reading + ")";
    if (!answers(trial, query)) {
      return 0;
    }
    assertEquals(1, trial.solved().number(query) / SLIGHT, 1e-3, query + "\n" + trial.text());
    trial.writes("p");
    return 1;
  }

  /** Maxwell's reciprocity, and the balance of the two parts of the torque. */
  static int torsion(int seed) {
    Random random = new Random(seed * 7919L);
    List<String> ends = List.of("fork", "fixed", "free");
    double here = 0.2 + 1.6 * random.nextDouble();
    double there = 2.2 + 1.6 * random.nextDouble();
    String options =
        "member = AB, start = %s, end = %s"
            .formatted(ends.get(random.nextInt(2)), ends.get(random.nextInt(3)));
    String text =
        """
        section S EI = 1, GJ = 10, EIw = %s
        node A (0, 0) node B (4, 0) beam AB from A to B with S support A fixed
        analysis t: torsion { %s, torques = [(%s, 1)] }
        analysis u: torsion { %2$s, torques = [(%s, 1)] }
        """
            .formatted(Math.pow(10, 7 * random.nextDouble() - 3), options, here, there);
    Trial trial = new Trial(Solved.of(text), text);
    trial.agree("t.twist(" + there + ")", "u.twist(" + here + ")");
    trial.agree("t.primary(0.1) + t.secondary(0.1) - 1", "t.primary(3.9) + t.secondary(3.9)");
    assertTrue(trial.solved().number("max(t.twist(s)) - t.twist(" + here + ")") >= 0, text);
    trial.writes("t");
    return 3;
  }
}
