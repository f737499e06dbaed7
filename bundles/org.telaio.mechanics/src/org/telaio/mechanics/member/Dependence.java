package org.telaio.mechanics.member;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Value;

/** What an expression depends on, seen through lets. */
public final class Dependence {
  /** The queries that take a law and give a number. */
  public static final Set<String> EXTREMES = Set.of("max", "min", "argmax", "argmin");

  private static final Set<String> FUNCTIONS =
      Stream.concat(
              Arrays.stream(Elementary.values()).map(Elementary::spelling),
              Stream.of("if", "length", "at_x", Inclination.NAME))
          .collect(Collectors.toSet());

  private final Frame frame;
  private final Map<String, Boolean> letsOnS = new HashMap<>();
  private final Map<String, Boolean> letsOnResults = new HashMap<>();

  public Dependence(Frame frame) {
    this.frame = frame;
  }

  /** Whether a call needs no analysis to be answered. */
  public static boolean isFunction(String name) {
    return FUNCTIONS.contains(name);
  }

  /** The children that are values, and not names of nodes, members, cases or results. */
  public static List<Expr> operands(Expr e) {
    if (e instanceof Expr.Selection selection) {
      return selection.item() instanceof Expr.Name ? List.of() : List.of(selection.item());
    }
    boolean namesOwner =
        e instanceof Expr.Call call
            && !call.children().isEmpty()
            && (call.function().equals("length")
                || call.function().equals("at_x")
                || Quantity.named(call.function()).isPresent());
    return namesOwner ? e.children().subList(1, e.children().size()) : e.children();
  }

  public boolean onS(Expr e) {
    if (e instanceof Expr.Name name) {
      return name.name().equals("s") || throughLet(name, letsOnS, this::onS);
    }
    return !(e instanceof Expr.Constant
            || e instanceof Expr.Call call && EXTREMES.contains(call.function()))
        && anyOperand(e, this::onS);
  }

  public boolean onResults(Expr e) {
    if (e instanceof Expr.Name name) {
      return throughLet(name, letsOnResults, this::onResults);
    }
    return !(e instanceof Expr.Constant)
        && (e instanceof Expr.Selection
            || e instanceof Expr.Call call && !isFunction(call.function())
            || anyOperand(e, this::onResults));
  }

  private static boolean anyOperand(Expr e, Predicate<Expr> test) {
    for (Expr operand : operands(e)) {
      if (test.test(operand)) {
        return true;
      }
    }
    return false;
  }

  private boolean throughLet(Expr.Name name, Map<String, Boolean> memo, Predicate<Expr> test) {
    Boolean known = memo.get(name.name());
    if (known == null) {
      known =
          frame
              .value(name.name())
              .filter(value -> !value.param())
              .map(Value::expression)
              .filter(test)
              .isPresent();
      memo.put(name.name(), known);
    }
    return known;
  }
}
