package org.telaio.analysis.energy.torsion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Request;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Value;

/** Writes the worked solution of non-uniform torsion. */
final class TorsionWorksheet {
  private static final Messages WORDS = Formulas.wording(TorsionWorksheet.class);
  static final int MOST_STRETCHES_WRITTEN = 3;
  private static final int STATIONS = 60;

  /** The usual bounds on kl, outside which one kind of torsion governs. */
  private static final double MOSTLY_WARPING = 0.5;

  private static final double MOSTLY_UNIFORM = 10;

  static final Expr TWIST = Expr.name("theta");
  private static final Expr RATE = Expr.name("theta'");
  private static final Expr BEND = Expr.name("theta''");
  private static final Expr GJ = Expr.name("GJ");
  private static final Expr EIW = Expr.name("EI_w");
  static final Expr BIMOMENT = Expr.name("B");

  private static final Expr TORQUE = Expr.name("M_t");

  private final Worksheet.Builder sheet = Worksheet.builder();
  private final Request request;
  private final Twist twist;
  private final Twist numbers;
  private final Shaft shaft;
  private final Expr k;
  private final Expr length;

  private TorsionWorksheet(Request request, Twist twist, Twist numbers) {
    this.request = request;
    this.twist = twist;
    this.numbers = numbers;
    this.shaft = twist.shaft;
    this.k = decaySymbol(request);
    this.length = shaft.length.toExpr();
  }

  private static Expr decaySymbol(Request request) {
    return Formulas.symbol(request.frame(), "k", "kappa", "beta");
  }

  static Worksheet write(Request request, Twist numbers) {
    if (!request.evaluator().field().isExact()) {
      return new TorsionWorksheet(request, numbers, numbers).build(false);
    }
    try {
      Shaft shaft = new Shaft(request);
      Optional<Scalar> symbol =
          shaft
              .decay()
              .map(
                  value -> shaft.field.parameter(((Expr.Name) decaySymbol(request)).name(), value));
      boolean named =
          symbol.isEmpty() || request.frame().value("GJ").filter(Value::param).isPresent();
      Twist twist =
          new Twist(
              shaft,
              symbol,
              named ? shaft.saintVenant : shaft.field.parameter("GJ", shaft.saintVenant));
      return new TorsionWorksheet(request, twist, numbers).build(false);
    } catch (NoClosedFormException e) {
      return new TorsionWorksheet(request, numbers, numbers).build(true);
    }
  }

  private Worksheet build(boolean fallback) {
    sheet.sentence(
        WORDS.text(
            "member", shaft.member.name(), length, Formulas.S, shaft.member.start().name(), TWIST));
    request
        .frame()
        .units()
        .ifPresent(units -> sheet.sentence(WORDS.text("units", units.force(), units.length())));
    if (fallback) {
      sheet.sentence(WORDS.text("numbers"));
    }
    stiffness(GJ, shaft.saintVenant);
    stiffness(EIW, shaft.warping);
    shaft.distributed.ifPresent(
        torque ->
            sheet.sentence(
                WORDS.text(
                    "distributed",
                    Expr.name("m_t"),
                    shaft.field.isExact() || request.evaluator().dependsOnS(torque)
                        ? torque
                        : new Expr.Decimal(request.evaluator().scalar(torque).doubleValue()))));
    shaft.torques.forEach(
        torque ->
            sheet.sentence(
                WORDS.text("concentrated", torque.coefficient(0), Formulas.S, torque.place())));
    equation();
    solution();
    sections();
    diagrams();
    sheet.heading(WORDS.text("check")).sentence(WORDS.text("check.intro"));
    Scalar applied =
        shaft.applied.stream()
            .map(ramp -> ramp.at(shaft.length))
            .reduce(shaft.field.zero(), Scalar::plus);
    List<Scalar> parts = List.of(applied, twist.reaction(false), twist.reaction(true));
    sheet.equation(
        Formulas.summed(TORQUE),
        Formulas.sum(parts.stream().map(Scalar::toExpr).toList()),
        parts.stream().reduce(Scalar::plus).orElseThrow().toExpr());
    return sheet.build();
  }

