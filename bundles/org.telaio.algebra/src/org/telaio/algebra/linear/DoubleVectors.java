package org.telaio.algebra.linear;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on plain arrays, which the inner loops use without copying them. */
public final class DoubleVectors {
  private DoubleVectors() {}

  public static double[] of(int size, IntToDoubleFunction entry) {
    double[] vector = new double[size];
    Arrays.setAll(vector, entry);
    return vector;
  }

  /** The sum runs over the first vector's length. */
  public static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  public static void addTo(double[] target, double factor, double[] added) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * added[i];
    }
  }

  public static double[] plus(double[] base, double factor, double[] added) {
    double[] sum = base.clone();
    addTo(sum, factor, added);
    return sum;
  }

  public static double[] scaled(double factor, double[] vector) {
    double[] product = new double[vector.length];
    addTo(product, factor, vector);
    return product;
  }

  public static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = dot(matrix[i], vector);
    }
    return product;
  }

  public static double[] gather(double[] whole, int[] places) {
    double[] part = new double[places.length];
    for (int i = 0; i < part.length; i++) {
      part[i] = whole[places[i]];
    }
    return part;
  }

  public static void scatter(double[] part, int[] places, double[] whole) {
    for (int i = 0; i < part.length; i++) {
      whole[places[i]] += part[i];
    }
  }

  public static double largest(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  /** Adds to an entry off the diagonal and to its mirror image. */
  public static void couple(double[][] matrix, int i, int j, double value) {
    matrix[i][j] += value;
    matrix[j][i] += value;
  }
}
