package org.telaio.analysis.virtualwork.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Language;
import org.telaio.analysis.Text;
import org.telaio.analysis.virtualwork.page.LawPieces;
import org.telaio.analysis.virtualwork.page.Loadings;
import org.telaio.analysis.virtualwork.page.Phrases;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Section;
import org.telaio.mechanics.member.Along;
import org.telaio.mechanics.member.MemberLoads;
import org.telaio.mechanics.system.Equilibrium;
import org.telaio.mechanics.system.Structure;

/**
 * The work of a virtual system's forces on the strains and settlements of a real one, term by term.
 * It adds up to the work of the virtual loads on the real displacements.
 */
public final class Work {
  /**
   * Forces in balance with a loading, and the mark that tells their symbols apart, as in M′ or M₁.
   */
  public record LoadedSystem(Equilibrium forces, Loading loading, String mark) {
    Expr symbol(Quantity quantity) {
      return Expr.name(Language.symbol(quantity) + mark);
    }
  }

  /**
   * One term of the sum.
   *
   * @param member the one whose elastic strain it is, if any
   */
  public record Term(
      Share share, Text place, Optional<Member> member, Supplier<Expr> written, Scalar value) {}

  private final Structure structure;
  private final Evaluator evaluator;
  private final LoadedSystem real;
  private final LoadedSystem virtual;
  private final List<Term> terms = new ArrayList<>();

  public Work(Structure structure, LoadedSystem real, LoadedSystem virtual) {
    this.structure = structure;
    this.evaluator = structure.evaluator();
    this.real = real;
    this.virtual = virtual;
    for (Member member : evaluator.frame().members()) {
      Cancellation.check();
      elastic(member, Share.BENDING, Strain.BENDING, Quantity.M);
      elastic(member, Share.AXIAL, Strain.AXIAL, Quantity.N);
      elastic(member, Share.SHEAR, Strain.SHEAR, Quantity.V);
    }
    springs();
    real.loading
        .parts()
        .forEach(part -> part.loads().forEach(load -> load.passTo(new Imposed(part.factor()))));
    terms.sort(Comparator.comparing(Term::share));
  }

  LoadedSystem real() {
    return real;
  }

  LoadedSystem virtual() {
    return virtual;
  }

  public List<Term> terms() {
    return terms;
  }

  public Scalar sum(Predicate<Term> chosen) {
    return terms.stream()
        .filter(chosen)
        .map(Term::value)
        .reduce(evaluator.field().zero(), Scalar::plus);
  }

  public Scalar share(Share share) {
    return sum(term -> term.share == share);
  }

  public List<Share> shares() {
    return terms.stream().map(Term::share).distinct().toList();
  }

  private void elastic(Member member, Share share, Strain strain, Quantity action) {
    Optional<Expr> stiffness = strain.stiffnessOf(member.section(), structure.ignored());
    if (stiffness.isEmpty()) {
      return;
    }
    Piecewise own = real.forces.law(member, action);
    Piecewise unit = virtual.forces.law(member, action);
    if (member.section().spring().isPresent()) {
      Scalar start = evaluator.field().zero();
      spring(
          Text.of(Quantity.N.of(member.name())),
          own.at(start),
          unit.at(start),
          evaluator.scalar(member.section().spring().get()));
    } else if (!own.isZero() && !unit.isZero()) {
      Supplier<Expr> written =
          () ->
              integral(
                  member,
                  List.of(own, unit, evaluator.function(stiffness.get(), member)),
                  List.of(
                      real.symbol(action), virtual.symbol(action), Expr.name(strain.stiffness())),
                  f ->
                      (f.get(0).equals(f.get(1))
                              ? new Expr.Power(f.get(0), Expr.of(2))
                              : Terms.product(f.get(0), f.get(1)))
                          .over(f.get(2)));
      Piecewise compliance = evaluator.function(Expr.of(1).over(stiffness.get()), member);
      terms.add(
          new Term(
              share,
              Text.of(member.name()),
              Optional.of(member),
              written,
              Along.integral(evaluator.axis(member), own.times(unit).times(compliance))));
    }
  }

  /** The integral with the laws' formulas put in, or else with their names. */
  private Expr integral(
      Member member, List<Piecewise> laws, List<Expr> names, Function<List<Expr>, Expr> integrand) {
    Abscissa abscissa = new Abscissa(evaluator, member);
    List<LawPieces.Piece> pieces = LawPieces.of(abscissa, laws);
    if (!LawPieces.haveFormulas(pieces)) {
      return Terms.integral(integrand.apply(names));
    }
    return Terms.sum(
        pieces.stream()
            .filter(piece -> piece.formulas().stream().noneMatch(Terms::isZero))
            .map(
                piece ->
                    abscissa.integral(integrand.apply(piece.formulas()), piece.from(), piece.to()))
            .toList());
  }

  private void springs() {
    List<Equilibrium.SpringForce> units = virtual.forces.springs();
    List<Equilibrium.SpringForce> springs = real.forces.springs();
    for (int i = 0; i < springs.size(); i++) {
      Equilibrium.SpringForce spring = springs.get(i);
      Text place =
          spring
              .member()
              .map(
                  member ->
                      WorkPage.text(
                          "place.end",
                          Expr.name(Language.symbol(spring.quantity())),
                          member.name(),
                          spring.node().name()))
              .orElseGet(() -> Text.of(spring.quantity().of(spring.node().name())));
      spring(place, spring.force(), units.get(i).force(), spring.stiffness());
    }
  }

