package org.telaio.analysis.virtualwork.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Text;
import org.telaio.analysis.virtualwork.page.WorkPage;

/** Sums of virtual work as one table, with no row for a term that is zero. */
public final class WorkTable {
  /** A work, and what it is called. */
  public record Sum(Text name, Work work) {}

  private final WorkPage page;
  private final Predicate<Work.Term> chosen;

  public WorkTable(WorkPage page, Predicate<Work.Term> chosen) {
    this.page = page;
    this.chosen = chosen;
  }

  private List<Work.Term> terms(Sum sum) {
    return sum.work.terms().stream().filter(chosen).toList();
  }

  /** The kind of strain is named only where there are several. */
  private Function<Work.Term, Text> places(List<Sum> sums) {
    boolean mixed =
        sums.stream().flatMap(sum -> terms(sum).stream()).map(Work.Term::share).distinct().count()
            > 1;
    return term -> mixed ? WorkPage.text("term", term.share().title(), term.place()) : term.place();
  }

  /** A row for each term, with its integral. Bars alone need none, and have the table of values. */
  public void write(List<Sum> sums) {
    if (sums.stream()
            .allMatch(
                sum ->
                    terms(sum).stream()
                        .allMatch(term -> term.share() == Share.AXIAL || term.member().isEmpty()))
        && page.evaluator().frame().members().stream()
            .allMatch(member -> member.bar() && member.bend().isEmpty())) {
      values(sums);
    } else {
      integrals(sums);
    }
  }

  private void integrals(List<Sum> sums) {
    Function<Work.Term, Text> place = places(sums);
    List<List<Text>> rows = new ArrayList<>();
    for (Sum sum : sums) {
      List<Work.Term> terms = terms(sum);
      Text total = Text.of(sum.name, " = ", sum.work.sum(chosen));
      for (int i = 0; i < terms.size(); i++) {
        Work.Term term = terms.get(i);
        rows.add(
            WorkPage.row(
                place.apply(term),
                term.written().get(),
                term.value(),
                i + 1 == terms.size() ? total : Text.EMPTY));
      }
      if (terms.isEmpty()) {
        rows.add(WorkPage.row("", WorkPage.text("coefficient.none"), "", total));
      }
    }
    List<Text> headers =
        WorkPage.row(
            WorkPage.text("place"),
            WorkPage.text("unit.term"),
            WorkPage.text("value"),
            WorkPage.text("sum"));
    // A lone sum is the result that follows, and a lone term is its own sum.
    int spare = sums.size() == 1 ? 3 : rows.size() == sums.size() ? 2 : -1;
    Stream.concat(Stream.of(headers), rows.stream())
        .filter(any -> spare > 0)
        .forEach(row -> row.remove(spare));
    page.table(Text.EMPTY, headers, rows);
  }

  /** A column for each sum, with its integrals folded away. */
  public void writeValues(List<Sum> sums) {
    values(sums);
    page.aside(WorkPage.text("integrals"), () -> integrals(sums));
  }

  private void values(List<Sum> sums) {
    Function<Work.Term, Text> place = places(sums);
    Map<Text, Scalar[]> values = new LinkedHashMap<>();
    for (int column = 0; column < sums.size(); column++) {
      for (Work.Term term : terms(sums.get(column))) {
        Scalar[] row =
            values.computeIfAbsent(
                place.apply(term),
                key ->
                    Collections.nCopies(sums.size(), page.evaluator().field().zero())
                        .toArray(Scalar[]::new));
        row[column] = row[column].plus(term.value());
      }
    }
    List<List<Text>> rows = new ArrayList<>();
    values.forEach((where, row) -> rows.add(row(where, Stream.of(row))));
    rows.add(row(WorkPage.text("sum"), sums.stream().map(sum -> sum.work.sum(chosen))));
    page.table(Text.EMPTY, row(WorkPage.text("place"), sums.stream().map(Sum::name)), rows);
  }

  private static List<Text> row(Text first, Stream<?> rest) {
    return Stream.concat(Stream.of(first), rest.map(Text::of)).toList();
  }
}
