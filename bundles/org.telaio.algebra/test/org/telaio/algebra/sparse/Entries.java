package org.telaio.algebra.sparse;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gathers one triangle of a symmetric matrix, in any order. */
final class Entries {
  private final List<Map<Integer, Double>> rows;

  Entries(int size) {
    rows = Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(size).toList();
  }

  void add(int row, int column, double value) {
    rows.get(row).merge(column, value, Double::sum);
    if (row != column) {
      rows.get(column).merge(row, value, Double::sum);
    }
  }

  SymmetricMatrix matrix() {
    SymmetricMatrix.Builder matrix = new SymmetricMatrix.Builder(rows.size());
    for (Map<Integer, Double> row : rows) {
      row.forEach(matrix::add);
      matrix.endRow();
    }
    return matrix.build();
  }
}
