package org.telaio.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;

/** Matrices laid out as tables, labels and all. */
public final class Tables {
  private Tables() {}

  public static Step.Table of(Step.Matrix matrix) {
    boolean labelled = !matrix.rowLabels().isEmpty();
    List<Text> headers = new ArrayList<>(matrix.columnLabels());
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
