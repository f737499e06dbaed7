package org.telaio.analysis.energy.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.discrete.DiscreteSystem;
import org.telaio.analysis.energy.discrete.InnerCoordinates;
import org.telaio.analysis.energy.discrete.SecondOrderWork;
import org.telaio.analysis.energy.discrete.Stationarity;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Quadratic;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.analysis.energy.loads.Parts;
import org.telaio.analysis.stability.SecondVariation;
import org.telaio.analysis.worksheet.Letters;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.system.Configuration;

/** The part of the worksheet that writes the energy in the coordinates, term by term. */
public final class EnergyTerms {
  private static final Messages WORDS = Formulas.wording(Formulas.class);
  private static final int MOST_LISTED = 20;
  public static final Expr STRAIN = Expr.name("U");
  public static final Expr POTENTIAL = Expr.name("V");
  private static final Expr INNER = Expr.name("Pi_in");

  private final Worksheet.Builder sheet;
  private final Stationarity solved;
  private final DiscreteSystem system;
  private final List<Expr> symbols;
  private final Field field;

  EnergyTerms(Worksheet.Builder sheet, Stationarity solved) {
    this.sheet = sheet;
    this.solved = solved;
    this.system = solved.system;
    this.symbols = system.symbols();
    this.field = system.field;
  }

  void write() {
    Scalar[] works = perUnit(system::work);
    Scalar strain = system.strainEnergy(system.origin);
    Scalar work = system.work(system.origin);
    sheet.heading(WORDS.text("strain"));
    springs();
    members();
    sheet.sentence(WORDS.text("strain.sum"));
    sheet.equation(
        STRAIN,
        function(
            solved.elastic.matrix(),
            ScalarVectors.plus(works, field.of(-1), solved.elastic.loads()),
            strain));
    sheet.heading(WORDS.text("potential"));
    List<AppliedLoad> forces = system.loads.stream().filter(AppliedLoad::isForce).toList();
    if (forces.isEmpty()) {
      sheet.sentence(WORDS.text("potential.none"));
    } else {
      loads(forces);
      sheet.equation(
          solved.secondOrder.isPresent() ? Expr.name("V1") : POTENTIAL,
          Formulas.linear(opposite(works), symbols, work.negate()));
    }
    solved.secondOrder.ifPresent(this::secondOrder);
    solved.inner.ifPresent(this::inner);
    Scalar constant =
        strain
            .minus(work)
            .plus(
                solved
                    .secondOrder
                    .map(second -> second.at(system.origin, Map.of()))
                    .orElse(field.zero()))
            .plus(solved.inner.map(InnerCoordinates::energyAtOrigin).orElse(field.zero()));
    sheet.heading(WORDS.text("total"));
    sheet.equation(
        Formulas.TOTAL,
        solved.secondOrder.isPresent()
            ? Formulas.sum(
                STRAIN,
                Expr.name("V1"),
                Expr.name("V2"),
                solved.inner.isPresent() ? INNER : Expr.of(0))
            : forces.isEmpty() ? STRAIN : STRAIN.plus(POTENTIAL),
        function(solved.whole.matrix(), opposite(solved.whole.loads()), constant));
  }

  private Scalar[] perUnit(Function<Configuration, Scalar> reading) {
    return system.units.stream().map(reading).toArray(Scalar[]::new);
  }

  private static Scalar[] opposite(Scalar[] vector) {
    return ScalarVectors.of(vector.length, i -> vector[i].negate());
  }

  private Expr function(Scalar[][] matrix, Scalar[] slopes, Scalar constant) {
    return Formulas.sum(
        Formulas.quadratic(matrix, symbols), Formulas.linear(slopes, symbols, constant));
  }

  private void springs() {
    int[] springs = system.springs();
    if (springs.length == 0 || springs.length > MOST_LISTED) {
      return;
    }
    Expr stretch = Expr.name(Letters.free(system.evaluator.frame(), "delta", "e", "xi"));
    sheet.sentence(
        WORDS.text(
            "strain.springs",
            Expr.name("k"),
            stretch,
            Expr.name("k").times(stretch.pow(2)).over(Expr.of(2))));
    sheet.add(
        new Step.Table(
            WORDS.text("springs"),
            Formulas.row(
                WORDS.text("springs.where"),
                WORDS.text("springs.stiffness"),
                WORDS.text("springs.deformation")),
            Arrays.stream(springs)
                .mapToObj(
                    row -> {
                      Scalar scale = Parts.scale(system.freedoms, row);
                      return Formulas.row(
                          Parts.spring(system.freedoms, row),
                          system.freedoms.stiffness(row).times(scale.pow(2)),
                          Formulas.linear(
                              perUnit(unit -> unit.deformation(row).over(scale)),
                              symbols,
                              system.origin.deformation(row).over(scale)));
                    })
                .toList()));
  }

