package org.telaio.analysis.energy.finite;

import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.exact.ExactField;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.stability.KoiterLaw;
import org.telaio.analysis.stability.LagrangianCoordinates;
import org.telaio.analysis.stability.LimitLoad;
import org.telaio.mechanics.frame.Frame;

/** Writes what happens at and after a branch point, and what an imperfection makes of it. */
final class BranchSteps {
  private static final Messages WORDS = FiniteSystem.WORDS;
  private static final int POINTS_OF_THE_CURVE = 12;

  /** The plot of an imperfect path goes this many times as far as its limit point. */
  private static final double BEYOND_THE_LIMIT = 3;

  /** Relative: what a located point or a probed imperfection is good to. */
  private static final double SAME_SIZE = 1e-5;

  private final Worksheet.Builder sheet;
  private final FiniteFormulas formulas;
  private final FiniteSystem system;
  private final FiniteSystem numbers;
  private final Frame frame;

  /** Of the perfect system, in doubles. */
  private final Optional<BranchPoint> point;

  private final Optional<Imperfection> imperfection;

  /** The limit load against the imperfection, which follows the plot of the paths. */
  private Optional<Step> sensitivity = Optional.empty();

  /** Refuses a linkage whose closures repeat each other. */
  BranchSteps(Worksheet.Builder sheet, FiniteFormulas formulas, FiniteSystem numbers) {
    this.sheet = sheet;
    this.formulas = formulas;
    this.system = formulas.system();
    this.numbers = numbers;
    this.frame = system.evaluator.frame();
    Optional<BranchPoint> own =
        numbers.hasOneAngle() && !numbers.staysAtRest()
            ? Optional.empty()
            : BranchPoint.of(numbers);
    this.imperfection = own.isPresent() ? Optional.empty() : Imperfection.of(numbers);
    this.point = own.or(() -> imperfection.map(Imperfection::perfect));
  }

  boolean hasBranchPoint() {
    return point.isPresent();
  }

  boolean hasImperfection() {
    return imperfection.isPresent();
  }

  /** The critical loads of several coordinates, and the branch of any number. */
  void perfect() {
    FiniteSystem twin = imperfection.flatMap(own -> own.times(system, 0)).orElse(system);
    FiniteSystem located = point.map(BranchPoint::system).orElse(numbers);
    Optional<CriticalModes> modes =
        numbers.hasOneAngle() ? Optional.empty() : CriticalModes.of(located);
    if (point.isEmpty() && modes.isEmpty()) {
      return;
    }
    sheet.heading(
        WORDS.text(hasImperfection() ? "perfect" : numbers.hasOneAngle() ? "branch" : "critical"));
    imperfection.ifPresent(
        own ->
            sheet.sentence(
                own.isOfShape()
                    ? WORDS.text("perfect.shape", Expr.name(own.param().orElseThrow()))
                    : WORDS.text("perfect.loads")));
    CoupledSteps coupled = new CoupledSteps(sheet, formulas, twin.linear, located);
    modes.ifPresent(
        own -> coupled.critical(CriticalModes.of(twin).orElseThrow(ExactField::specialCase), own));
    if (point.isEmpty()) {
      return;
    }
    BranchPoint exact = point.get().in(twin);
    if (modes.isEmpty()) {
      sheet.sentence(
          WORDS.text(
              numbers.hasOneAngle() ? "critical.one" : "critical.traced",
              formulas.symbols().get(0)));
      sheet.result(formulas.magnitude(), formulas.ordinate("cr"), formulas.loadAt(exact.factor()));
      if (!numbers.hasOneAngle()) {
        coupled.singular(exact);
      }
      if (!numbers.hasOneAngle() && located.startsStraight()) {
        sheet.add(
            coupled.figure(
                WORDS.text("mode", 1), ScalarVectors.doubles(point.get().branch().term(1))));
      }
    }
    if (!numbers.hasOneAngle()) {
      sheet.heading(WORDS.text("branch"));
    }
    branch(exact);
    imperfection.ifPresent(own -> sensitivity(own, exact));
  }

  private Expr symbol(BranchPoint of, int variable) {
    return formulas.slant().isPresent()
        ? formulas.symbols().get(0)
        : LagrangianCoordinates.symbol(
            of.system().linear.freedoms, of.system().kinematics.variables().get(variable));
  }

