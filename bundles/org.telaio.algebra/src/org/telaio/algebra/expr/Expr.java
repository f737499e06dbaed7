package org.telaio.algebra.expr;

import java.util.List;
import java.util.function.UnaryOperator;
import org.telaio.algebra.Rational;

/** An immutable expression. Later releases may add kinds of node. */
public interface Expr {
  /** The sub-expressions, in reading order. */
  default List<Expr> children() {
    return List.of();
  }

  /** This node over other children. */
  default Expr map(UnaryOperator<Expr> change) {
    return this;
  }

  static Expr of(long value) {
    return new Constant(Rational.of(value));
  }

  static Expr name(String name) {
    return new Name(name);
  }

  static Expr call(String function, Expr... arguments) {
    return new Call(function, List.of(arguments));
  }

  default Expr plus(Expr other) {
    return new Sum(List.of(this, other));
  }

  default Expr minus(Expr other) {
    return plus(new Negation(other));
  }

  default Expr times(Expr other) {
    return new Product(List.of(this, other));
  }

  default Expr over(Expr other) {
    return new Quotient(this, other);
  }

  default Expr pow(int exponent) {
    return new Power(this, of(exponent));
  }

  /** An exact number. */
  record Constant(Rational value) implements Expr {}

  /** A computed number. */
  record Decimal(double value) implements Expr {}

  /** A value, {@code s}, {@code pi}, or a node, member or case where one is expected. */
  record Name(String name) implements Expr {}

  /** The opposite; as a term of a sum, a subtraction. */
  record Negation(Expr operand) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(operand);
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Negation(change.apply(operand));
    }
  }

  /** Two or more terms. */
  record Sum(List<Expr> children) implements Expr {
    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Sum(children.stream().map(change).toList());
    }
  }

  /** Two or more factors. */
  record Product(List<Expr> children) implements Expr {
    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Product(children.stream().map(change).toList());
    }
  }

  /** A fraction. */
  record Quotient(Expr dividend, Expr divisor) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(dividend, divisor);
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Quotient(change.apply(dividend), change.apply(divisor));
    }
  }

  /** A base raised to an exponent. */
  record Power(Expr base, Expr exponent) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(base, exponent);
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Power(change.apply(base), change.apply(exponent));
    }
  }

  /** A function, a quantity, or {@code if(condition, then, otherwise)}. */
  record Call(String function, List<Expr> children) implements Expr {
    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Call(function, children.stream().map(change).toList());
    }
  }

  /** {@code lower < upper}, or {@code lower <= upper} if not strict. */
  record Comparison(Expr lower, Expr upper, boolean strict) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(lower, upper);
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Comparison(change.apply(lower), change.apply(upper), strict);
    }
  }

  /** {@code owner.item}: a quantity of one case, or a result of one analysis. */
  record Selection(Expr owner, Expr item) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(owner, item);
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Selection(change.apply(owner), change.apply(item));
    }
  }

  /** {@code [a, b]}, or {@code (a, b)} if a tuple: the value of an option. */
  record Sequence(List<Expr> children, boolean tuple) implements Expr {
    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Sequence(children.stream().map(change).toList(), tuple);
    }
  }
}
