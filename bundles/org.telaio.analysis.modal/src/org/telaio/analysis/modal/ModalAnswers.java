package org.telaio.analysis.modal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.telaio.algebra.Field;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Exact;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Request;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.deflection.Peak;

/** The results of vibration in the field of the run. Modes are counted from 0. */
final class ModalAnswers {
  final Vibration numbers;

  private final Request request;
  private final Field field;
  private final Map<Integer, Scalar> squares = new HashMap<>();
  private Optional<LumpedSystem> lumped = Optional.empty();

  ModalAnswers(Request request, Vibration numbers) {
    this.request = request;
    this.numbers = numbers;
    this.field = request.evaluator().field();
  }

  /** The system that can be worked by hand, if the structure is one. */
  Optional<LumpedSystem> lumped() {
    lumped = lumped.or(() -> LumpedSystem.of(request, numbers));
    return lumped;
  }

  LumpedSystem requireLumped() {
    return lumped().orElseThrow(() -> ModalWords.onlyNumbers("numbers"));
  }

  private Scalar square(int index) {
    return squares.computeIfAbsent(
        index, key -> requireLumped().root(numbers.mode(index).square()));
  }

  private static boolean isFormula(Scalar value) {
    return value instanceof Exact exact && exact.isKnown();
  }

  /** ω² in closed form. Which root is the lowest may depend on the params, and its note says so. */
  Scalar exactSquare(int index) {
    Scalar own = square(index);
    if (!isFormula(own)) {
      throw ModalWords.onlyNumbers("numbers.root");
    }
    if (index > 0 && isFormula(square(index - 1))) {
      field.assumeOrdered(square(index - 1), own);
    }
    if (index + 1 < numbers.count && isFormula(square(index + 1))) {
      field.assumeOrdered(own, square(index + 1));
    }
    return own;
  }

  Scalar omega(int index) {
    double located = numbers.mode(index).omega();
    return field.isExact() ? exactSquare(index).sqrt() : field.approximately(located);
  }

  /** In closed form. */
  Scalar[] amplitudes(int index) {
    if (numbers.mode(index).multiplicity() > 1) {
      throw ModalWords.onlyNumbers("numbers.mode");
    }
    return requireLumped().amplitudes(exactSquare(index));
  }

  Response mode(int index) {
    if (!field.isExact()) {
      return numbers.response(index);
    }
    Peak peak =
        numbers.mode(index).peak().orElseThrow(() -> ModalWords.onlyNumbers("numbers.mode"));
    Response mode =
        requireLumped()
            .deflection(amplitudes(index))
            .scaledTo(peak, request.evaluator().axis(peak.member()));
    // With other params another mass may move most, and the formula's note then says so.
    for (LumpedSystem.Freedom freedom : requireLumped().freedoms) {
      Scalar value = freedom.in(mode);
      if (freedom.quantity() != Quantity.RZ && isFormula(value)) {
        field.assumeOrdered(value.signum() < 0 ? value.negate() : value, field.one());
      }
    }
    return mode;
  }

  Scalar share(int index, int axis) {
    double located = numbers.mode(index).share(axis);
    return field.isExact()
        ? requireLumped().share(amplitudes(index), axis)
        : field.approximately(located);
  }

  /** The formula if there is one, and otherwise the number. */
  Expr written(Supplier<Scalar> formula, double number) {
    try {
      return field.isExact() ? formula.get().toExpr() : ModalWords.number(number);
    } catch (NoClosedFormException e) {
      return ModalWords.number(number);
    }
  }
}
