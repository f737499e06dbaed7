package org.telaio.analysis.displacement.page;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;

/** The worksheet in the making, whose wording is given by keys. */
final class MethodPage {
  private static final Messages MESSAGES = Messages.beside(MethodPage.class);

  /** Beyond this many members a picture helps nobody. */
  private static final int MOST_DRAWN = 60;

  static final Loading UNLOADED = new Loading("", List.of());

  final Worksheet.Builder sheet = Worksheet.builder();
  final Request request;
  final MethodLetters letters;

  MethodPage(Request request) {
    this.request = request;
    this.letters = new MethodLetters(request.frame());
    request.premises().forEach(sheet::sentence);
  }

  static Text text(String key, Object... arguments) {
    return MESSAGES.text(key, arguments);
  }

  static Text counted(String key, int count, Object... others) {
    return MESSAGES.counted(key, count, others);
  }

  static Text listed(List<Text> items) {
    return MESSAGES.joined(items, "and");
  }

  static Text joined(List<Text> items, String separator) {
    return Text.of(items.stream().flatMap(item -> Stream.of(separator, item)).skip(1).toArray());
  }

  static String names(Stream<Member> members) {
    return Phrasebook.all(members.map(Member::name).toList());
  }

  /** A cell that is left blank for zero. */
  static Text cell(Scalar value) {
    return value.isZero() ? Text.EMPTY : Text.of(value);
  }

  /** A coefficient that stays in one piece before its symbol, so that the reader can find it. */
  static Expr term(Expr coefficient, Expr symbol) {
    if (coefficient instanceof Expr.Negation negation) {
      return Terms.negate(term(negation.operand(), symbol));
    }
    return coefficient instanceof Expr.Quotient
        ? Terms.product(coefficient, symbol)
        : Terms.scaled(coefficient, symbol);
  }

  /** Each entry times the symbol of its column. */
  static Expr combination(SparseRow row, IntFunction<Expr> symbol) {
    return Terms.sum(
        IntStream.range(0, row.size())
            .mapToObj(k -> term(row.values()[k].toExpr(), symbol.apply(row.columns()[k])))
            .toList());
  }

  void heading(String key) {
    sheet.heading(text(key));
  }

  void say(String key, Object... arguments) {
    sheet.sentence(text(key, arguments));
  }

  void paragraph(List<Text> sentences) {
    if (!sentences.isEmpty()) {
      sheet.sentence(joined(sentences, " "));
    }
  }

  /** Leaves out the columns that are blank all the way down. */
  void table(Text caption, List<Text> headers, List<List<Text>> rows) {
    List<Integer> kept =
        IntStream.range(0, headers.size())
            .filter(j -> rows.stream().anyMatch(row -> !row.get(j).equals(Text.EMPTY)))
            .boxed()
            .toList();
    if (!kept.isEmpty()) {
      sheet.add(
          new Step.Table(
              caption,
              kept.stream().map(headers::get).toList(),
              rows.stream().map(row -> kept.stream().map(row::get).toList()).toList()));
    }
  }

  void figure(Text caption, Frame frame, List<Overlay> overlays) {
    add(new Step.Figure(caption, evaluator(frame), UNLOADED, Optional.empty(), Set.of(), overlays));
  }

  void figure(Text caption, Frame frame, Loading loading, Response response, Show... shown) {
    add(new Step.Figure(caption, evaluator(frame), loading, Optional.of(response), Set.of(shown)));
  }

  /** A diagram, with a deformed shape that has no scale. */
  void moving(Text caption, Response response, Show diagram) {
    add(
        new Step.Figure(
            caption,
            request.evaluator(),
            UNLOADED,
            Optional.of(response),
            Set.of(diagram),
            List.of(new Overlay.Motion(response, false))));
  }

  private Evaluator evaluator(Frame frame) {
    return frame == request.frame()
        ? request.evaluator()
        : new Evaluator(frame, request.evaluator().field());
  }

  private void add(Step.Figure figure) {
    if (request.frame().members().size() <= MOST_DRAWN) {
      sheet.add(figure);
    }
  }
}
