package org.telaio.analysis.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Language;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.system.ElasticLine;

/**
 * One member's differential equations and their general solution, as a textbook writes them. On a
 * uniform straight member the constants are scaled to be the coefficients of plain polynomials.
 */
final class GeneralSolution {
  /** The quantities at the start that the constants stand for, in the order of their numbers. */
  static final List<Quantity> CONSTANTS =
      List.of(Quantity.UN, Quantity.RZ, Quantity.M, Quantity.V, Quantity.UT, Quantity.N);

  private final Request request;
  private final Evaluator evaluator;
  private final ElasticLine line;
  private final Member member;
  private final Abscissa abscissa;

  GeneralSolution(Request request, ElasticLine line, Member member) {
    this.request = request;
    this.evaluator = request.evaluator();
    this.line = line;
    this.member = member;
    this.abscissa = new Abscissa(evaluator, member);
  }

  Expr name(Quantity constant) {
    return Expr.name("C" + number(constant));
  }

  int number(Quantity constant) {
    return CONSTANTS.size() * member.index() + CONSTANTS.indexOf(constant) + 1;
  }

  /** The value at the start for a unit of the constant. */
  Scalar scale(Quantity constant) {
    Optional<Scalar> scale =
        switch (constant) {
          case M -> uniform(Strain.BENDING).map(stiffness -> stiffness.times(2));
          case V -> uniform(Strain.BENDING).map(stiffness -> stiffness.times(6));
          case N -> uniform(Strain.AXIAL);
          default -> Optional.empty();
        };
    return scale.orElse(evaluator.field().one());
  }

  private Optional<Expr> stiffness(Strain strain) {
    return member
        .section()
        .property(strain.stiffness())
        .filter(value -> !request.ignored().contains(strain));
  }

  private Optional<Scalar> uniform(Strain strain) {
    return stiffness(strain)
        .filter(value -> member.bend().isEmpty() && !evaluator.dependsOnS(value))
        .map(evaluator::scalar);
  }

  void write(Worksheet.Builder sheet, Messages messages) {
    sheet.heading(messages.text("line.member", member.name()));
    sheet.sentence(
        messages.text(
            member.bend().isEmpty()
                ? "line.straight"
                : evaluator.axis(member).isParameterDistance() ? "line.arc" : "line.parabola",
            abscissa.size(),
            abscissa.variable(),
            member.start().name()));
    if (member.bend().isEmpty()) {
      transverse(sheet, messages);
      axial(sheet, messages);
    }
    sheet.sentence(
        messages.text(
            "line.general", name(CONSTANTS.get(0)), name(CONSTANTS.get(CONSTANTS.size() - 1))));
    List<Text> unwritten = new ArrayList<>();
    for (Quantity quantity : CONSTANTS) {
      Expr law = Expr.call(Language.symbol(quantity), abscissa.variable());
      formula(quantity)
          .ifPresentOrElse(
              formula -> sheet.equation(law, formula), () -> unwritten.add(Text.of(law)));
    }
    unwritten.stream()
        .reduce((all, next) -> Text.of(all, ", ", next))
        .ifPresent(laws -> sheet.sentence(messages.text("line.numeric", laws)));
  }

  private static Piecewise derivative(Piecewise law, int order) {
    return order == 0 ? law : derivative(law.derivative(), order - 1);
  }

  /** The right side is what the particular solution makes of the left, so heat is in it too. */
  private void equation(
      Worksheet.Builder sheet,
      Text remark,
      Quantity unknown,
      int order,
      Optional<Scalar> stiffness,
      String load) {
    Scalar factor = stiffness.orElse(evaluator.field().one());
    String symbol = Language.symbol(unknown);
    String name = symbol.length() == 2 ? symbol.charAt(0) + "_" + symbol.charAt(1) : symbol;
    sheet.equation(
        remark,
        Terms.scaled(factor.toExpr(), Expr.name(name + "'".repeat(order))),
        derivative(line.particular(member, unknown), order)
            .times(factor)
            .toExpr("s")
            .orElse(load.equals("q_t") ? Terms.negate(Expr.name(load)) : Expr.name(load)));
  }

  private void transverse(Worksheet.Builder sheet, Messages messages) {
    Optional<Scalar> bending = uniform(Strain.BENDING);
    if (bending.isPresent() && stiffness(Strain.SHEAR).filter(evaluator::dependsOnS).isEmpty()) {
      equation(sheet, Text.EMPTY, Quantity.UN, 4, bending, "q_n");
    } else {
      equation(
          sheet,
          messages.text(stiffness(Strain.BENDING).isEmpty() ? "line.rigid" : "line.tapered"),
          Quantity.M,
          2,
          Optional.empty(),
          "q_n");
    }
  }

  private void axial(Worksheet.Builder sheet, Messages messages) {
    if (uniform(Strain.AXIAL).isPresent()) {
      equation(sheet, Text.EMPTY, Quantity.UT, 2, uniform(Strain.AXIAL), "q_t");
    } else {
      equation(
          sheet,
          messages.text(stiffness(Strain.AXIAL).isEmpty() ? "line.inextensible" : "line.tapered"),
          Quantity.N,
          1,
          Optional.empty(),
          "q_t");
    }
  }

  private Optional<Expr> formula(Quantity quantity) {
    List<Optional<Expr>> terms = new ArrayList<>();
    for (Quantity constant : CONSTANTS) {
      terms.add(
          abscissa
              .formula(line.homogeneous(member, constant).law(quantity).times(scale(constant)))
              .map(factor -> Terms.scaled(factor, name(constant))));
    }
    terms.add(abscissa.formula(line.particular(member, quantity)));
    return terms.stream().allMatch(Optional::isPresent)
        ? Optional.of(Terms.sum(terms.stream().map(Optional::orElseThrow).toList()))
        : Optional.empty();
  }
}
