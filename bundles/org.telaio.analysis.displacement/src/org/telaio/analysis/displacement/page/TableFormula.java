package org.telaio.analysis.displacement.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;

/** A formula of the standard table, in the table's letters, with its value for one member. */
record TableFormula(Expr written, Scalar value) {
  static TableFormula zero(Field field) {
    return new TableFormula(Expr.of(0), field.zero());
  }

  /** A fraction times some factors. */
  static TableFormula of(int above, int below, TableFormula... factors) {
    Field field = factors[0].value.field();
    if (above == 0) {
      return zero(field);
    }
    List<Expr> written = new ArrayList<>(Stream.of(factors).map(TableFormula::written).toList());
    if (Math.abs(above) != 1) {
      written.add(0, Expr.of(Math.abs(above)));
    }
    Expr product = Terms.product(written.toArray(Expr[]::new));
    Expr size = below == 1 ? product : product.over(Expr.of(below));
    return new TableFormula(
        above < 0 ? Terms.negate(size) : size,
        Stream.of(factors)
            .map(TableFormula::value)
            .reduce(field.of(above).over(below), Scalar::times));
  }

  /** Under the one fraction bar. */
  TableFormula over(TableFormula divisor) {
    if (Terms.isZero(written)) {
      return this;
    } else if (written instanceof Expr.Negation) {
      return negate().over(divisor).negate();
    }
    return new TableFormula(
        written instanceof Expr.Quotient fraction
            ? fraction.dividend().over(fraction.divisor().times(divisor.written))
            : written.over(divisor.written),
        value.over(divisor.value));
  }

  TableFormula plus(TableFormula other) {
    return new TableFormula(written.plus(other.written), value.plus(other.value));
  }

  TableFormula negate() {
    return new TableFormula(Terms.negate(written), value.negate());
  }

  TableFormula squared() {
    return new TableFormula(written.pow(2), value.pow(2));
  }
}
