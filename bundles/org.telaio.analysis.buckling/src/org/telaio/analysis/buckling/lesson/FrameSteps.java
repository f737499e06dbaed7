package org.telaio.analysis.buckling.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.equation.Alphabet;
import org.telaio.analysis.buckling.equation.Variable;
import org.telaio.analysis.buckling.struts.Characteristic;
import org.telaio.analysis.buckling.struts.StabilityMatrix;
import org.telaio.analysis.buckling.struts.Strut;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.analysis.worksheet.Letters;
import org.telaio.mechanics.Quantity;

/** Takes a small frame from the stability functions of its members to its stiffness matrix. */
record FrameSteps(
    Worksheet.Builder sheet, PageSymbols symbols, Characteristic equation, StabilityMatrix matrix) {

  /** Gives the matrix's name. */
  Expr write() {
    Strut reference = matrix.reference;
    sheet
        .heading(LessonWords.text("frame"))
        .sentence(
            LessonWords.text(
                "span.data",
                symbols.stated(symbols.length, reference.length()),
                symbols.stated(symbols.bending, reference.bending().orElseThrow()),
                symbols.compression(),
                symbols.alphaDefined(),
                reference.name()));
    symbols.defineRatios(sheet);
    Expr name = Expr.name(Letters.free(symbols.frame, "K", "G", "Z"));
    sheet.working(
        () -> {
          members();
          if (!matrix.unknowns.isEmpty()) {
            functions();
            joints(name);
          }
        });
    return name;
  }

  private void members() {
    Expr compression = symbols.unused("F", "Q", "F_c");
    String v = Letters.free(symbols.frame, "v", "w", "y");
    sheet.add(
        new Step.Table(
            LessonWords.text("frame.members"),
            List.of(
                StabilityWords.text("head.member"),
                LessonWords.text("head.compression"),
                LessonWords.text("head.ends"),
                Text.of(angle())),
            matrix.loaded.stream().map(this::row).toList()));
    Expr phase = StabilityWords.product(angle(), Expr.name("s")).over(span());
    sheet.sentence(
        LessonWords.text(
            "frame.line",
            span(),
            compression,
            Text.of(
                Expr.name("EI")
                    .times(Expr.name(v + "''''"))
                    .plus(compression.times(Expr.name(v + "''"))),
                " = ",
                Expr.of(0)),
            Text.of(
                angle(), " = ", span().times(Expr.call("sqrt", compression.over(Expr.name("EI"))))),
            Expr.call("sin", phase),
            Expr.call("cos", phase)));
  }

  private Expr angle() {
    return Expr.name(Letters.free(symbols.frame, "z", "t"));
  }

  /** The length of any member. */
  private Expr span() {
    return symbols.unused(symbols.length.equals(Expr.name("l")) ? "d" : "l", "l_m");
  }

  private List<Text> row(StabilityMatrix.Loaded own) {
    return List.of(
        Text.of(own.strut().name()),
        Text.of(symbols.times(own.force(), symbols.load)),
        LessonWords.text(own.angle() < 0 ? "ends.straight" : "ends." + own.pins()),
        own.angle() < 0
            ? Text.EMPTY
            : Text.of(symbols.of(symbols.alphabet.angles().get(own.angle()))));
  }

  private void functions() {
    Expr x = angle();
    Expr sin = Expr.call("sin", x);
    Expr propped = sin.minus(x.times(Expr.call("cos", x)));
    Expr clamped =
        Terms.sum(
            List.of(
                Expr.of(2),
                Terms.negate(Expr.of(2).times(Expr.call("cos", x))),
                Terms.negate(x.times(sin))));
    List<Variable> used =
        matrix.rows().stream()
            .flatMap(List::stream)
            .flatMap(entry -> entry.variables().stream())
            .filter(own -> !own.isRatio() && !own.equals(Variable.ROOT))
            .distinct()
            .toList();
    if (used.isEmpty()) {
      return;
    }
    sheet.sentence(LessonWords.text("frame.functions", Expr.name("EI").over(span())));
    Map<Variable.Kind, Expr> formulas = new TreeMap<>();
    formulas.put(Variable.Kind.NEAR, x.times(propped).over(clamped));
    formulas.put(Variable.Kind.FAR, x.times(x.minus(sin)).over(clamped));
    formulas.put(Variable.Kind.PROPPED, x.pow(2).times(sin).over(propped));
    formulas.forEach(
        (kind, formula) -> {
          if (used.stream().anyMatch(own -> own.kind() == kind)) {
            sheet.equation(LessonWords.text("function." + kind), symbols.of(kind.of(0)), formula);
          }
        });
    List<Text> primed =
        used.stream()
            .filter(own -> own.index() > 0)
            .map(
                own ->
                    LessonWords.text(
                        "function.at",
                        symbols.of(own),
                        x,
                        symbols.of(symbols.alphabet.angles().get(own.index()))))
            .toList();
    if (!primed.isEmpty()) {
      sheet.sentence(
          LessonWords.text(
              "function.primed", x, symbols.of(Variable.ROOT), LessonWords.all(primed)));
    }
  }

  private void joints(Expr name) {
    List<Text> labels = matrix.unknowns.stream().map(this::label).toList();
    boolean sways = matrix.unknowns.stream().anyMatch(own -> own.quantity() != Quantity.RZ);
    boolean beams =
        symbols.alphabet.ratios().stream()
            .anyMatch(own -> symbols.alphabet.proportion(own).meaning() == Alphabet.Meaning.BEAM);
    List<Text> sentences = new ArrayList<>();
    if (beams) {
      sentences.add(LessonWords.text("frame.beams"));
    }
    if (sways) {
      sentences.add(LessonWords.text("frame.sway"));
    }
    sentences.add(
        LessonWords.text(
            "frame.joints", LessonWords.all(labels), symbols.bending.over(symbols.length), name));
    sheet
        .sentence(LessonWords.separated(" ", sentences.stream()))
        .add(
            new Step.Matrix(
                name,
                labels,
                labels,
                matrix.rows().stream()
                    .map(row -> row.stream().map(symbols::of).toList())
                    .toList()));
  }

  private Text label(StabilityMatrix.Unknown unknown) {
    Expr node = Expr.name(unknown.node().name());
    Expr quantity =
        unknown
            .end()
            .map(member -> Expr.call(unknown.quantity().spelling(), Expr.name(member.name()), node))
            .orElse(Expr.call(unknown.quantity().spelling(), node));
    return Text.of(unknown.quantity() == Quantity.RZ ? quantity : quantity.over(symbols.length));
  }
}
