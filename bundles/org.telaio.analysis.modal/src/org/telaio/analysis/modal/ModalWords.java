package org.telaio.analysis.modal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;

/** The bundle's wording. A double among the arguments is written as a number. */
final class ModalWords {
  static final Expr OMEGA = Expr.name("omega");

  private static final Messages MESSAGES =
      Messages.beside(ModalWords.class)
          .showing(part -> part instanceof Double value ? number(value) : part);

  /** The digits that an iteration can vouch for. */
  private static final MathContext DIGITS = new MathContext(10);

  private ModalWords() {}

  static Text text(String key, Object... arguments) {
    return MESSAGES.text(key, arguments);
  }

  static Expr number(double value) {
    return new Expr.Decimal(new BigDecimal(value).round(DIGITS).doubleValue());
  }

  /** A symbol with the number of a mode or coordinate, which is given from 0. */
  static Expr indexed(String symbol, int index) {
    return Expr.name(symbol + "_" + (index + 1));
  }

  /** The key is the problem's code, with a dot and a variant if it has several wordings. */
  static Refusal unsolvable(String key, Source source, Object... arguments) {
    return MESSAGES.unsolvable(key, source, arguments);
  }

  static Refusal badInput(String code, Source source, Object... arguments) {
    return Refusal.badInput(code, text(code, arguments).toString(), source);
  }

  static NoClosedFormException onlyNumbers(String key) {
    return new NoClosedFormException(text(key).toString());
  }
}
