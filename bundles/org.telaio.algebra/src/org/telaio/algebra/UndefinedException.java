package org.telaio.algebra;

/** An operation has no real value: a division by zero, the root of a negative number. */
public final class UndefinedException extends ArithmeticException {
  private static final long serialVersionUID = 1L;
  private static final String DIVISION_BY_ZERO = "division by zero";

  public UndefinedException(String reason) {
    super(reason);
  }

  public static UndefinedException divisionByZero() {
    return new UndefinedException(DIVISION_BY_ZERO);
  }

  public boolean isDivisionByZero() {
    return DIVISION_BY_ZERO.equals(getMessage());
  }
}
