package org.telaio.mechanics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;

/** What can be asked of a solved structure, with the signs of the language. */
public enum Quantity {
  RX("Rx"),
  RY("Ry"),
  RM("Rm"),
  R("R"),
  UX("ux"),
  UY("uy"),
  RZ("rz"),
  UT("ut"),
  UN("un"),
  N("N"),
  V("V"),
  M("M");

  private final String spelling;

  Quantity(String spelling) {
    this.spelling = spelling;
  }

  public static Optional<Quantity> named(String name) {
    return Arrays.stream(values()).filter(quantity -> quantity.spelling.equals(name)).findFirst();
  }

  public String spelling() {
    return spelling;
  }

  public boolean isReaction() {
    return compareTo(R) <= 0;
  }

  public boolean isDisplacement() {
    return !isReaction() && compareTo(N) < 0;
  }

  /** Whether a node has it. All but reactions belong to a member's sections. */
  public boolean isOfNodes() {
    return compareTo(RZ) <= 0;
  }

  /** The query for a node or member, such as {@code Rx(A)} or {@code M(AB, s)}. */
  public Expr of(String owner, Expr... position) {
    return new Expr.Call(
        spelling, Stream.concat(Stream.of(Expr.name(owner)), Stream.of(position)).toList());
  }
}
