package org.telaio.dsl.load;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.member.Dependence;
import org.telaio.model.NameReference;

/** Refuses values that build on each other so far that working them out would never end. */
final class ValueLimits {
  private static final int LONGEST_CHAIN = 20_000;
  private static final int MOST_TERMS = 200_000;

  private record Visit(String name, Iterator<String> uses) {}

  private ValueLimits() {}

  /** Needs no recursion, since it guards all that does. */
  static void checkChains(Names names, Findings findings) {
    if (names.values.size() <= LONGEST_CHAIN) {
      return;
    }
    Map<String, Integer> lengths = new HashMap<>();
    Deque<Visit> path = new ArrayDeque<>(List.of(new Visit("", names.values.keySet().iterator())));
    while (!path.isEmpty()) {
      Visit top = path.getFirst();
      if (top.uses.hasNext()) {
        String name = top.uses.next();
        if (lengths.putIfAbsent(name, 0) == null) {
          path.push(new Visit(name, uses(name, names).iterator()));
        }
      } else if (!path.pop().name.isEmpty()) {
        int length = 1 + uses(top.name, names).stream().mapToInt(lengths::get).max().orElse(0);
        lengths.put(top.name, length);
        if (length > LONGEST_CHAIN) {
          findings.error(
              "too-deep",
              names.values.get(top.name),
              top.name
                  + " ends a chain of more than 20,000 values, each defined by the next. Give one of them a number.");
          return;
        }
      }
    }
  }

  private static List<String> uses(String name, Names names) {
    List<String> used = new ArrayList<>();
    names
        .values
        .get(name)
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof NameReference use && names.values.containsKey(use.getName())) {
                used.add(use.getName());
              }
            });
    return used;
  }

  /** A let that holds s or a result is worked out anew at each use, so its uses multiply. */
  static void checkExpansion(Frame frame, Findings findings) {
    Expansion expansion = new Expansion(frame, new Dependence(frame), new HashMap<>());
    frame.values().stream()
        .filter(value -> expansion.terms(Expr.name(value.name())) > MOST_TERMS)
        .findFirst()
        .ifPresent(
            value ->
                findings.add(
                    Diagnostic.error(
                        "too-deep",
                        "With the lets in it written out, "
                            + value.name()
                            + " has more than 200,000 terms. Write it more directly.",
                        value.source())));
  }

  private record Expansion(Frame frame, Dependence dependence, Map<String, Double> known) {
    double terms(Expr e) {
      if (!(e instanceof Expr.Name name)) {
        double terms = e.children().isEmpty() ? 1 : 0;
        for (Expr operand : Dependence.operands(e)) {
          terms += terms(operand);
        }
        return Math.max(1, terms);
      }
      if (!known.containsKey(name.name())) {
        boolean repeated = dependence.onS(e) || dependence.onResults(e);
        known.put(
            name.name(),
            frame
                .value(name.name())
                .filter(any -> repeated)
                .map(let -> terms(let.expression()))
                .orElse(1.0));
      }
      return known.getOrDefault(name.name(), 1.0);
    }
  }
}
