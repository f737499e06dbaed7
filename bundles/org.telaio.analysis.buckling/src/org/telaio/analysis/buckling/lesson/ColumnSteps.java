package org.telaio.analysis.buckling.lesson;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.exact.Role;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.equation.Variable;
import org.telaio.analysis.buckling.struts.Characteristic;
import org.telaio.analysis.buckling.struts.ColumnConditions;
import org.telaio.analysis.buckling.struts.ElasticColumn;
import org.telaio.analysis.buckling.struts.Strut;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.analysis.worksheet.Letters;
import org.telaio.mechanics.frame.Node;

/** Takes a column from its differential equation to the matrix of its conditions. */
final class ColumnSteps {
  private static final Expr S = Expr.name("s");
  private static final Expr ZERO = Expr.of(0);

  /** A matrix for more spans than this is shown only in full detail. */
  private static final int MOST_SPANS_SHOWN = 2;

  private final Worksheet.Builder sheet;
  private final PageSymbols symbols;
  private final Characteristic equation;
  private final ElasticColumn column;
  private final ColumnConditions conditions;
  private final List<Strut> spans;
  private final Map<ElasticColumn.Hold, Expr> springs = new LinkedHashMap<>();

  ColumnSteps(
      Worksheet.Builder sheet,
      PageSymbols symbols,
      Characteristic equation,
      Characteristic.OfColumn own) {
    this.sheet = sheet;
    this.symbols = symbols;
    this.equation = equation;
    this.column = own.column();
    this.conditions = own.conditions();
    this.spans = column.spans();
    for (ElasticColumn.Station station : column.stations()) {
      nameSpring(station.sideways(), false, station.node());
      nameSpring(station.turning(), true, station.node());
    }
  }

  private void nameSpring(ElasticColumn.Hold hold, boolean turning, Node node) {
    if (hold.spring().isEmpty()) {
      return;
    }
    Variable ratio = conditions.ratio(hold, turning, node).variables().get(0);
    boolean alone =
        symbols.alphabet.ratios().stream()
                .filter(own -> symbols.alphabet.proportion(own).meaning().restrains())
                .count()
            == 1;
    String own = (turning && !alone ? "c_" : "k_") + node.name();
    Expr letter =
        symbols
            .spring(ratio)
            .orElseGet(
                () ->
                    symbols.named(hold.spring().orElseThrow(), Role.LOAD, alone ? "k" : own, own));
    symbols.nameSpring(ratio, letter);
    springs.put(hold, letter);
  }

  private Expr letter(ElasticColumn.Hold hold) {
    return springs.getOrDefault(hold, ZERO);
  }

  /** Gives the matrix's name. */
  Expr write() {
    new RestraintSteps(sheet, symbols, equation, column).write(this::letter);
    sheet.heading(LessonWords.text("column"));
    describe();
    symbols.defineRatios(sheet);
    sheet.working(this::solveLine);
    Expr name = Expr.name(Letters.free(symbols.frame, "D", "G", "Z"));
    sheet.working(() -> writeConditions(name));
    return name;
  }

  private void describe() {
    List<Text> states =
        column.stations().stream().filter(this::isWorthNaming).map(this::state).toList();
    Strut first = spans.get(0);
    sheet.sentence(
        Text.of(
            LessonWords.text("column.held", LessonWords.all(states)),
            " ",
            LessonWords.text(
                spans.size() == 1 ? "column.data" : "span.data",
                symbols.stated(symbols.length, first.length()),
                symbols.stated(symbols.bending, first.bending().orElseThrow()),
                symbols.compression(),
                symbols.alphaDefined(),
                first.name()),
            LessonWords.separated(
                "", IntStream.range(1, spans.size()).mapToObj(this::describeSpan))));
  }

  private boolean isInner(ElasticColumn.Station station) {
    int index = column.stations().indexOf(station);
    return index > 0 && index < spans.size();
  }

  private boolean isWorthNaming(ElasticColumn.Station station) {
    return !isInner(station)
        || station.hinged()
        || Stream.of(station.sideways(), station.turning())
            .anyMatch(hold -> hold.isRigid() || hold.spring().isPresent());
  }

  private Text describeSpan(int index) {
    Strut span = spans.get(index);
    Expr bending = symbols.bending(span);
    return Text.of(
        " ",
        LessonWords.text(
            "span.other",
            span.name(),
            symbols.times(conditions.length(index), symbols.length),
            bending.equals(symbols.bending)
                ? Text.of(bending)
                : symbols.stated(bending, span.bending().orElseThrow()),
            force(index)));
  }

  private Text state(ElasticColumn.Station station) {
    ElasticColumn.Hold sideways = station.sideways();
    ElasticColumn.Hold turning = station.turning();
    boolean inner = isInner(station);
    String kind =
        sideways.isRigid()
            ? turning.isRigid() ? "clamped" : inner ? "braced" : "pinned"
            : turning.isRigid() ? "guided" : inner ? "continuous" : "free";
    List<Text> extras = new ArrayList<>();
    sideways
        .spring()
        .ifPresent(
            k -> extras.add(LessonWords.text("with.spring", symbols.stated(letter(sideways), k))));
    turning
        .spring()
        .ifPresent(
            k -> extras.add(LessonWords.text("with.coil", symbols.stated(letter(turning), k))));
    Text plain =
        LessonWords.text(
            "state." + (station.hinged() ? sideways.isRigid() ? "hinged.braced" : "hinged" : kind),
            station.node().name());
    return extras.isEmpty()
        ? plain
        : kind.equals("free")
            ? LessonWords.text("state.sprung", station.node().name(), LessonWords.all(extras))
            : LessonWords.text("state.with", plain, LessonWords.all(extras));
  }

