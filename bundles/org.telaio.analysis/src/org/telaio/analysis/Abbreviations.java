package org.telaio.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;

/** Gives a name to each long sum that a worksheet repeats, and defines it before its first use. */
final class Abbreviations {
  /** Counted in names and numbers. A root is named sooner, being tall as well as long. */
  private static final int LEAST_NAMED_SUM = 7;

  private static final int LEAST_NAMED_ROOT = 4;

  /** A sum that is used only twice is named if it is this long. */
  private static final int LEAST_NAMED_PAIR = 14;

  private final Map<Expr, Integer> uses = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<Expr, Expr> names = new HashMap<>();
  private final List<Step> pending = new ArrayList<>();

  private Abbreviations() {}

  static List<Step> apply(List<Step> steps) {
    Abbreviations abbreviations = new Abbreviations();
    steps.forEach(step -> map(step, abbreviations::countInside));
    List<Step> result = new ArrayList<>();
    for (Step step : steps) {
      Step shortened = map(step, abbreviations::shortenInside);
      if (!abbreviations.pending.isEmpty()) {
        abbreviations.pending.add(
            0, new Step.Sentence(Messages.beside(Abbreviations.class).text("where")));
        result.addAll(result.size() - (endsInLeadIn(result) ? 1 : 0), abbreviations.pending);
        abbreviations.pending.clear();
      }
      result.add(shortened);
    }
    return List.copyOf(result);
  }

  /** A sentence that runs on into the next step is not to be parted from it. */
  private static boolean endsInLeadIn(List<Step> steps) {
    return !steps.isEmpty()
        && steps.get(steps.size() - 1) instanceof Step.Sentence sentence
        && !sentence.text().toString().endsWith(".");
  }

  private static Step map(Step step, UnaryOperator<Expr> change) {
    if (step instanceof Step.Equation equation) {
      return new Step.Equation(
          equation.number(),
          equation.sides().stream().map(change).toList(),
          equation.remark().map(change));
    } else if (step instanceof Step.Sentence sentence) {
      return new Step.Sentence(sentence.text().map(change));
    } else if (step instanceof Step.Table table) {
      return new Step.Table(
          table.caption(),
          table.headers(),
          table.rows().stream()
              .map(row -> row.stream().map(cell -> cell.map(change)).toList())
              .toList());
    } else if (step instanceof Step.Matrix matrix) {
      return new Step.Matrix(
          matrix.name(),
          matrix.rowLabels(),
          matrix.columnLabels(),
          matrix.rows().stream().map(row -> row.stream().map(change).toList()).toList());
    }
    return step;
  }

  private static Stream<Expr> leaves(Expr e) {
    return e.children().isEmpty()
        ? Stream.of(e)
        : e.children().stream().flatMap(Abbreviations::leaves);
  }

  private static boolean isRoot(Expr e) {
    return e instanceof Expr.Call call && call.function().equals("sqrt");
  }

  private static boolean isLong(Expr e) {
    if (!(e instanceof Expr.Sum || isRoot(e))) {
      return false;
    }
    List<Expr> leaves = leaves(e).toList();
    boolean constant =
        leaves.stream()
            .noneMatch(
                leaf ->
                    leaf instanceof Expr.Decimal
                        || leaf.equals(Expr.name("s"))
                        || leaf.equals(Expr.name("x")));
    return constant && leaves.size() >= (isRoot(e) ? LEAST_NAMED_ROOT : LEAST_NAMED_SUM);
  }

  /** A whole formula that is a sum stays as it is: its terms are the answer. */
  private Expr countInside(Expr e) {
    if (e instanceof Expr.Sum) {
      e.children().forEach(this::count);
    } else {
      count(e);
    }
    return e;
  }

  private void count(Expr e) {
    if (e instanceof Expr.Name name) {
      taken.add(name.name());
    }
    if (!isLong(e) || uses.merge(e, 1, Integer::sum) == 1) {
      e.children().forEach(this::count);
    }
  }

  private Expr shortenInside(Expr e) {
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
      name =
          Expr.name(
              IntStream.iterate(1, i -> i + 1)
                  .mapToObj(i -> stem + i)
                  .filter(taken::add)
                  .findFirst()
                  .orElseThrow());
      names.put(e, name);
      pending.add(new Step.Equation(0, List.of(name, definition), Text.EMPTY));
    }
    return name;
  }
}