  private void stiffness(Expr symbol, Scalar value) {
    if (!(value.toExpr() instanceof Expr.Name name && List.of("GJ", "EIw").contains(name.name()))) {
      sheet.equation(
          symbol,
          value.asRational().isPresent() ? new Expr.Decimal(value.doubleValue()) : value.toExpr());
    }
  }

  private void equation() {
    Expr load = Expr.name("m_t");
    List<Expr> terms =
        new ArrayList<>(
            List.of(
                Formulas.half(
                    Formulas.integral(
                        GJ.times(RATE.pow(2)).plus(EIW.times(BEND.pow(2))), length))));
    shaft.distributed.ifPresent(
        any -> terms.add(Formulas.negate(Formulas.integral(load.times(TWIST), length))));
    shaft.torques.forEach(
        torque ->
            terms.add(
                Formulas.times(
                    torque.coefficient(0).negate(), Expr.call("θ", torque.place().toExpr()))));
    sheet.heading(WORDS.text("energy")).sentence(WORDS.text("energy.intro"));
    sheet.equation(Formulas.TOTAL, Formulas.sum(terms));
    sheet.sentence(WORDS.text("euler"));
    sheet.equation(
        EIW.times(Expr.name("theta''''")).minus(GJ.times(BEND)),
        shaft.distributed.isPresent() ? load : Expr.of(0));
    sheet.sentence(WORDS.text("actions"));
    sheet.equation(WORDS.text("name.bimoment"), BIMOMENT, Formulas.negate(EIW.times(BEND)));
    sheet.equation(WORDS.text("name.primary"), primary(), GJ.times(RATE));
    sheet.equation(
        WORDS.text("name.secondary"),
        secondary(),
        Formulas.negate(EIW.times(Expr.name("theta'''"))));
    sheet.equation(WORDS.text("name.torque"), TORQUE, primary().plus(secondary()));
    sheet.heading(WORDS.text("ends"));
    end(shaft.member.start(), shaft.start);
    end(shaft.member.end(), shaft.end);
    if (shaft.breaks().size() > 2) {
      sheet.sentence(
          WORDS.text(
              shaft.warping.isZero() ? "ends.inside.uniform" : "ends.inside",
              TWIST,
              RATE,
              BIMOMENT,
              TORQUE));
    }
  }

  private void end(Node node, Shaft.End end) {
    sheet.sentence(
        WORDS.text(
            "end." + end.spelling() + (shaft.warping.isZero() ? ".uniform" : ""),
            node.name(),
            TWIST,
            RATE,
            BIMOMENT,
            TORQUE));
  }

  private void solution() {
    sheet.heading(WORDS.text("solution"));
    Expr s = Formulas.S;
    List<Expr> functions =
        twist.decay.isPresent()
            ? List.of(Expr.of(1), s, Expr.call("cosh", k.times(s)), Expr.call("sinh", k.times(s)))
            : IntStream.range(0, twist.isPureWarping() ? 4 : 2)
                .mapToObj(i -> Formulas.power(s, i))
                .toList();
    shaft
        .decay()
        .ifPresent(
            decay -> {
              double slenderness = decay.times(shaft.length).doubleValue();
              sheet.equation(
                  k, Expr.call("sqrt", GJ.over(EIW)), new Expr.Decimal(decay.doubleValue()));
              sheet.sentence(
                  WORDS.text(
                      slenderness < MOSTLY_WARPING
                          ? "regime.short"
                          : slenderness > MOSTLY_UNIFORM ? "regime.long" : "regime.mixed",
                      Expr.of(1).over(k),
                      new Expr.Decimal(slenderness)));
            });
    if (twist.decay.isEmpty()) {
      sheet.sentence(WORDS.text(twist.isPureWarping() ? "regime.warping" : "regime.uniform"));
    }
    sheet.sentence(
        WORDS.text(
            shaft.distributed.isPresent() ? "general.loaded" : "general", Expr.name("theta_p")));
    sheet.equation(
        TWIST,
        Formulas.sum(
            Formulas.sum(
                IntStream.range(0, functions.size())
                    .mapToObj(i -> Formulas.times(Expr.name("C" + (i + 1)), functions.get(i)))
                    .toList()),
            shaft.distributed.isPresent() ? Expr.name("theta_p") : Expr.of(0)));
    new TwistLaws(sheet, twist, k).write();
  }