  private void branch(BranchPoint exact) {
    Expr xi = KoiterLaw.amplitude(frame);
    boolean fromZero =
        exact.state()[exact.pivot()].isZero()
            && (formulas.slant().isEmpty() || slantIsImperfection());
    sheet.sentence(
        WORDS.text(
            numbers.hasOneAngle() ? "branch.one" : "branch.many",
            WORDS.text(fromZero ? "branch.xi" : "branch.change", xi, symbol(exact, exact.pivot())),
            xi));
    for (int j = 0; j < exact.system().variables() && !numbers.hasOneAngle(); j++) {
      if (j != exact.pivot()) {
        Scalar[] series = exact.series(j);
        sheet.equation(
            symbol(exact, j),
            Formulas.sum(
                Formulas.brief(exact.state()[j]),
                Formulas.times(Formulas.brief(series[0]), xi),
                Formulas.times(Formulas.brief(series[1]), xi.pow(2)),
                Expr.call("O", xi.pow(3))));
      }
    }
    exact
        .law(formulas.sense())
        .write(sheet, frame, formulas.ordinate().over(formulas.ordinate("cr")), true);
  }

  private boolean slantIsImperfection() {
    return imperfection
            .filter(Imperfection::isOfShape)
            .flatMap(Imperfection::param)
            .map(Expr::name)
            .equals(formulas.slant().map(Slant::start))
        && formulas.slant().isPresent();
  }

  private void sensitivity(Imperfection own, BranchPoint exact) {
    sheet.heading(WORDS.text("imperfection"));
    Expr ratio = formulas.ordinate("max").over(formulas.ordinate("cr"));
    KoiterLaw law = exact.law(formulas.sense());
    Optional<Scalar> offset =
        slantIsImperfection()
            ? formulas
                .slant()
                .map(Slant::size)
                .filter(size -> isWorth(own, size))
                .or(() -> own.offset(numbers, own.perfect(), formulas.sense()))
            : own.offset(
                exact.system().field.isExact() ? system : numbers, exact, formulas.sense());
    Optional<FinitePath.Station> traced = own.limit(1);
    if (offset.isPresent() && law.writeImperfect(sheet, frame, ratio, offset.get())) {
      Text axis =
          own.param()
              .map(name -> Text.of(Expr.name(name)))
              .orElseGet(() -> WORDS.text("imperfection.axis"));
      sensitivity =
          Optional.of(
              law.plot(
                  axis,
                  ratio,
                  own.size(),
                  offset.get().doubleValue(),
                  POINTS_OF_THE_CURVE,
                  own::ratio));
    }
    double critical = own.perfect().factor().doubleValue();
    traced.ifPresent(
        at ->
            limit(
                at.factor(),
                at.z(),
                Text.of(ratio, " = ", Magnitude.NUMBER.rounded(at.factor() / critical, frame))));
    if (offset.isEmpty() && traced.isEmpty()) {
      sheet.sentence(WORDS.text("limit.none"));
    }
  }

  /** Whether the tilt itself is what the imperfection is worth. */
  private boolean isWorth(Imperfection own, Scalar tilt) {
    return own.offset(numbers, own.perfect(), formulas.sense())
        .filter(worth -> Math.abs(worth.doubleValue() / tilt.doubleValue() - 1) < SAME_SIZE)
        .isPresent();
  }

  /** The load at a first limit point, as a formula if it has one. */
  void limit(double factor, double[] position) {
    limit(factor, position, Text.EMPTY);
  }

  private void limit(double factor, double[] position, Text remark) {
    Optional<LimitLoad> formula = system.energy().limitLoad(factor);
    sheet.sentence(
        formula
            .map(own -> where(own.ratio(), position))
            .orElseGet(() -> WORDS.text("limit.number")));
    sheet.result(
        formulas.magnitude(),
        remark,
        formulas.ordinate("max"),
        formula
            .filter(any -> system.field.isExact())
            .map(own -> own.formula(formulas.load()))
            .orElseGet(() -> formulas.loadAt(Field.doubles().approximately(factor))));
  }

