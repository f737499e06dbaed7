package org.telaio.analysis.energy.page;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.discrete.DiscreteSystem;
import org.telaio.analysis.energy.discrete.Stationarity;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.analysis.energy.loads.Reactions;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.system.Configuration;

/** Writes the worked solution for small displacements. */
public final class EnergyWorksheet {
  private static final Messages WORDS = Formulas.wording(Formulas.class);

  /** Coordinates: whose equations are written, whose values are listed, whose motions are drawn. */
  private static final int MOST_WRITTEN = 9;

  private static final int MOST_LISTED = 40;
  private static final int MOST_DRAWN = 4;
  private static final int MOST_MEMBERS_DRAWN = 60;

  private final Worksheet.Builder sheet;
  private final Stationarity solved;
  private final DiscreteSystem system;
  private final Request request;
  private final List<Expr> symbols;
  private final boolean fallback;
  private final boolean written;

  /** A fallback stands in for closed forms that could not be had. */
  public EnergyWorksheet(Stationarity solved, boolean fallback) {
    this(Worksheet.builder(), solved, fallback);
  }

  private EnergyWorksheet(Worksheet.Builder sheet, Stationarity solved, boolean fallback) {
    this.sheet = sheet;
    this.solved = solved;
    this.system = solved.system;
    this.request = system.request;
    this.symbols = system.symbols();
    this.fallback = fallback;
    this.written = system.size() <= MOST_WRITTEN;
  }

  public Worksheet build() {
    request.premises().forEach(sheet::sentence);
    if (fallback) {
      sheet.sentence(WORDS.text("numbers"));
    }
    if (!request.loading().name().isEmpty()) {
      sheet.sentence(WORDS.text("loading", request.loading().name()));
    }
    solved.response.remarks().forEach(remark -> sheet.sentence(Phrasebook.sentence(remark)));
    figure("figure.loads", Optional.empty(), Show.LOADS);
    coordinates();
    InnerSteps.version(sheet, solved);
    if (written) {
      new EnergyTerms(sheet, solved).write();
    }
    equations();
    boolean lengthy =
        solved.isSolved()
            && system.field.isExact()
            && (!written || Arrays.stream(solved.values()).anyMatch(Formulas::isLong));
    if (lengthy) {
      sheet.sentence(WORDS.text("numbers.long"));
      new EnergyWorksheet(
              sheet,
              new Stationarity(
                  new DiscreteSystem(request.inNumbers()), solved.secondOrder.isPresent()),
              true)
          .results();
    } else {
      results();
    }
    return sheet.build();
  }

  private void results() {
    if (system.size() > 0) {
      solution();
    }
    if (system.size() > 0 || solved.inner.isPresent()) {
      new StabilitySteps(sheet, solved, written).write();
    }
    if (solved.isSolved()) {
      energies();
      EnergyPlots.of(solved).forEach(sheet::add);
      figure("figure.deformed", Optional.of(solved.response), Show.DEFORMED);
      figure("figure.moment", Optional.of(solved.response), Show.M);
    }
    Reactions.check(sheet, request, solved.response, solved.secondOrder.isEmpty());
  }

  private void figure(String caption, Optional<Response> response, Show shown) {
    if (request.frame().members().size() <= MOST_MEMBERS_DRAWN) {
      sheet.add(
          new Step.Figure(
              WORDS.text(caption), system.evaluator, request.loading(), response, Set.of(shown)));
    }
  }

  private void coordinates() {
    sheet.heading(WORDS.text("coordinates"));
    int count = system.size();
    if (count == 0 || count > MOST_LISTED) {
      String none = solved.inner.isPresent() ? "coordinates.inner" : "coordinates.none";
      sheet.sentence(WORDS.text(count == 0 ? none : "coordinates.many", count));
      return;
    }
    sheet.sentence(
        WORDS.text(
            (count == 1 ? "coordinates.one" : "coordinates.some")
                + (solved.inner.isPresent() ? ".joints" : ""),
            count,
            Text.of(
                system.coordinates.stream()
                    .flatMap(c -> Stream.of(", ", c.symbol(), " = ", c.query()))
                    .skip(1)
                    .toArray())));
    if (!written) {
      sheet.sentence(WORDS.text("coordinates.unwritten"));
    }
    for (int i = 0; count <= MOST_DRAWN && i < count; i++) {
      sheet.add(
          new Step.Figure(
              WORDS.text("figure.unit", symbols.get(i)),
              system.evaluator,
              new Loading("", List.of()),
              Optional.empty(),
              Set.of(),
              List.of(new Overlay.Motion(system.units.get(i), false))));
    }
  }

