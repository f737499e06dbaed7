package org.telaio.analysis.modal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;

/** The part of the worksheet that takes a few masses from their flexibilities to their modes. */
final class LumpedSteps {
  private static final Expr FLEXIBILITY = Expr.name("D");
  private static final Expr MASS = Expr.name("M");

  /** Relative: Rayleigh's estimate is exact if it is no further off. */
  private static final double EXACT = 1e-9;

  private final Worksheet.Builder sheet;
  private final ModalAnswers answers;
  private final LumpedSystem system;
  private final int n;
  private final List<Text> labels;

  LumpedSteps(Worksheet.Builder sheet, ModalAnswers answers, LumpedSystem system) {
    this.sheet = sheet;
    this.answers = answers;
    this.system = system;
    this.n = system.freedoms.size();
    this.labels = IntStream.range(0, n).mapToObj(i -> Text.of(ModalWords.indexed("q", i))).toList();
  }

  void writeSolution(int shown) {
    sheet.heading(ModalWords.text("coordinates"));
    if (n == 1) {
      sheet.sentence(ModalWords.text("coordinates.one", labels.get(0), meaning(0)));
    } else {
      sheet
          .sentence(ModalWords.text("coordinates.many", n))
          .add(
              new Step.Table(
                  ModalWords.text("coordinates"),
                  List.of(ModalWords.text("head.coordinate"), ModalWords.text("head.meaning")),
                  IntStream.range(0, n)
                      .mapToObj(i -> List.of(labels.get(i), meaning(i)))
                      .toList()));
    }
    matrix("flexibility", FLEXIBILITY, system.flexibility);
    matrix("inertia", MASS, system.mass);
    characteristic();
    for (int i = 0; i < shown; i++) {
      int index = i;
      NaturalMode mode = answers.numbers.mode(i);
      Expr symbol = ModalWords.indexed("omega", i);
      sheet.equation(
          ModalWords.text("root", symbol, mode.omega()),
          symbol.pow(2),
          answers.written(() -> answers.exactSquare(index), mode.square()));
    }
    if (n > 1) {
      proportions(shown);
    }
  }

  private Text meaning(int index) {
    LumpedSystem.Freedom own = system.freedoms.get(index);
    return ModalWords.text("coordinate." + own.quantity(), own.node().name());
  }

  private void matrix(String key, Expr name, Scalar[][] entries) {
    sheet
        .heading(ModalWords.text(key))
        .sentence(ModalWords.text(key + (n == 1 ? ".one" : ".many"), name));
    if (n == 1) {
      sheet.equation(name, entries[0][0].toExpr());
    } else {
      sheet.add(
          new Step.Matrix(
              name,
              labels,
              labels,
              Arrays.stream(entries)
                  .map(row -> Arrays.stream(row).map(Scalar::toExpr).toList())
                  .toList()));
    }
  }

  private void characteristic() {
    Expr amplitudes = Expr.name("q");
    Expr square = ModalWords.OMEGA.pow(2);
    sheet
        .heading(ModalWords.text("characteristic"))
        .sentence(
            ModalWords.text(
                "characteristic.forces",
                ModalWords.OMEGA,
                amplitudes,
                product(square, MASS, amplitudes)));
    sheet.equation(amplitudes, product(square, FLEXIBILITY, MASS, amplitudes));
    List<Expr> terms = new ArrayList<>(List.of(Expr.of(1)));
    for (int k = 1; k <= n; k++) {
      // The roots are all positive, so the signs alternate.
      Scalar coefficient = system.polynomial.get(k);
      Expr term =
          product(
              (k % 2 == 0 ? coefficient : coefficient.negate()).toExpr(),
              ModalWords.OMEGA.pow(2 * k));
      terms.add(k % 2 == 0 ? term : new Expr.Negation(term));
    }
    Expr dynamic = product(square, FLEXIBILITY, MASS);
    sheet.sentence(ModalWords.text("characteristic.zero"));
    sheet.equation(
        n == 1 ? Expr.of(1).minus(dynamic) : Expr.call("det", Expr.name("I").minus(dynamic)),
        new Expr.Sum(terms),
        Expr.of(0));
  }

  /** One flat product, which is written without dots between its parts. */
  private static Expr product(Expr... factors) {
    return new Expr.Product(
        Arrays.stream(factors)
            .flatMap(
                factor ->
                    factor instanceof Expr.Product ? factor.children().stream() : Stream.of(factor))
            .toList());
  }

