package org.telaio.algebra.eigen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;

/** The determinant of A + λ·B as a polynomial in λ. It expands by minors, so it never divides. */
public final class PencilDeterminant {
  private final Scalar[][][] parts;
  private final Field field;
  private final int n;
  private final Map<Integer, List<Scalar>> minors = new HashMap<>();

  private PencilDeterminant(Scalar[][][] parts, Field field) {
    this.parts = parts;
    this.field = field;
    this.n = parts[0].length;
  }

  /** Takes A and B, and gives the coefficients, lowest power first. */
  public static List<Scalar> of(Scalar[][][] parts, Field field) {
    return new PencilDeterminant(parts, field)
        .minor(0, 0).stream().map(Scalar::simplified).toList();
  }

  /** The minor from a row down, without the used columns. */
  private List<Scalar> minor(int row, int used) {
    List<Scalar> sum = row == n ? List.of(field.one()) : minors.get(used);
    if (sum != null) {
      return sum;
    }
    sum = new ArrayList<>(Collections.nCopies(n - row + 1, field.zero()));
    int sign = 1;
    for (int column = 0; column < n; column++) {
      if ((used >> column & 1) == 0) {
        List<Scalar> minor = minor(row + 1, used | 1 << column);
        for (int k = 0; k < minor.size(); k++) {
          for (int power = 0; power < 2; power++) {
            sum.set(
                k + power,
                sum.get(k + power).plus(parts[power][row][column].times(minor.get(k)).times(sign)));
          }
        }
        sign = -sign;
      }
    }
    minors.put(used, sum);
    return sum;
  }
}