  private void equations() {
    if (system.size() == 0 || system.size() > MOST_LISTED) {
      return;
    }
    sheet.heading(WORDS.text("stationarity")).sentence(WORDS.text("stationarity.intro"));
    for (int i = 0; written && i < system.size(); i++) {
      sheet.equation(
          Formulas.partial(symbols.get(i)),
          Formulas.linear(solved.whole.matrix()[i], symbols, solved.whole.loads()[i].negate()),
          Expr.of(0));
    }
  }

  private void solution() {
    if (system.size() > MOST_LISTED) {
      return;
    } else if (!solved.isSolved()) {
      sheet.sentence(WORDS.text("stationarity.singular"));
      return;
    }
    List<Expr> held =
        IntStream.range(0, system.size())
            .filter(i -> Arrays.binarySearch(solved.determined, i) < 0)
            .mapToObj(symbols::get)
            .toList();
    sheet.sentence(
        held.isEmpty()
            ? WORDS.text("stationarity.solution")
            : WORDS.text("stationarity.held", Formulas.list(held)));
    Arrays.stream(solved.determined)
        .forEach(
            i ->
                sheet.result(
                    magnitude(solved.system.coordinates.get(i).query()),
                    symbols.get(i),
                    Formulas.of(solved.values()[i])));
  }

  private static Magnitude magnitude(Expr query) {
    return query instanceof Expr.Call call
        ? Quantity.named(call.function()).map(Magnitude::of).orElse(Magnitude.NUMBER)
        : Magnitude.NUMBER;
  }

  private void energies() {
    Configuration configuration = solved.configuration();
    Scalar strain = solved.strain();
    Scalar potential = solved.potential();
    sheet.heading(WORDS.text("energies"));
    sheet.result(Magnitude.MOMENT, EnergyTerms.STRAIN, Formulas.brief(strain));
    sheet.result(Magnitude.MOMENT, EnergyTerms.POTENTIAL, Formulas.brief(potential));
    sheet.result(Magnitude.MOMENT, Formulas.TOTAL, Formulas.brief(strain.plus(potential)));
    Map<String, Scalar> shares = new LinkedHashMap<>();
    List.of(Strain.BENDING, Strain.AXIAL, Strain.SHEAR)
        .forEach(kind -> shares.put(kind.name(), solved.memberEnergy(kind)));
    shares.put("springs", system.springEnergy(configuration));
    shares.values().removeIf(Scalar::isZero);
    if (shares.size() > 1 && strain.signum() > 0) {
      sheet.add(
          new Step.Table(
              WORDS.text("shares"),
              Formulas.row(
                  WORDS.text("shares.kind"),
                  WORDS.text("shares.energy"),
                  WORDS.text("shares.share")),
              shares.entrySet().stream()
                  .map(
                      share ->
                          Formulas.row(
                              WORDS.text("shares." + share.getKey()),
                              share.getValue(),
                              String.format(
                                  Locale.ROOT,
                                  "%.1f%%",
                                  100 * share.getValue().doubleValue() / strain.doubleValue())))
                  .toList()));
    }
    if (solved.secondOrder.isEmpty() && !strain.isZero()) {
      clapeyron(configuration);
    }
  }

  /** The work comes from the displacements under the loads, and U from the internal actions. */
  private void clapeyron(Configuration configuration) {
    if (system.loads.stream()
        .anyMatch(applied -> !applied.isForce() && applied.load().onMember().isPresent())) {
      sheet.sentence(WORDS.text("clapeyron.imposed"));
      return;
    }
    Scalar work = system.work(configuration);
    List<Quantity> reactions = List.of(Quantity.RX, Quantity.RY, Quantity.RM);
    boolean settles = false;
    for (AppliedLoad applied : system.loads) {
      if (applied.load() instanceof Load.Settlement settlement) {
        Scalar[] motion = applied.components(system.evaluator);
        try {
          work =
              work.plus(
                  ScalarVectors.dot(
                      motion,
                      ScalarVectors.of(
                          3,
                          i ->
                              motion[i].isZero()
                                  ? motion[i]
                                  : solved.response.at(settlement.node(), reactions.get(i))),
                      system.field));
        } catch (Refusal open) {
          return;
        }
        settles = true;
      }
    }
    sheet.sentence(WORDS.text(settles ? "clapeyron.settlement" : "clapeyron", Expr.name("W")));
    sheet.equation(
        Expr.name("W").over(Expr.of(2)), Formulas.brief(work.over(2)), EnergyTerms.STRAIN);
  }
}