  private Expr deflection(int span, int order) {
    String letter = Letters.free(symbols.frame, "v", "w", "y");
    return Expr.name(
        letter + (spans.size() == 1 || span < 0 ? "" : "_" + (span + 1)) + "'".repeat(order));
  }

  private Expr force(int span) {
    return symbols.times(conditions.force(span), symbols.load);
  }

  private Expr constant(int index) {
    return StabilityWords.indexed(Letters.free(symbols.frame, "C", "B", "K"), index + 1);
  }

  private void solveLine() {
    sheet.sentence(
        Text.of(
            equation.shear().isPresent()
                ? Text.of(LessonWords.text("column.unsheared"), " ")
                : Text.EMPTY,
            LessonWords.text(
                spans.size() == 1 ? "column.line" : "span.line",
                deflection(-1, 0),
                S,
                LessonWords.all(
                    spans.stream().map(span -> Text.of(span.first().name())).toList()))));
    for (int i = 0; i < spans.size(); i++) {
      sheet.equation(
          along(i),
          symbols
              .bending(spans.get(i))
              .times(deflection(i, 4))
              .plus(Terms.scaled(force(i), deflection(i, 2))),
          ZERO);
    }
    sheet.sentence(LessonWords.text("column.solution"));
    for (int i = 0; i < spans.size(); i++) {
      Expr phase = Terms.scaled(symbols.times(conditions.wave(i), symbols.alpha), S);
      sheet.equation(
          deflection(i, 0),
          new Expr.Sum(
              List.of(
                  constant(4 * i).times(Expr.call("sin", phase)),
                  constant(4 * i + 1).times(Expr.call("cos", phase)),
                  constant(4 * i + 2).times(S).over(symbols.length),
                  constant(4 * i + 3))));
    }
  }

  private Text along(int span) {
    return spans.size() == 1 ? Text.EMPTY : LessonWords.text("span.along", spans.get(span).name());
  }

  private void writeConditions(Expr name) {
    sheet.sentence(
        LessonWords.text(
            "column.conditions",
            state(ColumnConditions.State.MOMENT, 0),
            state(ColumnConditions.State.FORCE, 0)));
    sheet.add(
        new Step.Table(
            LessonWords.text(spans.size() == 1 ? "conditions.ends" : "conditions.all"),
            List.of(LessonWords.text("head.at"), LessonWords.text("head.condition"), Text.EMPTY),
            column.stations().stream().flatMap(station -> conditionsAt(station.node())).toList()));
    Runnable matrix =
        () ->
            sheet
                .sentence(LessonWords.text("column.matrix", name))
                .add(
                    new Step.Matrix(
                        name,
                        List.of(),
                        IntStream.range(0, 4 * spans.size())
                            .mapToObj(j -> Text.of(constant(j)))
                            .toList(),
                        conditions.all.stream()
                            .map(own -> own.row().stream().map(symbols::of).toList())
                            .toList()));
    if (spans.size() <= MOST_SPANS_SHOWN) {
      matrix.run();
    } else {
      sheet.sentence(LessonWords.text("column.matrix.large", name, 4 * spans.size()));
      sheet.aside(LessonWords.text("column.matrix.title"), matrix);
    }
  }

  /** Two to a row. */
  private Stream<List<Text>> conditionsAt(Node node) {
    List<Text> own =
        conditions.all.stream()
            .filter(each -> each.node().equals(node))
            .map(this::written)
            .toList();
    return IntStream.range(0, own.size() / 2)
        .mapToObj(i -> List.of(Text.of(node.name()), own.get(2 * i), own.get(2 * i + 1)));
  }

  private Expr state(ColumnConditions.State state, int span) {
    Expr bending = symbols.bending(spans.get(span));
    return switch (state) {
      case DEFLECTION -> deflection(span, 0);
      case SLOPE -> deflection(span, 1);
      case MOMENT -> bending.times(deflection(span, 2));
      case FORCE ->
          bending.times(deflection(span, 3)).plus(Terms.scaled(force(span), deflection(span, 1)));
    };
  }

  private Text written(ColumnConditions.Condition condition) {
    ColumnConditions.Term first = condition.terms().get(0);
    if (condition.terms().size() == 1 && first.state() == ColumnConditions.State.MOMENT) {
      return Text.of(deflection(first.span(), 2), " = ", ZERO);
    }
    List<Expr> others = new ArrayList<>();
    for (ColumnConditions.Term term : condition.terms().subList(1, condition.terms().size())) {
      Expr plain = state(term.state(), term.span());
      Expr size = term.spring().map(hold -> letter(hold).times(plain)).orElse(plain);
      others.add(term.sign() > 0 ? new Expr.Negation(size) : size);
    }
    return Text.of(state(first.state(), first.span()), " = ", Terms.sum(others));
  }
}
