package org.telaio.analysis.layout;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Node;

/** Nodes hashed by square cells, so that a member looks only at those near it. */
final class NodeCells {
  private final double[] xs;
  private final double[] ys;
  private final double cellSize;

  /** For each bucket its last node, and for each node the one before it; −1 for none. */
  private final int[] lasts;

  private final int[] earlier;

  NodeCells(Evaluator doubles, double cellSize) {
    List<Node> nodes = doubles.frame().nodes();
    this.cellSize = cellSize;
    this.xs = new double[nodes.size()];
    this.ys = new double[nodes.size()];
    this.earlier = new int[nodes.size()];
    this.lasts = new int[4 * Integer.highestOneBit(nodes.size() + 1)];
    Arrays.fill(lasts, -1);
    for (Node node : nodes) {
      Vec place = doubles.deciding().position(node);
      int i = node.index();
      xs[i] = place.x().doubleValue();
      ys[i] = place.y().doubleValue();
      int bucket = bucket(cell(xs[i]), cell(ys[i]));
      earlier[i] = lasts[bucket];
      lasts[bucket] = i;
    }
  }

  private long cell(double coordinate) {
    return (long) Math.max(-1e18, Math.min(1e18, Math.floor(coordinate / cellSize)));
  }

  private int bucket(long column, long row) {
    return (int) ((column * 0x9E3779B97F4A7C15L >>> 32) + row) & lasts.length - 1;
  }

  /** The index of an earlier node that doubles cannot tell from this one and that passes a test. */
  OptionalInt twinOf(int node, IntPredicate test) {
    for (int other = earlier[node]; other >= 0; other = earlier[other]) {
      if (xs[other] == xs[node] && ys[other] == ys[node] && test.test(other)) {
        return OptionalInt.of(other);
      }
    }
    return OptionalInt.empty();
  }

  /** Gives the other nodes that may be within a distance of the segment between two. */
  void near(int start, int end, double distance, IntConsumer taker) {
    double margin = distance + 4 * Math.ulp(Math.abs(xs[start]) + Math.abs(ys[start]));
    long left = cell(Math.min(xs[start], xs[end]) - margin);
    long right = cell(Math.max(xs[start], xs[end]) + margin);
    long bottom = cell(Math.min(ys[start], ys[end]) - margin);
    long top = cell(Math.max(ys[start], ys[end]) + margin);
    if ((right - left + 1.0) * (top - bottom + 1.0) > xs.length) {
      IntStream.range(0, xs.length).filter(node -> isNear(node, start, end, margin)).forEach(taker);
      return;
    }
    for (long column = left; column <= right; column++) {
      for (long row = bottom; row <= top; row++) {
        for (int node = lasts[bucket(column, row)]; node >= 0; node = earlier[node]) {
          if (isNear(node, start, end, margin)) {
            taker.accept(node);
          }
        }
      }
    }
  }

  private boolean isNear(int node, int start, int end, double margin) {
    double dx = xs[end] - xs[start];
    double dy = ys[end] - ys[start];
    double x = xs[node] - xs[start];
    double y = ys[node] - ys[start];
    double along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy)));
    double offX = x - along * dx;
    double offY = y - along * dy;
    return node != start && node != end && offX * offX + offY * offY <= margin * margin;
  }
}
