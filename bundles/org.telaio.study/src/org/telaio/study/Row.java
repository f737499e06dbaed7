package org.telaio.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a sweep found at one point.
 *
 * @param params the values of the varied params, in the file's units
 * @param warnings those that the file does not have at its own values
 */
public record Row(List<Double> params, List<Cell> cells, List<String> warnings) {
  /** One quantity: its value, or NaN and the reason. */
  public record Cell(double value, String reason) {
    static Cell failed(String reason) {
      return new Cell(Double.NaN, reason);
    }

    public boolean hasFailed() {
      return Double.isNaN(value);
    }
  }

  /** The titles of the columns of {@link #fields}. */
  public static List<String> header(List<String> params, List<String> quantities) {
    return Stream.of(params, quantities, List.of("note")).flatMap(List::stream).toList();
  }

  /** The params, the quantities and the note, for a table. */
  public List<Object> fields(List<String> quantities) {
    List<Object> fields = new ArrayList<>(params);
    cells.forEach(cell -> fields.add(cell.value));
    fields.add(note(quantities));
    return fields;
  }

  public boolean hasFailed() {
    return cells.stream().anyMatch(Cell::hasFailed);
  }

  /** The reasons and warnings. A reason names its quantity, unless it holds for all. */
  public String note(List<String> quantities) {
    boolean common = cells.stream().map(Cell::reason).distinct().count() == 1;
    Stream<String> reasons =
        IntStream.range(0, cells.size())
            .filter(i -> cells.get(i).hasFailed())
            .mapToObj(i -> (common ? "" : quantities.get(i) + ": ") + cells.get(i).reason);
    return Stream.concat(reasons, warnings.stream()).distinct().collect(Collectors.joining(" "));
  }
}
