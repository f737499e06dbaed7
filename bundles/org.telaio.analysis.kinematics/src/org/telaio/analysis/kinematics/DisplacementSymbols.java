package org.telaio.analysis.kinematics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Linkage;

/** The worksheet's letters for displacements, which give way to the file's own names. */
final class DisplacementSymbols {
  private final Linkage linkage;
  private final List<String> stems;

  DisplacementSymbols(Linkage linkage) {
    this.linkage = linkage;
    Frame frame = linkage.evaluator().frame();
    Predicate<String> free =
        spellings ->
            frame.values().stream()
                .noneMatch(value -> value.name().matches("(" + spellings + ")_?\\d+"));
    List<String> translations = free.test("u|v") ? List.of("u", "v") : List.of("U", "V");
    String rotation =
        Stream.of("phi|φ", "theta|θ", "psi|ψ")
            .filter(free)
            .findFirst()
            .orElse("omega")
            .split("\\|")[0];
    this.stems = List.of(translations.get(0), translations.get(1), rotation);
  }

  /** u, v or φ, for the components 0, 1 and 2. */
  Expr plain(int component) {
    return Expr.name(stems.get(component));
  }

  /** u₁ or v₁ of a body's pole, or the body's φ₁. */
  Expr freedom(Object subscript, int component) {
    return Expr.name(stems.get(component) + "_" + subscript);
  }

  /** That of a body at a node: u_B, or u_B,1 where several bodies meet. */
  Expr at(Body body, Node node, int component) {
    if (component == 2) {
      return freedom(body.number(), 2);
    }
    return isShared(node) ? side(node, body.number(), component) : at(node, component);
  }

  /** That of a member's end, for a joint between two ends of one body. */
  Expr at(Member member, Node node, int component) {
    return component == 2 ? freedom(member.name(), 2) : side(node, member.name(), component);
  }

  /** Primes stand last in a name. */
  private Expr side(Node node, Object owner, int component) {
    String stem = node.name().replace("'", "");
    return freedom(stem + "," + owner + node.name().replaceAll("[^']", ""), component);
  }

  Expr at(Node node, int component) {
    return freedom(node.name(), component);
  }

  boolean isShared(Node node) {
    return linkage.evaluator().frame().membersAt(node).stream()
            .map(member -> linkage.bodyOf(member).index())
            .distinct()
            .count()
        > 1;
  }

  /** Whether it is written with a minus in front of every term. */
  static boolean readsNegative(Scalar value) {
    Expr written = value.toExpr();
    return written instanceof Expr.Negation
        || written instanceof Expr.Decimal number && number.value() < 0
        || written instanceof Expr.Sum
            && written.children().stream().allMatch(Expr.Negation.class::isInstance);
  }

  /** The sum of symbols times coefficients, without zeros and ones. */
  static Expr combination(List<Scalar> coefficients, List<Expr> symbols) {
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < symbols.size(); i++) {
      Scalar coefficient = coefficients.get(i);
      if (!coefficient.isZero()) {
        boolean negative = readsNegative(coefficient);
        Scalar size = negative ? coefficient.negate() : coefficient;
        Expr term =
            size.minus(size.field().one()).isZero()
                ? symbols.get(i)
                : product(size.toExpr(), symbols.get(i));
        terms.add(negative ? new Expr.Negation(term) : term);
      }
    }
    return terms.isEmpty() ? Expr.of(0) : terms.size() == 1 ? terms.get(0) : new Expr.Sum(terms);
  }

  /** The symbol goes on top of a fraction, and before a sine, which would seem to swallow it. */
  private static Expr product(Expr coefficient, Expr symbol) {
    if (coefficient instanceof Expr.Quotient quotient) {
      return product(quotient.dividend(), symbol).over(quotient.divisor());
    }
    List<Expr> factors =
        new ArrayList<>(
            coefficient instanceof Expr.Product ? coefficient.children() : List.of(coefficient));
    factors.remove(Expr.of(1));
    factors.add(
        (int) factors.stream().takeWhile(factor -> !(factor instanceof Expr.Call)).count(), symbol);
    return factors.size() == 1 ? symbol : new Expr.Product(factors);
  }
}
