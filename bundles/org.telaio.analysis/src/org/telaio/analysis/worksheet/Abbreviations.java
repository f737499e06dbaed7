package org.telaio.analysis.worksheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.mechanics.frame.Frame;

/** Gives a name to each long sum that a worksheet repeats, and defines it before its first use. */
final class Abbreviations {
  /** Counted in names and numbers. A root is named sooner, being tall as well as long. */
  private static final int LEAST_NAMED_SUM = 7;

  private static final int LEAST_NAMED_ROOT = 4;

  /** A sum that is used only twice is named if it is this long. */
  private static final int LEAST_NAMED_PAIR = 14;

  private final Map<Expr, Integer> uses = new HashMap<>();
  private final Map<String, Boolean> variables = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<Expr, Expr> names = new HashMap<>();
  private final List<Step> pending = new ArrayList<>();

  private final Map<Expr, Expr> definitions = new HashMap<>();
  private final List<Step> steps;
  private final Frame frame;

  Abbreviations(List<Step> steps, Frame frame) {
    this.steps = steps;
    this.frame = frame;
    Steps.map(steps, this::countInside);
  }

  /** What the names in a shortened formula stand for. */
  Stream<Expr> definitionsIn(Expr formula) {
    Expr own = definitions.get(formula);
    return own != null ? Stream.of(own) : formula.children().stream().flatMap(this::definitionsIn);
  }

  /** The steps with the names put in and defined. It can be asked for once. */
  List<Step> applied() {
    List<Step> result = new ArrayList<>();
    for (Step step : steps) {
      Step shortened = Steps.map(step, this::shortened);
      if (!pending.isEmpty()) {
        Steps.define(result, pending);
        pending.clear();
      }
      result.add(shortened);
    }
    return List.copyOf(result);
  }

  private static Stream<Expr> leaves(Expr e) {
    return e.children().isEmpty()
        ? Stream.of(e)
        : e.children().stream().flatMap(Abbreviations::leaves);
  }

  private static boolean isRoot(Expr e) {
    return e instanceof Expr.Call call && call.function().equals("sqrt");
  }

  private boolean isLong(Expr e) {
    if (!(e instanceof Expr.Sum || isRoot(e))) {
      return false;
    }
    List<Expr> leaves = leaves(e).toList();
    boolean constant = variablesIn(e).isEmpty();
    boolean computed =
        leaves.stream().anyMatch(Expr.Decimal.class::isInstance)
            && leaves.stream()
                .noneMatch(
                    leaf -> leaf instanceof Expr.Name name && frame.value(name.name()).isPresent());
    // A root that varies is the slope of a parabola, and is named in numbers too.
    return isRoot(e)
        ? leaves.size() >= LEAST_NAMED_ROOT && !(constant && computed)
        : leaves.size() >= LEAST_NAMED_SUM && constant && !computed;
  }

  private List<Expr> variablesIn(Expr e) {
    return leaves(e)
        .filter(
            leaf ->
                leaf instanceof Expr.Name name
                    && variables.computeIfAbsent(
                        name.name(), key -> Abscissa.isVariable(key, frame)))
        .distinct()
        .toList();
  }

  /** A whole formula that is a sum stays as it is: its terms are the answer. */
  private Expr countInside(Expr e) {
    // The parts of a formula that is too long are named as if they came twice.
    int weight = Legibility.length(e) > Legibility.LONGEST_PIECE ? 2 : 1;
    (e instanceof Expr.Sum ? e.children() : List.of(e)).forEach(part -> count(part, weight));
    return e;
  }

  private void count(Expr e, int weight) {
    if (e instanceof Expr.Name name) {
      taken.add(name.name());
    }
    if (!isLong(e) || uses.merge(e, weight, Integer::sum) == weight) {
      e.children().forEach(part -> count(part, weight));
    }
  }

  Expr shortened(Expr e) {
    return e instanceof Expr.Sum ? e.map(this::shorten) : shorten(e);
  }

  private Expr shorten(Expr e) {
    if (!isLong(e)
        || uses.getOrDefault(e, 0) < (isRoot(e) || leaves(e).count() >= LEAST_NAMED_PAIR ? 2 : 3)) {
      return e.map(this::shorten);
    }
    Expr name = names.get(e);
    if (name == null) {
      Expr definition = e.map(this::shorten);
      String stem = isRoot(e) ? "r" : "D";
      String letter =
          IntStream.iterate(1, i -> i + 1)
              .mapToObj(i -> stem + i)
              .filter(taken::add)
              .findFirst()
              .orElseThrow();
      List<Expr> arguments = variablesIn(e);
      name = arguments.isEmpty() ? Expr.name(letter) : new Expr.Call(letter, arguments);
      names.put(e, name);
      definitions.put(name, definition);
      pending.add(new Step.Equation(0, List.of(name, definition), Text.EMPTY));
    }
    return name;
  }
}
