package org.telaio.analysis.buckling.lesson;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.Role;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.equation.Alphabet;
import org.telaio.analysis.buckling.struts.Characteristic;
import org.telaio.analysis.buckling.struts.ElasticColumn;
import org.telaio.analysis.buckling.struts.Surroundings;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** Derives the springs that the members with no axial force amount to, by virtual work. */
record RestraintSteps(
    Worksheet.Builder sheet, PageSymbols symbols, Characteristic equation, ElasticColumn column) {

  void write(Function<ElasticColumn.Hold, Expr> letters) {
    if (equation.frame().idle().isEmpty()) {
      return;
    }
    List<Text> idle =
        equation.frame().idle().stream().map(member -> Text.of(member.name())).toList();
    sheet
        .heading(LessonWords.text("restraint"))
        .sentence(
            LessonWords.text(
                idle.size() == 1 ? "restraint.one" : "restraint.many", LessonWords.all(idle)));
    for (ElasticColumn.Station station : column.stations()) {
      derive(station.sideways(), "force", station.node(), letters);
      derive(station.turning(), "couple", station.node(), letters);
    }
    EquivalentColumn.figure(equation, column, symbols).ifPresent(sheet::add);
  }

  private void derive(
      ElasticColumn.Hold hold,
      String action,
      Node node,
      Function<ElasticColumn.Hold, Expr> letters) {
    if (hold.spring().isEmpty()) {
      return;
    }
    Scalar stiffness = hold.spring().get();
    // The displacements under a unit action.
    Scalar[] motion =
        Arrays.stream(hold.motion()).map(own -> own.over(stiffness)).toArray(Scalar[]::new);
    List<Surroundings.Part> strained =
        column.surroundings().parts.stream()
            .filter(part -> !part.work(motion, motion).isZero())
            .toList();
    if (strained.stream().noneMatch(Surroundings.Part::member)) {
      return;
    }
    Expr letter = letters.apply(hold);
    sheet.working(
        () -> {
          sheet.sentence(
              LessonWords.text(
                  "restraint." + action,
                  node.name(),
                  LessonWords.all(strained.stream().map(part -> effect(part, motion)).toList()),
                  Expr.of(1).over(letter)));
          sheet.equation(
              Expr.of(1).over(letter),
              Terms.sum(strained.stream().map(this::work).distinct().toList()),
              Terms.sum(
                  strained.stream()
                      .map(part -> symbols.value(part.work(motion, motion)))
                      .toList()));
        });
    if (action.equals("couple")) {
      Expr formula =
          strained.size() == 1 ? ofOneBeam(strained.get(0), stiffness).orElse(letter) : letter;
      sheet.result(
          Magnitude.MOMENT,
          LessonWords.text("per.radian"),
          symbols.sides(letter, formula, symbols.value(stiffness)));
    } else {
      sheet.equation(letter, symbols.value(stiffness));
    }
  }

  /** 3EI/l and the like, which a page in numbers would not show otherwise. */
  private Optional<Expr> ofOneBeam(Surroundings.Part beam, Scalar stiffness) {
    if (symbols.isExact() || beam.meaning() != Alphabet.Meaning.BEAM) {
      return Optional.empty();
    }
    Scalar length =
        equation.frame().skeleton().axis(symbols.frame.member(beam.name()).orElseThrow()).length();
    Expr bending =
        symbols.named(beam.stiffness().times(length), Role.STIFFNESS, "EI", "EI_" + beam.name());
    Expr span =
        Alphabet.same(length, equation.reference().length())
            ? symbols.length
            : symbols.named(length, Role.GEOMETRY, "l_" + beam.name());
    return stiffness
        .over(beam.stiffness())
        .asRational()
        .filter(Rational::isInteger)
        .map(
            times -> Multiples.quotient(List.of(new Expr.Constant(times), bending), List.of(span)));
  }

  private Text effect(Surroundings.Part part, Scalar[] motion) {
    Scalar action = part.action(0, motion);
    if (part.meaning() != Alphabet.Meaning.BEAM) {
      return LessonWords.text(
          isSpring(part) ? part.member() ? "effect.link" : "effect.spring" : "effect.bar",
          part.name(),
          symbols.value(part.member() ? action : action.times(action.signum())),
          springForce(),
          springStiffness());
    }
    Member member = symbols.frame.member(part.name()).orElseThrow();
    return LessonWords.text(
        "effect.beam",
        part.name(),
        symbols.value(action.plus(part.action(1, motion)).negate()),
        member.start().name(),
        symbols.value(action.minus(part.action(1, motion))),
        member.end().name());
  }

  private boolean isSpring(Surroundings.Part part) {
    return !part.member()
        || symbols.frame.member(part.name()).orElseThrow().section().spring().isPresent();
  }

  private Expr springForce() {
    return symbols.unused("R", "Q");
  }

  private Expr springStiffness() {
    return symbols.unused("k_s", "k_m");
  }

  private Expr work(Surroundings.Part part) {
    if (isSpring(part)) {
      return springForce().pow(2).over(springStiffness());
    }
    boolean bends = part.meaning() == Alphabet.Meaning.BEAM;
    return Terms.integral(Expr.name(bends ? "M" : "N").pow(2).over(Expr.name(bends ? "EI" : "EA")));
  }
}