  private void spring(Text place, Scalar force, Scalar unit, Scalar stiffness) {
    if (!unit.isZero() && !force.isZero()) {
      terms.add(
          new Term(
              Share.SPRINGS,
              place,
              Optional.empty(),
              () -> Terms.product(force.toExpr(), unit.toExpr()).over(stiffness.toExpr()),
              force.times(unit).over(stiffness)));
    }
  }

  /** Adds the terms of the strains and settlements that a real load imposes. */
  private final class Imposed implements Load.Handler {
    private final Expr factor;

    Imposed(Expr factor) {
      this.factor = factor;
    }

    @Override
    public void nodal(Load.Nodal force) {}

    @Override
    public void point(Load.Point force) {}

    @Override
    public void distributed(Load.Distributed force) {}

    @Override
    public void temperature(Load.Temperature heat) {
      Section section = heat.member().section();
      Expr alpha = factor.times(section.property("alpha").orElseThrow());
      strain(Share.THERMAL, heat.member(), Quantity.N, alpha.times(heat.uniform()));
      section
          .property("depth")
          .ifPresent(
              depth ->
                  strain(
                      Share.THERMAL,
                      heat.member(),
                      Quantity.M,
                      alpha.times(heat.gradient()).over(depth)));
    }

    @Override
    public void misfit(Load.Misfit misfit) {
      Expr length = Expr.call("length", Expr.name(misfit.member().name()));
      Optional<Scalar> tension =
          virtual
              .forces
              .law(misfit.member(), Quantity.N)
              .asConstant()
              .filter(constant -> !evaluator.dependsOnS(misfit.length()));
      tension.ifPresentOrElse(
          force ->
              product(
                  Share.MISFIT,
                  WorkPage.text("place.elongation", misfit.member().name()),
                  force,
                  factor.times(misfit.length()),
                  false),
          () ->
              strain(
                  Share.MISFIT,
                  misfit.member(),
                  Quantity.N,
                  factor.times(misfit.length()).over(length)));
      strain(Share.MISFIT, misfit.member(), Quantity.M, factor.times(misfit.curvature()));
    }

    @Override
    public void dislocation(Load.Dislocation cut) {
      Text place = Phrases.section(cut.member(), cut.position(), evaluator);
      product(Share.MISFIT, place, across(cut, Quantity.N), factor.times(cut.gap()), false);
      product(Share.MISFIT, place, across(cut, Quantity.V), factor.times(cut.slip()), true);
      product(Share.MISFIT, place, across(cut, Quantity.M), factor.times(cut.kink()), false);
    }

    @Override
    public void settlement(Load.Settlement ground) {
      for (int i = 0; i < 3; i++) {
        Quantity reaction = List.of(Quantity.RX, Quantity.RY, Quantity.RM).get(i);
        product(
            Share.SETTLEMENT,
            Text.of(reaction.of(ground.node().name())),
            virtual.forces.at(ground.node(), reaction),
            factor.times(ground.intensities().get(i)),
            true);
      }
    }
  }

  private void strain(Share share, Member member, Quantity action, Expr imposed) {
    Piecewise strain = evaluator.function(imposed, member);
    Piecewise unit = virtual.forces.law(member, action);
    if (!strain.isZero() && !unit.isZero()) {
      boolean stretch = action == Quantity.N;
      terms.add(
          new Term(
              share,
              WorkPage.text(stretch ? "place.elongation" : "place.curvature", member.name()),
              Optional.empty(),
              () ->
                  integral(
                      member,
                      List.of(unit, strain),
                      List.of(virtual.symbol(action), Expr.name(stretch ? "epsilon0" : "kappa0")),
                      f -> Terms.product(f.get(0), f.get(1))),
              Along.integral(evaluator.axis(member), unit.times(strain))));
    }
  }

  private void product(Share share, Text place, Scalar force, Expr motion, boolean opposed) {
    Scalar size = evaluator.scalar(motion);
    if (!force.isZero() && !size.isZero()) {
      Supplier<Expr> written = () -> Terms.product(force.toExpr(), size.toExpr());
      terms.add(
          new Term(
              share,
              place,
              Optional.empty(),
              opposed ? () -> Terms.negate(written.get()) : written,
              force.times(size).times(opposed ? -1 : 1)));
    }
  }

  /**
   * The virtual action that a dislocation works against. A displacement asked at the same section
   * is the one just after it, or just before the member's end, so that is where its load stands.
   */
  private Scalar across(Load.Dislocation cut, Quantity action) {
    Scalar s = evaluator.scalar(cut.position());
    Axis axis = evaluator.axis(cut.member());
    Scalar value = virtual.forces.at(cut.member(), action, s);
    for (Load load : Loadings.loads(virtual.loading).toList()) {
      if (load instanceof Load.Point point
          && point.member().index() == cut.member().index()
          && evaluator.scalar(point.position()).compareTo(s) == 0) {
        Vec force = MemberLoads.force(point, evaluator).into(axis.tangentAt(axis.parameterAt(s)));
        Scalar jump =
            action == Quantity.N
                ? force.x().negate()
                : action == Quantity.V ? force.y() : evaluator.scalar(point.couple()).negate();
        value =
            value.plus(Coincidence.correction(jump, s, evaluator.scalar(point.position()), axis));
      }
    }
    return value;
  }
}
