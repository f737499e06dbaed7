package org.telaio.analysis.energy.finite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Step;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.analysis.stability.EnergyTerm;
import org.telaio.analysis.stability.Harmonic;
import org.telaio.analysis.stability.LagrangianCoordinates;
import org.telaio.analysis.worksheet.Letters;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.member.Element;

/** The formulas of a finite system, in the symbols of its variables. */
record FiniteFormulas(FiniteSystem system, List<Expr> symbols, Optional<Slant> slant) {
  static FiniteFormulas of(FiniteSystem system) {
    Frame frame = system.evaluator.frame();
    List<Expr> symbols =
        system.kinematics.variables().stream()
            .map(dof -> LagrangianCoordinates.symbol(system.linear.freedoms, dof))
            .toList();
    FiniteFormulas plain = new FiniteFormulas(system, symbols, Optional.empty());
    if (system.variables() > 1 || !system.hasOneAngle() || !plain.isHarmonic()) {
      return plain;
    }
    List<Harmonic> translations =
        IntStream.range(0, 3 * frame.nodes().size())
            .filter(dof -> dof % 3 < 2)
            .mapToObj(system.kinematics::displacement)
            .toList();
    return Slant.simplifying(translations, system.evaluator)
        .map(
            slant ->
                new FiniteFormulas(
                    system, List.of(Formulas.symbol(frame, "theta", "psi")), Optional.of(slant)))
        .orElse(plain);
  }

  /** Whether no length of a bar or distance from a centre enters the energy. */
  boolean isHarmonic() {
    return segments().isEmpty();
  }

  List<EnergyTerm> segments() {
    return Stream.concat(system.springs.stream(), system.loads().stream())
        .filter(term -> term.gauge().size() > 1)
        .toList();
  }

  Expr write(Harmonic function) {
    return slant
        .map(own -> own.write(function, symbols.get(0)))
        .orElseGet(() -> Harmonics.toExpr(function, symbols));
  }

  int sense() {
    return slant.map(Slant::sense).orElse(1);
  }

  /** By the page's own variable. */
  Harmonic derivative(Harmonic function, int variable) {
    return Harmonics.over(function.derivative(variable), system.field.of(sense()));
  }

  /** The page's own angle, at a rotation. */
  Expr shown(double rotation) {
    return new Expr.Decimal(slant.map(own -> own.of(rotation)).orElse(rotation));
  }

  Step.Plot shown(Step.Plot plot) {
    return slant.map(own -> own.over(plot)).orElse(plot);
  }

  /** What the varied loads are measured by: their param, or else a factor. */
  Expr ordinate() {
    return system
        .loadParam()
        .orElseGet(() -> Expr.name(Letters.free(system.evaluator.frame(), "lambda", "mu", "chi")));
  }

  /** The ordinate with a subscript. */
  Expr ordinate(String subscript) {
    String name = ((Expr.Name) ordinate()).name();
    return Formulas.symbol(
        system.evaluator.frame(), name + (name.contains("_") ? "," : "_") + subscript);
  }

  /** The ordinate's value under the given loads. */
  Scalar load() {
    return system.loadParam().map(system.evaluator::scalar).orElse(system.field.one());
  }

  /** The ordinate at a factor, which may be a plain number on a page of closed forms. */
  Expr loadAt(Scalar factor) {
    return factor.field() == system.field
        ? Formulas.brief(factor.times(load()).simplified())
        : new Expr.Decimal(factor.doubleValue() * load().doubleValue());
  }

  /** A force, if the param is the size of nodal forces alone. */
  Magnitude magnitude() {
    Optional<Expr> param = system.loadParam();

    boolean force =
        param.isPresent()
            && system.linear.loads.stream()
                .map(AppliedLoad::load)
                .anyMatch(
                    load ->
                        load.atNode().isPresent()
                            && load.isForce()
                            && load.intensities().subList(0, 2).stream()
                                .anyMatch(
                                    size ->
                                        Set.of(param.get(), new Expr.Negation(param.get()))
                                            .contains(size)));
    return force ? Magnitude.FORCE : Magnitude.NUMBER;
  }

