package org.telaio.analysis.statics;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Request;
import org.telaio.analysis.Text;
import org.telaio.analysis.worksheet.Legibility;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Frame;

/**
 * A response in the field of the worksheet, with the one in numbers to stand in where it has no
 * formula.
 */
final class Solved {
  /** A response and the evaluator of its field. */
  record View(Evaluator evaluator, Response response) {}

  /** In characters. */
  private static final int LONGEST_IN_TABLE = 90;

  private final Request request;
  private final Function<Request, Response> method;
  private final View own;
  private @Nullable View numbers;

  Solved(Request request, Response response) {
    this(request, response, numeric -> numeric.statics(numeric.loading()));
  }

  /** Takes the method by which the response was found, to find it again in numbers. */
  Solved(Request request, Response response, Function<Request, Response> method) {
    this.method = method;
    this.request = request;
    this.own = new View(request.evaluator(), response);
  }

  View own() {
    return own;
  }

  boolean hasUsedNumbers() {
    return numbers != null;
  }

  /**
   * What a question gives in closed form, or else in numbers; empty if the structure leaves it
   * open.
   */
  <T> Optional<T> ask(Function<View, T> question) {
    try {
      return Optional.of(question.apply(own));
    } catch (NoClosedFormException e) {
      View known = numbers;
      if (known == null) {
        Request numeric = request.inNumbers();
        known = new View(numeric.evaluator(), method.apply(numeric));
        numbers = known;
      }
      return Optional.of(question.apply(known));
    } catch (Refusal e) {
      return Optional.empty();
    }
  }

  /** A formula with its number, or the number alone where the formula would crowd a table. */
  static Text cell(Scalar value, Magnitude magnitude, Frame frame) {
    return Legibility.length(value.toExpr()) > LONGEST_IN_TABLE
        ? Text.of(magnitude.rounded(value.doubleValue(), frame))
        : magnitude.of(value, frame);
  }
}
