package org.telaio.analysis.buckling.factors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.classical.RigidSystem;
import org.telaio.analysis.buckling.lesson.EquationLesson;
import org.telaio.analysis.buckling.spectrum.AxialForceTable;
import org.telaio.analysis.buckling.spectrum.ShearLimit;
import org.telaio.analysis.buckling.spectrum.Spectrum;
import org.telaio.analysis.buckling.struts.Characteristic;
import org.telaio.analysis.buckling.wording.LoadOptions;
import org.telaio.analysis.buckling.wording.StabilityFigures;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.analysis.worksheet.Letters;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.deflection.MeshResponse;
import org.telaio.mechanics.deflection.Peak;
import org.telaio.mechanics.frame.Member;

/** Writes the worked solution of buckling. */
public final class BucklingWorksheet {
  private static final int MOST_ROWS = 12;
  private static final int MOST_DRAWN_MODES = 8;
  private static final int MOST_FURTHER_MODES = 5;

  private final Worksheet.Builder sheet = Worksheet.builder();
  private final Request request;
  private final BucklingAnswers answers;
  private final Buckling numbers;
  private final Spectrum spectrum;
  private final int wanted;
  private final int count;

  public BucklingWorksheet(Request request, BucklingAnswers answers, int wanted) {
    this.request = request;
    this.answers = answers;
    this.numbers = answers.numbers();
    this.spectrum = numbers.spectrum();
    this.wanted = wanted;
    this.count = spectrum.modes().size();
  }

  public Worksheet build(Optional<Characteristic> equation) {
    StabilityWords.assumptions(sheet, request, "theory.buckling");
    numbers.remarks.forEach(remark -> sheet.sentence(Phrasebook.sentence(remark)));
    if (!spectrum.pencil().neutral.held().isEmpty()) {
      sheet.sentence(StabilityWords.text("neutral"));
    }
    LoadOptions.describe(numbers.structure.loads, sheet, request);
    Optional<RigidSystem> discrete =
        answers.discrete().filter(system -> all(i -> system.hasRoot(numbers.factor(i))));
    Optional<EquationLesson.Confirmed> confirmed = equation.flatMap(this::confirm);
    if (discrete.isPresent()) {
      new RigidSystemSteps(sheet, answers, discrete.get()).write();
    } else if (equation.isPresent() && confirmed.isPresent()) {
      EquationLesson.write(sheet, equation.get(), confirmed.get());
    } else if (answers.equation().isPresent()) {
      throw StabilityWords.onlyNumbers("numbers.buckling");
    } else {
      sheet.working(() -> AxialForceTable.write(sheet, spectrum.pencil()));
      sheet.working(this::method);
    }
    factors();
    if (count > 0) {
      modes();
    }
    if (spectrum.lowest().isPresent() && confirmed.isEmpty()) {
      effectiveLengths();
    }
    return sheet.build();
  }

  /** The page lists the lowest root of each of the equation's factors, so those are checked too. */
  private Optional<EquationLesson.Confirmed> confirm(Characteristic equation) {
    if (count == 0 || !equation.agreesWith(numbers.factors(count))) {
      return Optional.empty();
    }
    List<Double> factors = numbers.factors(count);
    for (int more = 1; more <= MOST_FURTHER_MODES && !equation.showsEachFactor(factors); more++) {
      try {
        factors = numbers.factors(count + more);
      } catch (Refusal beyondWhatWasAsked) {
        break;
      }
    }
    return Optional.of(factors)
        .filter(equation::agreesWith)
        .map(
            own ->
                new EquationLesson.Confirmed(
                    own,
                    count,
                    i -> ModeSymmetry.of(numbers.structure.skeleton.evaluator, numbers.shape(i))));
  }

  private boolean all(IntPredicate holds) {
    return IntStream.range(0, count).allMatch(holds);
  }

  private void method() {
    if (spectrum.lowest().isEmpty()) {
      return;
    }
    Expr turn = Expr.name(Letters.free(request.frame(), "psi", "omega"));
    Expr shape = Expr.name(Letters.free(request.frame(), "u", "z"));
    Expr stiffness = Expr.name(Letters.free(request.frame(), "K", "S"));
    Expr geometric = Expr.name(Letters.free(request.frame(), "K", "S") + "_G");
    sheet
        .heading(StabilityWords.text("method"))
        .sentence(
            StabilityWords.text(
                "method.energy",
                Expr.name("N"),
                turn,
                Expr.name("N").times(turn.pow(2)).over(Expr.of(2)),
                stiffness,
                geometric,
                shape));
    sheet.equation(
        stiffness.plus(StabilityWords.factor(request.frame()).times(geometric)).times(shape),
        Expr.of(0));
    if (numbers.structure.loads.hasConstant()) {
      sheet.sentence(StabilityWords.text("method.constant", stiffness));
    }
    if (numbers.structure.profiles.stream().anyMatch(profile -> profile.yields(Strain.BENDING))) {
      sheet.aside(
          StabilityWords.text("method.terms"),
          () -> sheet.sentence(StabilityWords.text("method.mesh")));
    }
  }