  Expr rate(int j) {
    return j == 0 ? Expr.of(1) : Expr.name(((Expr.Name) symbols.get(j)).name() + "'");
  }

  /** The total derivative by the one coordinate. */
  Expr slope(Harmonic function) {
    return Formulas.sum(
        IntStream.range(0, symbols.size())
            .mapToObj(j -> Formulas.times(write(derivative(function, j)), rate(j)))
            .toList());
  }

  /** The second of two angles, where the one closure holds only its sine. */
  Optional<Expr> solvedClosure() {
    List<Harmonic> closures = system.kinematics.closures();
    Scalar[] own = closures.get(0).coefficients().clone();
    Scalar sine = own[4];
    if (symbols.size() > 2 || closures.size() > 1 || !own[3].isZero()) {
      return Optional.empty();
    }
    own[4] = system.field.zero();
    return Optional.of(
        Formulas.negate(
            Expr.call(
                "asin",
                write(Harmonics.over(new Harmonic(closures.get(0).constant(), own), sine)))));
  }

  /** Springs whose deformations differ only by a factor, as one. */
  List<EnergyTerm> mergedSprings() {
    Map<Expr, EnergyTerm> merged = new LinkedHashMap<>();
    for (EnergyTerm spring : system.springs) {
      if (spring.gauge().size() > 1) {
        merged.put(length(spring), spring);
        continue;
      }
      Harmonic deformation = spring.gauge().get(0);
      Scalar factor = factor(deformation);
      List<Harmonic> shape = List.of(Harmonics.over(deformation, factor));
      merged.merge(
          write(shape.get(0)),
          new EnergyTerm(spring.size().times(factor.pow(2)), shape, spring.row(), List.of()),
          (one, other) ->
              new EnergyTerm(one.size().plus(other.size()), shape, one.row(), List.of()));
    }
    return List.copyOf(merged.values());
  }

  /** Of those loads that keep their direction. */
  Harmonic potential(List<EnergyTerm> loads) {
    Harmonic sum =
        new Harmonic(system.field.zero(), ScalarVectors.zeros(system.field, 3 * symbols.size()));
    for (EnergyTerm load : loads) {
      sum = load.gauge().size() > 1 ? sum : sum.plus(load.size(), load.gauge().get(0));
    }
    return sum;
  }

  /** The symbol of a bar's length, or of a node's distance from the centre of its force. */
  Expr length(EnergyTerm term) {
    Frame frame = system.evaluator.frame();
    List<EnergyTerm> centrals = segments().stream().filter(own -> own.row() < 0).toList();
    return Expr.name(
        term.row() >= 0
            ? Letters.free(frame, "l", "d")
                + "_"
                + frame.members().get(term.row() / Element.FORCES).name()
            : Letters.free(frame, "r", "rho")
                + (centrals.size() > 1 ? "_" + (centrals.indexOf(term) + 1) : ""));
  }

  Expr lengthWritten(EnergyTerm term) {
    return Expr.call(
        "sqrt",
        Harmonics.square(term.gauge())
            .map(this::write)
            .orElseGet(
                () -> Formulas.sum(components(term).map(part -> write(part).pow(2)).toList())));
  }

  /** Those of a segment, each with the sign that makes it positive at rest. */
  private Stream<Harmonic> components(EnergyTerm term) {
    return term.gauge().stream()
        .filter(part -> !part.isZero())
        .map(
            part ->
                part.constant().signum() < 0 ? Harmonics.over(part, system.field.of(-1)) : part);
  }

  /** What a term measures. */
  Expr gauge(EnergyTerm term) {
    List<Harmonic> parts = term.gauge();
    return parts.size() == 1
        ? write(parts.get(0))
        : length(term)
            .minus(Formulas.of(new Vec(parts.get(0).constant(), parts.get(1).constant()).length()));
  }

