package org.telaio.analysis.buckling.secondorder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Language;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.buckling.spectrum.AxialForceTable;
import org.telaio.analysis.buckling.wording.StabilityFigures;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.deflection.MeshResponse;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** Writes the second-order results beside the first-order ones. */
public final class SecondOrderWorksheet {
  private static final int MOST_OWNERS = 12;
  private static final int MOST_TABULATED = 4;
  private static final int INTERVALS = 4;
  private static final List<Quantity> LAWS = List.of(Quantity.UN, Quantity.V, Quantity.M);

  private final Worksheet.Builder sheet = Worksheet.builder();
  private final Request request;
  private final Frame frame;
  private final SecondOrder solution;
  private final MeshResponse shape;
  private final Response first;
  private final Response second;

  public SecondOrderWorksheet(
      Request request, SecondOrder solution, Response first, Response second) {
    this.request = request;
    this.frame = request.frame();
    this.solution = solution;
    this.shape = solution.shape();
    this.first = first;
    this.second = second;
  }

  public Worksheet build() {
    StabilityWords.assumptions(sheet, request, "theory.second");
    second.remarks().forEach(remark -> sheet.sentence(Phrasebook.sentence(remark)));
    if (!request.loading().name().isEmpty()) {
      sheet.sentence(StabilityWords.text("loads.these", request.loading().name()));
    }
    figure("figure.loads", second, Show.LOADS);
    AxialForceTable.write(sheet, solution.pencil());
    amplification();
    ofNodes("displacements", frame.nodes(), List.of(Quantity.UX, Quantity.UY, Quantity.RZ));
    figure("figure.deformed", second, Show.DEFORMED);
    ofNodes("reactions", frame.groundedNodes(), List.of(Quantity.RX, Quantity.RY, Quantity.RM));
    laws();
    return sheet.build();
  }

  private void figure(String caption, Response response, Show shown) {
    if (StabilityFigures.suit(frame)) {
      sheet.add(
          StabilityFigures.diagram(
              StabilityWords.text(caption),
              request.evaluator(),
              request.loading(),
              response,
              shown));
    }
  }

  private void amplification() {
    sheet.heading(StabilityWords.text("amplification"));
    if (solution.critical().isEmpty()) {
      sheet.sentence(StabilityWords.text("amplification.none"));
      return;
    }
    double critical = solution.critical().getAsDouble();
    Expr symbol = Expr.name(StabilityWords.factorLetter(request.frame()) + "_cr");
    sheet.sentence(StabilityWords.text("amplification.critical"));
    sheet.equation(symbol, StabilityWords.number(critical));
    sheet.sentence(StabilityWords.text("amplification.estimate"));
    sheet.equation(
        Expr.of(1).over(Expr.of(1).minus(Expr.of(1).over(symbol))),
        StabilityWords.number(critical / (critical - 1)));
  }

  private static OptionalDouble ask(Response response, Function<Response, Scalar> question) {
    try {
      return OptionalDouble.of(question.apply(response).doubleValue());
    } catch (Refusal notDetermined) {
      return OptionalDouble.empty();
    }
  }

  private static Text cell(OptionalDouble value) {
    return value.isPresent()
        ? StabilityWords.cell(value.getAsDouble())
        : StabilityWords.text("open");
  }

  /** A row, unless the quantity is zero or has no value in both theories. */
  private Optional<List<Text>> compare(Text name, Function<Response, Scalar> question) {
    OptionalDouble before = ask(first, question);
    OptionalDouble after = ask(second, question);
    if (before.orElse(0) == 0 && after.orElse(0) == 0) {
      return Optional.empty();
    }
    return Optional.of(
        List.of(
            name,
            cell(before),
            cell(after),
            before.orElse(0) == 0 || after.isEmpty()
                ? Text.EMPTY
                : StabilityWords.cell(after.getAsDouble() / before.getAsDouble())));
  }

  private void table(Text caption, List<List<Text>> rows) {
    sheet.add(
        rows.isEmpty()
            ? new Step.Sentence(StabilityWords.text("all.zero"))
            : new Step.Table(
                caption,
                StabilityWords.headers("head.quantity", "head.first", "head.second", "head.ratio"),
                rows));
  }

