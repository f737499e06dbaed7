package org.telaio.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.engine.DeepThreads;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;

/** Quantities over the full grid of some params' values. The last param changes fastest. */
public record Sweep(
    ParametricStructure specimen, List<Variation> variations, List<Expr> quantities) {
  public static final int MOST_POINTS = 1_000_000;

  /** How far each worker may be ahead of the row that is due. */
  private static final int AHEAD = 16;

  /** Long sums and chains of lets are read by recursion. */

  /** Throws a {@link Refusal} if a param is varied twice, or the grid is too large. */
  public Sweep {
    Set<String> varied = new HashSet<>();
    for (Variation each : variations) {
      if (!varied.add(each.param())) {
        throw Refusal.badInput(
            "usage", each.param() + " is varied twice. Give it one --vary.", Source.NONE);
      }
    }
    if (variations.stream().mapToDouble(Variation::count).reduce(1, (a, b) -> a * b)
        > MOST_POINTS) {
      throw Refusal.badInput(
          "too-large",
          "A sweep takes up to " + MOST_POINTS + " points in all. Ask for fewer values.",
          Source.NONE);
    }
  }

  public int size() {
    return variations.stream().mapToInt(Variation::count).reduce(1, (a, b) -> a * b);
  }

  public List<String> params() {
    return variations.stream().map(Variation::param).toList();
  }

  private List<Expr> values(int point) {
    Deque<Expr> values = new ArrayDeque<>();
    int rest = point;
    for (int i = variations.size() - 1; i >= 0; i--) {
      values.push(variations.get(i).value(rest % variations.get(i).count()));
      rest /= variations.get(i).count();
    }
    return List.copyOf(values);
  }

  /** The row of that number, solved on this thread. */
  public Row row(int point) {
    return specimen.solve(params(), values(point), quantities);
  }

  /** One quantity against the first param, with the others as at a point; NaN where it fails. */
  DoubleUnaryOperator section(int point, int quantity) {
    return x -> {
      List<Expr> values = new ArrayList<>(values(point));
      values.set(0, new Expr.Decimal(x));
      return specimen
          .solve(params(), values, List.of(quantities.get(quantity)))
          .cells()
          .get(0)
          .value();
    };
  }

  /**
   * Solves on every core, and hands the rows over in order, on this thread, for as long as the
   * audience wants more. It can be cancelled.
   */
  public void run(Predicate<Row> audience) {
    int cores = Runtime.getRuntime().availableProcessors();
    ExecutorService workers =
        Executors.newFixedThreadPool(cores, DeepThreads.named("Telaio study"));
    try {
      Deque<Future<Row>> pending = new ArrayDeque<>();
      for (int next = 0; next < size() || !pending.isEmpty(); ) {
        while (next < size() && pending.size() < AHEAD * cores) {
          int point = next++;
          pending.add(workers.submit(() -> row(point)));
        }
        if (!audience.test(pending.remove().get())) {
          return;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      workers.shutdownNow();
    }
  }
}