  private void members() {
    List<Member> flexible =
        system.evaluator.frame().members().stream()
            .filter(member -> !system.freedoms.isRigid(member))
            .toList();
    if (flexible.isEmpty()) {
      return;
    }
    sheet.sentence(WORDS.text("strain.members"));
    for (Member member : flexible.size() > MOST_LISTED ? List.<Member>of() : flexible) {
      int first = Element.FORCES * member.index();
      Scalar[][] matrix =
          ScalarVectors.symmetric(
              system.size(),
              (i, j) ->
                  IntStream.range(first, first + Element.FORCES)
                      .mapToObj(
                          row ->
                              system
                                  .units
                                  .get(i)
                                  .deformation(row)
                                  .times(system.units.get(j).force(row)))
                      .reduce(field.zero(), Scalar::plus));
      Scalar[] slopes =
          perUnit(
              unit ->
                  Arrays.stream(Strain.values())
                      .map(strain -> system.mutualWork(member, strain, system.origin, unit))
                      .reduce(field.zero(), Scalar::plus));
      Scalar own =
          Arrays.stream(Strain.values())
              .map(strain -> system.mutualWork(member, strain, system.origin, system.origin))
              .reduce(field.zero(), Scalar::plus);
      sheet.equation(Expr.name("U_" + member.name()), function(matrix, slopes, own.over(2)));
    }
  }

  private void loads(List<AppliedLoad> forces) {
    sheet.sentence(WORDS.text("potential.work"));
    if (forces.size() > MOST_LISTED) {
      return;
    }
    List<List<Text>> rows = new ArrayList<>();
    for (AppliedLoad force : forces) {
      Expr work =
          Formulas.linear(
              perUnit(unit -> force.work(system.evaluator, unit)),
              symbols,
              force.work(system.evaluator, system.origin));
      if (!Terms.isZero(work)) {
        rows.add(Formulas.row(Parts.load(force.load()), work));
      }
    }
    if (rows.size() > 1) {
      sheet.add(
          new Step.Table(
              WORDS.text("loads"),
              Formulas.row(WORDS.text("loads.which"), WORDS.text("loads.work")),
              rows));
    }
  }

  private void secondOrder(SecondOrderWork work) {
    Expr force = Expr.name("N");
    Expr turn = Expr.name("psi");
    sheet.heading(WORDS.text("second"));
    sheet.sentence(
        WORDS.text(
            "second.intro",
            Expr.name("l"),
            turn,
            Expr.name("l").times(turn.pow(2)).over(Expr.of(2)),
            force));
    if (!work.struts().isEmpty() && work.struts().size() <= MOST_LISTED) {
      sheet.add(
          new Step.Table(
              WORDS.text("struts"),
              Formulas.row(WORDS.text("struts.member"), Expr.name("l"), force, turn),
              work.struts().stream()
                  .map(
                      strut ->
                          Formulas.row(
                              strut.member().name(),
                              system.evaluator.axis(strut.member()).length(),
                              strut
                                  .force()
                                  .toExpr("s")
                                  .<Object>map(law -> law)
                                  .orElse(WORDS.text("struts.varies")),
                              turn(strut)))
                  .toList()));
    }
    if (work.hasCentralForces()) {
      sheet.sentence(WORDS.text("second.central"));
    }
    Quadratic added = solved.geometric.orElseThrow();
    Expr value =
        function(added.matrix(), opposite(added.loads()), work.at(system.origin, Map.of()));
    if (work.hasCentralForces()) {
      sheet.equation(Expr.name("V2"), value);
    } else {
      sheet.equation(
          Expr.name("V2"),
          Formulas.half(
              Formulas.summed(Formulas.integral(force.times(turn.pow(2)), Expr.name("l")))),
          value);
    }
  }

  private void inner(InnerCoordinates inner) {
    Quadratic added = inner.energy(1, 1);
    sheet.heading(WORDS.text("inner")).sentence(WORDS.text("inner.energy"));
    sheet.equation(
        INNER, function(added.matrix(), opposite(added.loads()), inner.energyAtOrigin()));
  }

  private Text turn(SecondVariation.Strut strut) {
    if (Stream.concat(strut.slopes().values().stream(), Stream.of(system.slopeAtOrigin(strut)))
        .anyMatch(slope -> slope.asConstant().isEmpty())) {
      return WORDS.text("struts.varies");
    }
    Scalar[] rates = ScalarVectors.zeros(field, system.size());
    strut.slopes().forEach((i, slope) -> rates[i] = slope.beyond());
    return Text.of(Formulas.linear(rates, symbols, system.slopeAtOrigin(strut).beyond()));
  }
}
