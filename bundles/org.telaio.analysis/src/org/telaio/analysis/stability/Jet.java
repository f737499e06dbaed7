package org.telaio.analysis.stability;

import java.util.List;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;

/** The first terms of a power series in one parameter, in any field. */
record Jet(Scalar[] terms) {
  static Jet constant(Scalar value, int order) {
    return new Jet(Columns.of(order + 1, k -> k == 0 ? value : value.field().zero()));
  }

  Scalar term(int power) {
    return terms[power];
  }

  Jet plus(Jet other) {
    return new Jet(Columns.of(terms.length, k -> terms[k].plus(other.terms[k])));
  }

  Jet plus(Scalar value) {
    return new Jet(Columns.of(terms.length, k -> k == 0 ? terms[0].plus(value) : terms[k]));
  }

  Jet times(Scalar factor) {
    return new Jet(Columns.of(terms.length, k -> terms[k].times(factor)));
  }

  Jet times(Jet other) {
    return new Jet(Columns.of(terms.length, k -> convolution(terms, other.terms, k, 0, k)));
  }

  private static Scalar convolution(Scalar[] one, Scalar[] other, int power, int from, int to) {
    Scalar sum = one[0].field().zero();
    for (int i = from; i <= to; i++) {
      sum = sum.plus(one[i].times(other[power - i]));
    }
    return sum.simplified();
  }

  Jet over(Jet divisor) {
    Scalar[] quotient = terms.clone();
    for (int k = 0; k < terms.length; k++) {
      quotient[k] =
          terms[k].minus(convolution(divisor.terms, quotient, k, 1, k)).over(divisor.terms[0]);
    }
    return new Jet(quotient);
  }

  Jet sqrt() {
    Scalar[] root = terms.clone();
    root[0] = terms[0].simplified().sqrt();
    for (int k = 1; k < terms.length; k++) {
      root[k] = terms[k].minus(convolution(root, root, k, 1, k - 1)).over(root[0].times(2));
    }
    return new Jet(root);
  }

  /** The cosine less one, then the sine. */
  List<Jet> harmonics() {
    Scalar[] rates = Columns.of(terms.length, k -> terms[k].times(k));
    Scalar[] cosine = terms.clone();
    Scalar[] sine = terms.clone();
    cosine[0] = terms[0].apply(Elementary.COS);
    sine[0] = terms[0].apply(Elementary.SIN);
    for (int k = 1; k < terms.length; k++) {
      cosine[k] = convolution(rates, sine, k, 1, k).over(-k);
      sine[k] = convolution(rates, cosine, k, 1, k).over(k);
    }
    Field field = terms[0].field();
    // In doubles as a square, since cos q − 1 cancels for small angles.
    cosine[0] =
        field.isExact()
            ? cosine[0].minus(field.one())
            : terms[0].over(2).apply(Elementary.SIN).pow(2).times(-2);
    return List.of(new Jet(cosine), new Jet(sine));
  }
}