  private double[] amplitudes(int index) {
    Response shape = answers.numbers.response(index);
    return system.freedoms.stream()
        .map(own -> own.in(shape))
        .mapToDouble(value -> value.isZero() ? 0 : value.doubleValue())
        .toArray();
  }

  private static int firstMoving(double[] amplitudes) {
    return IntStream.range(0, amplitudes.length)
        .filter(k -> amplitudes[k] != 0)
        .findFirst()
        .orElseThrow();
  }

  private void proportions(int shown) {
    List<List<Text>> rows = new ArrayList<>();
    for (int i = 0; i < shown; i++) {
      int index = i;
      double[] values = amplitudes(i);
      int unit = firstMoving(values);
      Stream<Text> ratios =
          IntStream.range(0, n)
              .mapToObj(
                  k ->
                      Text.of(
                          answers.written(
                              () -> {
                                Scalar[] exact = answers.amplitudes(index);
                                return exact[k].over(exact[unit]).simplified();
                              },
                              values[k] / values[unit])));
      rows.add(Stream.concat(Stream.of(Text.of(i + 1)), ratios).toList());
    }
    sheet
        .sentence(ModalWords.text("proportions"))
        .add(
            new Step.Table(
                ModalWords.text("proportions.table"),
                Stream.concat(Stream.of(ModalWords.text("head.mode")), labels.stream()).toList(),
                rows));
  }

  /** The sense of each coordinate in the first mode. Rotations count only if nothing else moves. */
  private Scalar[] senses() {
    double[] first = amplitudes(0);
    Field field = system.mass[0][0].field();
    boolean shifts = IntStream.range(0, n).anyMatch(k -> first[k] != 0 && !turns(k));
    double sign = first[firstMoving(first)];
    return system.vector(
        k -> field.of(shifts && turns(k) ? 0 : (long) Math.signum(sign * first[k])));
  }

  private boolean turns(int index) {
    return system.freedoms.get(index).quantity() == Quantity.RZ;
  }

  void writeRayleigh() {
    Scalar[] senses = senses();
    Scalar[] forces = system.times(system.mass, senses);
    Scalar[] shape = system.times(system.flexibility, forces);
    Scalar work = system.dot(forces, shape);
    Scalar inertia = system.dot(shape, system.times(system.mass, shape));
    Scalar square = work.over(inertia).simplified();
    double estimate = Math.sqrt(square.doubleValue());
    Expr force = Expr.name("p");
    Expr trial = Expr.name("u");
    Expr symbol = Expr.name("omega_R");
    Expr twiceStrain = Expr.name("W");
    Expr twiceKinetic = Expr.name("M_u");
    sheet
        .heading(ModalWords.text("rayleigh"))
        .sentence(
            ModalWords.text(
                "rayleigh.trial",
                Expr.name("a"),
                force,
                product(MASS, Expr.name("a")),
                trial,
                product(FLEXIBILITY, force)));
    sheet.add(
        new Step.Table(
            ModalWords.text("rayleigh.table"),
            List.of(
                ModalWords.text("head.coordinate"),
                Text.of(Expr.name("a")),
                Text.of(force),
                Text.of(trial)),
            IntStream.range(0, n)
                .mapToObj(
                    k ->
                        List.of(
                            labels.get(k),
                            Text.of(senses[k]),
                            Text.of(forces[k]),
                            Text.of(shape[k])))
                .toList()));
    sheet.sentence(ModalWords.text("rayleigh.energies", twiceStrain, force, trial, twiceKinetic));
    sheet.equation(twiceStrain, work.toExpr());
    sheet.equation(twiceKinetic, inertia.toExpr());
    sheet.equation(
        ModalWords.text("root", symbol, estimate),
        symbol.pow(2),
        twiceStrain.over(twiceKinetic),
        square.toExpr());
    double exact = answers.numbers.mode(0).omega();
    double excess = estimate / exact - 1;
    sheet.sentence(
        ModalWords.text(
            excess < EXACT ? "rayleigh.exact" : "rayleigh.above",
            ModalWords.indexed("omega", 0),
            exact,
            new BigDecimal(100 * excess).round(new MathContext(2)).doubleValue()));
  }
}
