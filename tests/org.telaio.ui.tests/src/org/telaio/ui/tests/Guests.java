package org.telaio.ui.tests;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Progress;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;

/** Analyses that come in through the extension point, as a stranger's would. */
public final class Guests {
  private Guests() {}

  /** Has the kinds of step that statics lacks. */
  public static final class Showcase implements Analysis {
    @Override
    public Result run(Request request) {
      Expr length = request.evaluator().axis(request.frame().members().get(0)).length().toExpr();
      return Result.builder()
          .worksheet(
              () ->
                  Worksheet.builder()
                      .add(
                          new Step.Matrix(
                              Expr.name("K"),
                              List.of(),
                              List.of(),
                              List.of(List.of(length, Expr.of(0)), List.of(Expr.of(0), length))))
                      .add(
                          new Step.Plot(
                              Text.of("Growth"),
                              Text.of("x"),
                              Text.of("y"),
                              List.of(
                                  new Step.Series(
                                      Text.of("square"),
                                      List.of(0.0, 1.0, 2.0),
                                      List.of(0.0, 1.0, 4.0),
                                      true))))
                      .build())
          .build();
    }
  }

  /** Runs until it is cancelled. */
  public static final class Endless implements Analysis {
    static final AtomicBoolean RUNNING = new AtomicBoolean();

    @Override
    public Result run(Request request) {
      RUNNING.set(true);
      try {
        while (true) {
          Progress.report(Text.of("Still going"));
          java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
        }
      } finally {
        RUNNING.set(false);
      }
    }
  }
}
