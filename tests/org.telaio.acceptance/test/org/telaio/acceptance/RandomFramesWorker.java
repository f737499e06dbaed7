package org.telaio.acceptance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/** Puts a range of seeds through every comparison, and tells {@link RandomFrames} line by line. */
public final class RandomFramesWorker {
  static final String BEGIN = "begin";
  static final String COMPARED = "compared";
  static final String END = "end";

  private RandomFramesWorker() {}

  private static Map<String, IntUnaryOperator> comparisons() {
    Map<String, IntUnaryOperator> all = new LinkedHashMap<>();
    for (String method : List.of("force_method", "elastic_line", "displacement_method")) {
      all.put(method, onFrame(structure -> StaticComparisons.wholeSolution(structure, method)));
    }
    all.put("chosen-redundants", onFrame(StaticComparisons::chosenRedundants));
    all.put("degree", onFrame(StaticComparisons::degree));
    all.put("kinematics", onFrame(StaticComparisons::kinematics));
    all.put("unit_load", onFrame(StaticComparisons::unitLoad));
    all.put("influence-areas", onFrame(StaticComparisons::influenceAreas));
    all.put("influence-ordinates", onFrame(StaticComparisons::influenceOrdinates));
    all.put("equilibrium", onFrame(StaticComparisons::equilibrium));
    all.put("lagrange", onFrame(StaticComparisons::lagrange));
    all.put("strength", onFrame(StaticComparisons::strength));
    all.put("root", onFrame(StaticComparisons::root));
    all.put("closed-forms", StaticComparisons::closedForms);
    all.put("energy", onFrame(StabilityComparisons::energy));
    all.put("buckling", onFrame(StabilityComparisons::buckling));
    all.put("second_order", onFrame(StabilityComparisons::secondOrder));
    all.put("path", onFrame(StabilityComparisons::path));
    all.put("modal", LumpedComparison::compare);
    all.put("ritz", RandomBeam::compare);
    all.put("torsion", StabilityComparisons::torsion);
    return all;
  }

  private static IntUnaryOperator onFrame(ToIntFunction<RandomStructure> comparison) {
    return seed -> comparison.applyAsInt(Trial.structure(seed));
  }

  /** Takes the first seed, the one past the last, and the comparisons if not all are wanted. */
  public static void main(String[] arguments) {
    Map<String, IntUnaryOperator> comparisons = comparisons();
    List<String> only = List.of(arguments).subList(2, arguments.length);
    if (!comparisons.keySet().containsAll(only)) {
      System.out.println("The comparisons are " + String.join(", ", comparisons.keySet()));
    }
    comparisons.keySet().removeIf(name -> !only.isEmpty() && !only.contains(name));
    for (int seed = Integer.parseInt(arguments[0]); seed < Integer.parseInt(arguments[1]); seed++) {
      for (Map.Entry<String, IntUnaryOperator> comparison : comparisons.entrySet()) {
        System.out.println(BEGIN + " " + seed + " " + comparison.getKey());
        try {
          System.out.println(COMPARED + " " + comparison.getValue().applyAsInt(seed));
        } catch (RuntimeException | AssertionError | StackOverflowError failure) {
          System.out.println(brief(failure));
          if (!only.isEmpty()) {
            System.err.println(failure.getMessage());
          }
        }
      }
    }
    System.out.println(END);
    System.exit(0);
  }

  /** Without the structure's text, which stands between a message's first line and its last. */
  private static String brief(Throwable failure) {
    String message = failure.getClass().getSimpleName() + ": " + failure.getMessage();
    int verdict = message.lastIndexOf("==>");
    String first = message.lines().findFirst().orElseThrow();
    return verdict < first.length()
        ? first
        : first + " " + message.substring(verdict).lines().findFirst().orElseThrow();
  }
}