  /**
   * Says which cube equals a limit load's ratio, if the page's own angle is the one that it needs.
   */
  private Text where(Scalar ratio, double[] position) {
    if (!formulas.isHarmonic()) {
      return WORDS.text("limit.bars", ratio);
    }
    double angle = formulas.slant().map(slant -> slant.of(position[0])).orElse(position[0]);
    for (Elementary function : List.of(Elementary.SIN, Elementary.COS)) {
      double cube = Math.pow(function.applyTo(angle), 3);
      if (Math.abs(Math.abs(cube) / ratio.doubleValue() - 1) < SAME_SIZE) {
        Expr left = Expr.call(function.spelling(), formulas.symbols().get(0)).pow(3);
        return WORDS.text("limit.formula", Text.of(left, " = ", cube < 0 ? ratio.negate() : ratio));
      }
    }
    return WORDS.text("limit.number");
  }

  /** The perfect and the given paths on one plot. A system with one angle brings its own. */
  void plot(FiniteEquilibrium equilibrium, Optional<Branches> all) {
    if (point.isEmpty() && numbers.staysAtRest()) {
      return;
    }
    int dof =
        point
            .map(own -> own.system().kinematics.variables().get(own.pivot()))
            .orElseGet(() -> mostMoved(equilibrium));
    double critical = point.map(own -> own.factor().doubleValue()).orElse(1.0);
    double top = Math.max(PathCurves.HEADROOM * critical, Math.min(1.1, 3 * critical));
    double window = window(equilibrium);
    PathCurves curves =
        new PathCurves(
            (own, z) ->
                formulas
                        .slant()
                        .filter(any -> own == numbers || !slantIsImperfection())
                        .map(slant -> slant.size().doubleValue())
                        .orElse(0.0)
                    + formulas.sense()
                        * own.kinematics.displacement(dof).at(FinitePath.scalars(z)).doubleValue(),
            formulas.load().doubleValue(),
            top,
            window);

    Text given = WORDS.text(hasImperfection() ? "plot.imperfect" : "plot.path");
    point.ifPresent(
        own -> curves.addPerfect(own, hasImperfection() ? WORDS.text("plot.perfect") : given));
    if (all.isPresent()) {
      curves.series.addAll(formulas.shown(all.get().near(given, top, window)).series());
    } else if (hasImperfection() || point.isEmpty()) {
      List<FinitePath.Turning> met = curves.addPath(numbers, given, hasImperfection()).critical;
      if (!hasImperfection()) {
        met.forEach(
            own ->
                curves.mark(
                    numbers, own.at().z(), own.at().factor(), own.limit() ? "limit" : "crossing"));
        met.stream()
            .limit(1)
            .filter(FinitePath.Turning::limit)
            .forEach(own -> limit(own.at().factor(), own.at().z()));
      }
    }
    imperfection
        .flatMap(own -> own.limit(1))
        .ifPresent(own -> curves.mark(numbers, own.z(), own.factor(), "limit"));
    if (equilibrium.exists() && top >= 1 && numbers.motion(equilibrium.position()) <= window) {
      curves.mark(numbers, equilibrium.position(), 1, "plot.given");
    }
    Expr abscissa =
        formulas.slant().isPresent()
            ? formulas.symbols().get(0)
            : LagrangianCoordinates.symbol(numbers.linear.freedoms, dof);
    if (!curves.series.isEmpty()) {
      sheet.add(
          new Step.Plot(
              WORDS.text(hasImperfection() ? "plot.both" : "plot.paths"),
              Text.of(abscissa),
              Text.of(formulas.ordinate()),
              curves.series,
              curves.marks));
    }
    sensitivity.ifPresent(sheet::add);
  }

  /**
   * How far the plot goes, in natural units: near enough to tell a slight imperfection from none.
   */
  private double window(FiniteEquilibrium equilibrium) {
    if (!hasImperfection()) {
      return BranchPoint.FURTHEST;
    }
    double corner =
        imperfection
            .flatMap(own -> own.limit(1))
            .map(own -> BEYOND_THE_LIMIT * numbers.motion(own.z()))
            .orElse(1.0);
    double reached = equilibrium.exists() ? 1.2 * numbers.motion(equilibrium.position()) : 0;
    return Math.min(BranchPoint.FURTHEST, Math.max(corner, reached));
  }

  private int mostMoved(FiniteEquilibrium equilibrium) {
    double[] position =
        equilibrium.exists() ? equilibrium.position() : new double[numbers.variables()];
    return numbers.kinematics.variables().get(BranchPoint.pivot(numbers, position));
  }
}