  private void sections() {
    Twist shown = shaft.breaks().size() - 1 <= MOST_STRETCHES_WRITTEN ? twist : numbers;
    List<Scalar> breaks = shown.shaft.breaks();
    List<List<Text>> rows = new ArrayList<>();
    for (int i = 1; i < breaks.size(); i++) {
      Scalar from = breaks.get(i - 1);
      Scalar to = breaks.get(i);
      int parts =
          shown.shaft.field.isExact()
              ? (breaks.size() == 2 ? 2 : 1)
              : Math.max(1, 8 / (breaks.size() - 1));
      for (int j = 0; j <= parts; j++) {
        Scalar s = from.plus(to.minus(from).times(j).over(parts));
        TwistedSection section = shown.at(s, from);
        Text place =
            j == 0 && i > 1
                ? WORDS.text("after", s)
                : j == parts && i + 1 < breaks.size() ? WORDS.text("before", s) : Text.of(s);
        rows.add(
            Formulas.row(
                place,
                section.twist(),
                section.bimoment(),
                section.primary(),
                section.secondary()));
      }
    }
    sheet.add(
        new Step.Table(
            WORDS.text("sections"),
            Formulas.row(Formulas.S, TWIST, BIMOMENT, primary(), secondary()),
            rows));
  }

  private void diagrams() {
    List<Double> x = new ArrayList<>();
    List<TwistedSection> sections = new ArrayList<>();
    List<Scalar> breaks = numbers.shaft.breaks();
    Field field = numbers.shaft.field;
    for (int i = 1; i < breaks.size(); i++) {
      Scalar from = breaks.get(i - 1);
      Scalar width = breaks.get(i).minus(from);
      double layer = numbers.decay.map(decay -> 1 / decay.times(width).doubleValue()).orElse(1.0);
      // A long member changes within thin layers, which even stations would miss.
      DoubleStream near =
          DoubleStream.of(0.25, 0.5, 1, 1.5, 2, 3, 4.5, 7)
              .map(depth -> depth * layer)
              .filter(part -> layer < 0.05)
              .flatMap(part -> DoubleStream.of(part, 1 - part));
      DoubleStream.concat(
              Arrays.stream(Formulas.stations(0, 1, Math.max(8, STATIONS / (breaks.size() - 1)))),
              near)
          .sorted()
          .distinct()
          .forEach(
              part -> {
                Scalar s = from.plus(width.times(field.approximately(part)));
                x.add(s.doubleValue());
                sections.add(numbers.at(s, from));
              });
    }
    BiFunction<Expr, Function<TwistedSection, Scalar>, Step.Series> curve =
        (name, reading) ->
            new Step.Series(
                Text.of(name),
                x,
                sections.stream().map(reading).map(Scalar::doubleValue).toList(),
                name.equals(TORQUE));
    sheet.heading(WORDS.text("diagrams"));
    plot("plot.twist", Text.of(TWIST), List.of(curve.apply(TWIST, TwistedSection::twist)));
    if (!shaft.warping.isZero()) {
      plot(
          "plot.bimoment",
          Text.of(BIMOMENT),
          List.of(curve.apply(BIMOMENT, TwistedSection::bimoment)));
    }
    plot(
        "plot.torques",
        WORDS.text("name.torque"),
        List.of(
            curve.apply(primary(), TwistedSection::primary),
            curve.apply(secondary(), TwistedSection::secondary),
            curve.apply(TORQUE, TwistedSection::torque)));
  }

  private void plot(String caption, Text axis, List<Step.Series> curves) {
    sheet.add(new Step.Plot(WORDS.text(caption), Text.of(Formulas.S), axis, curves));
  }

  static Expr primary() {
    return Expr.name(WORDS.text("symbol.primary").toString());
  }

  static Expr secondary() {
    return Expr.name(WORDS.text("symbol.secondary").toString());
  }
}
