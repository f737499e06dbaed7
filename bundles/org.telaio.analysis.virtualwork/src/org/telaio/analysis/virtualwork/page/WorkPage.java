package org.telaio.analysis.virtualwork.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Language;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;

/** A worksheet in the making, whose wording is given by keys. */
public final class WorkPage {
  /** Beyond this many members, pictures and lists of them help nobody. */
  public static final int MOST_LISTED = 60;

  private static final Messages MESSAGES = Messages.beside(WorkPage.class);

  private final Worksheet.Builder sheet = Worksheet.builder();
  private final Request request;

  public WorkPage(Request request) {
    this.request = request;
  }

  public static Text text(String key, Object... arguments) {
    return MESSAGES.text(key, Arrays.stream(arguments).map(WorkPage::shown).toArray());
  }

  public static String plain(String key, Object... arguments) {
    return MESSAGES.plain(key, arguments);
  }

  private static Object shown(Object part) {
    return part instanceof Expr formula ? Language.shown(formula) : part;
  }

  /** A row of cells, each made as by {@link Text#of}. */
  public static List<Text> row(Object... cells) {
    return Arrays.stream(cells)
        .map(WorkPage::shown)
        .map(Text::of)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  public Evaluator evaluator() {
    return request.evaluator();
  }

  public boolean isSmall() {
    return request.frame().members().size() <= MOST_LISTED;
  }

  public void heading(String key, Object... arguments) {
    sheet.heading(text(key, arguments));
  }

  public void say(String key, Object... arguments) {
    sheet.sentence(text(key, arguments));
  }

  public int equation(Expr... sides) {
    return equation(Text.EMPTY, sides);
  }

  public int equation(Text remark, Expr... sides) {
    return sheet.equation(remark, withoutEchoes(sides));
  }

  public void result(Magnitude magnitude, Text remark, Expr... sides) {
    sheet.result(magnitude, remark, withoutEchoes(sides));
  }

  /** What the code writes is left out of a brief page. */
  public void working(Runnable code) {
    sheet.working(code);
  }

  /** What the code writes is folded under a title. */
  public void aside(Text title, Runnable code) {
    sheet.aside(title, code);
  }

  public Request request() {
    return request;
  }

  /** For the kit's own steps. */
  public Worksheet.Builder sheet() {
    return sheet;
  }

  /** Leaves out a side that only repeats the one before it. */
  private static Expr[] withoutEchoes(Expr... sides) {
    return IntStream.range(0, sides.length)
        .filter(
            i ->
                i == 0
                    || sides.length == 2
                    || !Printer.UNICODE.print(sides[i]).equals(Printer.UNICODE.print(sides[i - 1])))
        .mapToObj(i -> Language.shown(sides[i]))
        .toArray(Expr[]::new);
  }

  public void table(Text caption, List<Text> headers, List<List<Text>> rows) {
    if (!rows.isEmpty()) {
      sheet.add(new Step.Table(caption, headers, rows));
    }
  }

  public void add(Step step) {
    if (isSmall() || !(step instanceof Step.Figure)) {
      sheet.add(step);
    }
  }

  public void figure(Text caption, Loading loading, Response response, Show... shown) {
    add(new Step.Figure(caption, evaluator(), loading, Optional.of(response), Set.of(shown)));
  }

  /** The structure under its loads, and what is taken for granted. */
  public void assumptions(List<Diagnostic> remarks) {
    add(
        new Step.Figure(
            text("figure.structure"),
            evaluator(),
            request.loading(),
            Optional.empty(),
            Set.of(Show.LOADS)));
    premises();
    remarks(remarks);
    loading();
  }

  public void remarks(List<Diagnostic> remarks) {
    remarks.forEach(remark -> sheet.sentence(Phrasebook.sentence(remark)));
  }

  public void premises() {
    request.premises().forEach(sheet::sentence);
    Set<Abscissa.Kind> explained = EnumSet.of(Abscissa.Kind.LINE);
    for (Member member : request.frame().members()) {
      Abscissa abscissa = new Abscissa(evaluator(), member);
      if (explained.add(abscissa.kind())) {
        say("variable." + abscissa.kind(), abscissa.variable());
      }
    }
  }

  public void loading() {
    if (!request.loading().name().isEmpty()) {
      say("loading", request.loading().name());
    }
  }

  public Worksheet build() {
    return sheet.build();
  }
}