  private void factors() {
    sheet.heading(StabilityWords.text("factors"));
    if (spectrum.lowest().isEmpty()) {
      sheet.sentence(
          StabilityWords.text(spectrum.pencil().threat == 0 ? "no.compression" : "no.way"));
      return;
    }
    for (int i = 0; i < count; i++) {
      int multiplicity = spectrum.multiplicity(i);
      Text remark =
          multiplicity > 1 ? StabilityWords.text("factors.repeated", multiplicity) : Text.EMPTY;
      sheet.result(
          Magnitude.NUMBER,
          remark,
          StabilityWords.indexed(StabilityWords.factorLetter(request.frame()), i + 1),
          answers.writtenFactor(i));
    }
    spectrum.limit().ifPresent(this::shearLimit);
    int listed = count + (spectrum.limit().isPresent() ? 1 : 0);
    sheet.aside(
        StabilityWords.text("factors.check"),
        () ->
            sheet.sentence(
                StabilityWords.text(
                    listed == 1 ? "factors.counted.one" : "factors.counted",
                    StabilityWords.indexed(StabilityWords.factorLetter(request.frame()), listed))));
    if (count < wanted) {
      sheet.sentence(StabilityWords.text("factors.all"));
    } else if (spectrum.endsInATie()) {
      sheet.sentence(
          StabilityWords.text(
              "factors.tie",
              StabilityWords.indexed(StabilityWords.factorLetter(request.frame()), count)));
    }
    sheet.sentence(
        StabilityWords.text(
            numbers.factor(0) > 1 ? "factors.safe" : "factors.unsafe",
            StabilityWords.indexed(StabilityWords.factorLetter(request.frame()), 1)));
  }

  private void shearLimit(ShearLimit limit) {
    Expr factor = StabilityWords.indexed(StabilityWords.factorLetter(request.frame()), count + 1);
    sheet.equation(factor, StabilityWords.number(limit.factor()));
    sheet.sentence(
        StabilityWords.text(
            "factors.sheared",
            factor,
            Expr.name("GAs"),
            StabilityWords.place(limit.profile(), limit.place())));
  }

  private void modes() {
    for (int i = 0; i < Math.min(count, MOST_DRAWN_MODES); i++) {
      sheet.add(
          StabilityFigures.motion(
              StabilityWords.text(
                  "figure.mode", i + 1, StabilityWords.factor(request.frame()), numbers.factor(i)),
              numbers.structure.skeleton.evaluator,
              numbers.shape(i)));
    }
    sheet.aside(StabilityWords.text("modes.table"), this::peaks);
  }

  private void peaks() {
    sheet.sentence(StabilityWords.text("modes.scale"));
    List<List<Text>> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Peak peak = Peak.of(numbers.shape(i));
      Text place =
          StabilityWords.place(numbers.structure.profiles.get(peak.member().index()), peak.place());
      rows.add(
          List.of(
              Text.of(i + 1),
              StabilityWords.cell(numbers.factor(i)),
              Text.of(Expr.name(peak.quantity() == Quantity.UX ? "u_x" : "u_y")),
              place));
    }
    sheet.add(
        new Step.Table(
            StabilityWords.text("modes.table"),
            StabilityWords.headers("head.mode", "head.factor", "head.greatest", "head.where"),
            rows));
  }

  private void effectiveLengths() {
    MeshResponse state = numbers.critical();
    List<Member> ranked =
        numbers.structure.frame.members().stream()
            .filter(member -> numbers.lacksLength(member, roughCompression(member)).isEmpty())
            .sorted(Comparator.comparingDouble(member -> -roughCompression(member)))
            .toList();
    List<List<Text>> rows = new ArrayList<>();
    List<Text> tapers = new ArrayList<>();
    for (Member member :
        ranked.stream().limit(MOST_ROWS).sorted(Comparator.comparingInt(Member::index)).toList()) {
      double compression = Buckling.compression(state, member);
      if (compression > 0) {
        double length = numbers.effectiveLength(member, compression);
        Piecewise bending = numbers.bendingStiffness(member);
        if (bending.asConstant().isEmpty()) {
          tapers.add(
              StabilityWords.text(
                  "lengths.tapered",
                  member.name(),
                  Expr.name("EI"),
                  bending.max().value().doubleValue()));
        }
        double ratio = length / numbers.structure.profiles.get(member.index()).length;
        rows.add(
            List.of(
                Text.of(member.name()),
                Text.of(Magnitude.FORCE.number(compression, request.frame())),
                Text.of(Magnitude.LENGTH.number(length, request.frame())),
                StabilityWords.cell(ratio)));
      }
    }
    if (rows.isEmpty()) {
      return;
    }
    String letter = Letters.free(request.frame(), "l", "L", "d");
    Expr effective = Expr.name(letter + "_0");
    Expr length = Expr.name(letter);
    Expr force = Expr.name(request.frame().value("P_cr").isPresent() ? "F_cr" : "P_cr");
    Expr root = Expr.name("pi").times(Expr.call("sqrt", Expr.name("EI").over(force)));
    sheet
        .heading(StabilityWords.text("lengths"))
        .sentence(
            StabilityWords.text("lengths.meaning", Text.of(effective, " = ", root), force, length));
    sheet.add(
        new Step.Table(
            StabilityWords.text(
                ranked.size() > MOST_ROWS ? "lengths.some" : "lengths.table", MOST_ROWS),
            List.of(
                StabilityWords.text("head.member"),
                Text.of(force),
                Text.of(effective),
                Text.of(effective.over(length))),
            rows));
    tapers.forEach(sheet::sentence);
  }

  private double roughCompression(Member member) {
    return spectrum.pencil().mesh.rods(member).stream()
        .flatMapToDouble(rod -> Arrays.stream(spectrum.pencil().axial(rod, numbers.factor(0))))
        .map(force -> -force)
        .max()
        .orElse(0);
  }
}