  /** A multiple of the derivative of what a term measures, given how to differentiate. */
  private Expr change(Expr factor, EnergyTerm term, Function<Harmonic, Expr> by) {
    if (term.gauge().size() == 1) {
      return Formulas.times(factor, by.apply(term.gauge().get(0)));
    }
    Expr half =
        Harmonics.square(term.gauge())
            .map(square -> by.apply(Harmonics.over(square, system.field.of(2))))
            .orElseGet(
                () ->
                    Formulas.sum(
                        components(term)
                            .map(part -> Formulas.times(write(part), by.apply(part)))
                            .toList()));
    return Formulas.over(Formulas.times(factor, half), length(term));
  }

  /** A derivative of the springs' energy. */
  Expr resisting(Function<Harmonic, Expr> by) {
    return Formulas.sum(
        mergedSprings().stream()
            .map(spring -> change(Formulas.times(spring.size(), gauge(spring)), spring, by))
            .toList());
  }

  /** A derivative of some loads' potential, over a divisor. */
  Expr driving(List<EnergyTerm> loads, Scalar divisor, Function<Harmonic, Expr> by) {
    return Formulas.sum(
        Stream.concat(
                Stream.of(by.apply(Harmonics.over(potential(loads), divisor))),
                loads.stream()
                    .filter(load -> load.gauge().size() > 1)
                    .map(load -> change(Formulas.of(load.size().over(divisor)), load, by)))
            .toList());
  }

  /** A second derivative of the energy, which must be {@link #isHarmonic harmonic}. */
  Expr hessian(int i, int j) {
    List<Expr> terms = new ArrayList<>();
    Scalar constant = system.field.zero();
    for (EnergyTerm spring : mergedSprings()) {
      Harmonic one = derivative(spring.gauge().get(0), i);
      Harmonic other = derivative(spring.gauge().get(0), j);
      if (ScalarVectors.isZero(one.coefficients()) && ScalarVectors.isZero(other.coefficients())) {
        constant = constant.plus(spring.size().times(one.constant()).times(other.constant()));
      } else {
        terms.add(product(spring.size(), one, other));
        terms.add(product(spring.size(), spring.gauge().get(0), derivative(one, j)));
      }
    }
    terms.add(0, Formulas.of(constant));
    terms.add(write(derivative(derivative(potential(system.loads()), i), j)));
    return Formulas.positiveFirst(Formulas.sum(terms));
  }

  /** With the constants of both functions gathered in front. */
  private Expr product(Scalar size, Harmonic one, Harmonic other) {
    return Formulas.times(
        Formulas.times(
            size.times(factor(one)).times(factor(other)), write(Harmonics.over(one, factor(one)))),
        write(Harmonics.over(other, factor(other))));
  }

  private Scalar factor(Harmonic function) {
    return slant.map(own -> own.factor(function)).orElseGet(() -> Harmonics.factor(function));
  }

  /** With common factors cancelled, which only closed forms can do. */
  Optional<Expr> simplifiedRelation() {
    if (!(system.field instanceof ExactField exact) || symbols.size() > 1 || !isHarmonic()) {
      return Optional.empty();
    }
    Scalar[] at = {exact.variable(((Expr.Name) symbols.get(0)).name())};
    Function<Harmonic, Scalar> value =
        function -> slant.map(own -> own.at(function, at[0])).orElseGet(() -> function.at(at));
    Scalar resisting = value.apply(derivative(potential(system.held), 0));
    for (EnergyTerm spring : system.springs) {
      Harmonic deformation = spring.gauge().get(0);
      resisting =
          resisting.plus(
              spring
                  .size()
                  .times(value.apply(deformation))
                  .times(value.apply(derivative(deformation, 0))));
    }
    return Optional.of(
        Formulas.variableLast(
            resisting
                .times(load())
                .over(value.apply(derivative(potential(system.varied), 0)))
                .negate()
                .toExpr(),
            symbols.get(0)));
  }
}