  /** All of a short list; of a long one, those that are greatest in some quantity. */
  private static <T> List<T> governing(
      List<T> owners, List<Quantity> quantities, ToDoubleBiFunction<T, Quantity> size) {
    if (owners.size() <= MOST_OWNERS) {
      return owners;
    }
    return quantities.stream()
        .map(
            quantity -> {
              double[] sizes =
                  DoubleVectors.of(owners.size(), i -> size.applyAsDouble(owners.get(i), quantity));
              return IntStream.range(0, sizes.length)
                  .reduce((best, i) -> sizes[i] > sizes[best] ? i : best)
                  .orElseThrow();
            })
        .distinct()
        .sorted()
        .map(owners::get)
        .toList();
  }

  private void ofNodes(String key, List<Node> nodes, List<Quantity> quantities) {
    List<Node> listed =
        governing(
            nodes,
            quantities,
            (node, quantity) ->
                Math.abs(ask(shape, response -> response.at(node, quantity)).orElse(0)));
    List<List<Text>> rows = new ArrayList<>();
    for (Node node : listed) {
      quantities.forEach(
          quantity ->
              compare(Text.of(quantity.of(node.name())), response -> response.at(node, quantity))
                  .ifPresent(rows::add));
    }
    sheet.heading(StabilityWords.text(key));
    table(StabilityWords.text(key + (listed.size() < nodes.size() ? ".some" : ".table")), rows);
  }

  private void laws() {
    List<Member> listed = governing(frame.members(), LAWS, shape::roughSize);
    List<List<Text>> rows = new ArrayList<>();
    for (Member member : listed) {
      for (Quantity quantity : LAWS) {
        compare(
                StabilityWords.text("laws.greatest", symbol(quantity), member.name()),
                response -> greatest(response.law(member, quantity)))
            .ifPresent(rows::add);
      }
    }
    sheet
        .heading(StabilityWords.text("laws"))
        .sentence(
            StabilityWords.text(
                "laws.intro",
                symbol(Quantity.UN),
                Text.of(
                    Expr.name(Language.symbol(Quantity.V)),
                    " = ",
                    Expr.name("dM").over(Expr.name("ds")))));
    table(
        StabilityWords.text(listed.size() < frame.members().size() ? "laws.some" : "laws.table"),
        rows);
    figure("figure.M.first", first, Show.M);
    figure("figure.M.second", second, Show.M);
    figure("figure.V.first", first, Show.V);
    figure("figure.V.second", second, Show.V);
    listed.stream()
        .filter(member -> shape.roughSize(member, Quantity.M) > 10 * shape.noise(Quantity.M))
        .sorted(Comparator.comparingDouble(member -> -shape.roughSize(member, Quantity.M)))
        .limit(MOST_TABULATED)
        .sorted(Comparator.comparingInt(Member::index))
        .forEach(this::tabulate);
  }

  private static Expr symbol(Quantity quantity) {
    return Expr.name(quantity == Quantity.UN ? "u_n" : Language.symbol(quantity));
  }

  private static Scalar greatest(Piecewise law) {
    return Field.doubles()
        .approximately(Math.max(law.max().value().doubleValue(), -law.min().value().doubleValue()));
  }

  private void tabulate(Member member) {
    List<Quantity> quantities = List.of(Quantity.UN, Quantity.M);
    List<Text> headers = new ArrayList<>(List.of(Text.of(Expr.name("s"))));
    quantities.forEach(
        quantity ->
            Stream.of("laws.first", "laws.second")
                .forEach(key -> headers.add(StabilityWords.text(key, symbol(quantity)))));
    List<List<Text>> rows = new ArrayList<>();
    for (int k = 0; k <= INTERVALS; k++) {
      Scalar s = request.evaluator().axis(member).length().times(k).over(INTERVALS);
      List<Text> row = new ArrayList<>(List.of(Text.of(s)));
      quantities.forEach(
          quantity ->
              Stream.of(first, second)
                  .forEach(
                      theory ->
                          row.add(
                              cell(ask(theory, response -> response.at(member, quantity, s))))));
      rows.add(row);
    }
    sheet.add(
        new Step.Table(
            StabilityWords.text("laws.along", member.name(), member.start().name()),
            headers,
            rows));
  }
}
