package org.telaio.analysis.displacement.solution;

import java.util.HashMap;
import java.util.Map;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.SparseRow;

/** A growing set of independent conditions, for choices in which the order of trial matters. */
public final class RowSpace {
  private final Map<Integer, SparseRow> byLastColumn = new HashMap<>();

  public RowSpace copy() {
    RowSpace copy = new RowSpace();
    copy.byLastColumn.putAll(byLastColumn);
    return copy;
  }

  /** Takes a row in, unless it follows from those taken so far. */
  public boolean add(SparseRow row) {
    SparseRow rest = row;
    while (rest.size() > 0) {
      int last = rest.columns()[rest.size() - 1];
      SparseRow known = byLastColumn.putIfAbsent(last, rest);
      if (known == null) {
        return true;
      }
      Scalar factor = rest.values()[rest.size() - 1].over(known.values()[known.size() - 1]);
      rest =
          SparseVectors.part(
              SparseVectors.plus(rest, factor.negate(), known), column -> column != last);
    }
    return false;
  }
}
