package org.telaio.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;

/** Matrices laid out as tables, labels and all. */
public final class Tables {
  private Tables() {}

  /** With numbers for the labels that it lacks. */
  public static Step.Table numbered(Step.Matrix matrix) {
    int columns = matrix.rows().stream().mapToInt(List::size).max().orElse(0);
    return of(
        new Step.Matrix(
            matrix.name(),
            orNumbers(matrix.rowLabels(), matrix.rows().size()),
            orNumbers(matrix.columnLabels(), columns),
            matrix.rows()));
  }

  private static List<Text> orNumbers(List<Text> labels, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> i < labels.size() ? labels.get(i) : Text.of(i + 1))
        .toList();
  }

  public static Step.Table of(Step.Matrix matrix) {
    boolean labelled = !matrix.rowLabels().isEmpty();
    List<Text> headers = new ArrayList<>(matrix.columnLabels());
    if (headers.stream().allMatch(label -> label.runs().isEmpty())) {
      headers.clear();
    }
    if (labelled && !headers.isEmpty()) {
      headers.add(0, Text.EMPTY);
    }
    List<List<Text>> rows =
        IntStream.range(0, matrix.rows().size())
            .mapToObj(
                i ->
                    Stream.concat(
                            labelled ? Stream.of(matrix.rowLabels().get(i)) : Stream.empty(),
                            matrix.rows().get(i).stream().map(Text::of))
                        .toList())
            .toList();
    return new Step.Table(Text.of(matrix.name()), headers, rows);
  }
}
