package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** Each method against linear statics, on one structure. Each says how many numbers it compared. */
final class StaticComparisons {
  private static final List<String> SHARES =
      List.of("bending", "axial", "shear", "springs", "thermal", "misfit", "settlement");

  private StaticComparisons() {}

  static int wholeSolution(RandomStructure structure, String method) {
    Trial trial =
        Trial.of(structure, "analysis own: " + method + " { " + structure.options() + " }");
    int answered = trial.compareAll(structure, "own");
    if (answered > 0) {
      trial.writes("own");
    }
    return answered;
  }

  static int chosenRedundants(RandomStructure structure) {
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

  static int degree(RandomStructure structure) {
    Trial trial = Trial.of(structure, "analysis own: force_method\nanalysis kin: kinematics");
    // A support and a spring that both hold a bare node's spin, or its motion along a slide,
    // constrain no body.
    boolean idleSpring =
        trial.text().contains("kr =")
            || trial.text().matches("(?s).*support (n\\d) .*spring at \\1 .* at \\1 slide.*");
    return !idleSpring
            && trial.refusal("own.degree").isEmpty()
            && trial.agree("kin.redundancy", "own.degree")
        ? 1
        : 0;
  }

  static int unitLoad(RandomStructure structure) {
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
        "u.value", SHARES.stream().map(share -> "u." + share).collect(Collectors.joining(" + ")));
    return trial.refusal("st." + other).isEmpty()
            && trial.agree("st." + one + " - st." + other, "d.value")
        ? 2
        : 1;
  }

  static int influenceAreas(RandomStructure structure) {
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
  }

  static int influenceOrdinates(RandomStructure structure) {
    int answered = 0;
    for (String find : List.of(structure.force(), structure.force(), structure.displacement())) {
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
  }

  static int lagrange(RandomStructure structure) {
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
  }

  /** Free bodies decide just those structures that the force method finds no redundant in. */
  static int equilibrium(RandomStructure structure) {
    Trial trial =
        Trial.of(
            structure,
            "analysis own: equilibrium { %s }\nanalysis fm: force_method { %1$s }"
                .formatted(structure.options()));
    if (trial.refusal("own.Ry(n0)").equals("redundant")) {
      assertNotEquals(0, trial.solved().numberOrNaN("fm.degree"), trial.text());
      return 0;
    }
    int answered =
        (int)
            Stream.generate(structure::force)
                .limit(12)
                .filter(force -> trial.agree("st." + force, "own." + force))
                .count();
    if (answered > 0) {
      trial.writes("own");
    }
    return answered;
  }

  static int strength(RandomStructure structure) {
    Trial trial = Trial.of(structure, "analysis own: strength { " + structure.options() + " }");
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
                                    member.section().property(pair.substring(2)).orElseThrow())))
                .collect(Collectors.joining(" + "));
        answered +=
            trial.agree("max(" + stress + ")/4000", "own.utilisation(" + member.name() + ")")
                ? 1
                : 0;
      }
    }
    if (answered == structure.members()) {
      trial.writes("own");
    }
    return answered;
  }

  /** A quantity is linear in a load, so two values of it give its root. */
  static int root(RandomStructure structure) {
    String quantity = "st." + structure.force();
    Trial trial = Trial.of(structure, "");
    if (!trial.refusal(quantity).isEmpty()) {
      return 0;
    }
    double own = trial.solved().number(quantity);
    double perUnit = Solved.of(trial.text(), Map.of("F", "6")).numberOrNaN(quantity) - own;
    if (!(Math.abs(perUnit) > 1e-3 * (1 + Math.abs(own)))) {
      return 0;
    }
    double root = 5 - own / perUnit;
    assertEquals(
        root,
        trial.solved().number("root(" + quantity + ", F)"),
        1e-8 * (5 + Math.abs(root)),
        quantity + "\n" + trial.text());
    return 1;
  }

  /** Only a structure that can move is refused as a mechanism. */
  static int kinematics(RandomStructure structure) {
    Trial trial = Trial.of(structure, "analysis kin: kinematics");
    trial.writes("kin");
    trial.refusal("kin.critical(b)");
    boolean refused = trial.refusal("st.Ry(n0)").equals("mechanism");
    Frame frame = trial.solved().numbers().study().frame();
    assertTrue(
        !refused
            || trial.solved().number("kin.lability") > 0
            || frame.nodes().stream().anyMatch(node -> isLoose(node, frame)),
        trial.text());
    return refused ? 1 : 0;
  }

  /** A node that is rigidly joined to no member can move on its own, and is no body. */
  private static boolean isLoose(Node node, Frame frame) {
    return frame.joints().hinges().stream().anyMatch(hinge -> hinge.node().equals(node))
        || frame.membersAt(node).stream()
            .allMatch(
                member ->
                    member.bar()
                        || frame.joints().releases().stream()
                            .anyMatch(
                                release ->
                                    release.member().equals(member)
                                        && release.node().equals(node)));
  }

  /** One member of any shape: its worksheet and its formulas, each set against its number. */
  static int closedForms(int seed) {
    RandomStructure structure = new RandomStructure(seed, 2, false);
    Trial trial = Trial.of(structure, "");
    int compared = 0;
    try (ClosedForms closedForms =
        new ClosedForms(trial.solved().numbers().study(), Duration.ofSeconds(20))) {
      for (String query : List.of("st." + structure.force(), "st." + structure.displacement())) {
        if (trial.refusal(query).isEmpty()) {
          Optional<Expr> formula = trial.solved().exact(query, closedForms).value();
          compared +=
              formula.isPresent() && trial.agree(query, Printer.SYNTAX.print(formula.get()))
                  ? 1
                  : 0;
        }
      }
      if (compared > 0) {
        String note =
            closedForms
                .attempt(exact -> exact.worksheet(exact.study().task("st").orElseThrow()))
                .note();
        assertFalse(note.contains("computation failed"), note + "\n" + trial.text());
      }
    }
    return compared;
  }
}
