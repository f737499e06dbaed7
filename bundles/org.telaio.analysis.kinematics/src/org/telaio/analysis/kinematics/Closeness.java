package org.telaio.analysis.kinematics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.eigen.WeakestDirections;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Constraint;
import org.telaio.mechanics.rigid.Linkage;

/**
 * How near a sound structure is to a mechanism: the shift of its joints, as a share of the size of
 * the bodies there, or the turn of its rollers in radians, that would make it one.
 *
 * <p>The motions that violate the constraints least are found in doubles. For each, the violation
 * is divided by the fastest rate at which the geometry can change it. The violation alone would
 * condemn every long truss.
 */
final class Closeness {
  /**
   * Closer than this earns a warning. Three hinges reach it at a rise of about 1/200 of the span.
   */
  private static final double WARNED = 0.005;

  private static final int MOTIONS_TRIED = 6;

  /** No geometry nearby undoes a violation as large as this, on a motion of size 1. */
  private static final double FIRMLY_HELD = 0.2;

  /** The distance, and the node whose place matters most. */
  record Finding(double distance, Node node) {}

  /** A term of a constraint of unit size, with its arm from the body's middle, over its size. */
  private record Lever(int body, double x, double y, double armX, double armY, double turn) {}

  private final Linkage linkage;
  private final Evaluator precise;
  private final double[][] middles;
  private final double[] sizes;
  private final List<List<Lever>> levers;
  private final List<WeakestDirections.Row> rows;

  private Closeness(Linkage linkage) {
    this.linkage = linkage;
    this.precise = linkage.evaluator().deciding();
    this.middles = new double[linkage.bodies().size()][2];
    this.sizes = new double[middles.length];
    linkage.bodies().forEach(this::measure);
    this.levers = linkage.constraints().stream().map(this::levers).toList();
    this.rows = levers.stream().map(Closeness::row).toList();
  }

  /** Empty for a mechanism, and for a structure that is well away from one. */
  static Optional<Finding> of(Linkage linkage) {
    return linkage.lability() > 0 || linkage.bodies().isEmpty()
        ? Optional.empty()
        : new Closeness(linkage.inNumbers()).search();
  }

  /** From the body's own first node, so that a far origin costs no digits. */
  private double[] offset(Body body, Node node) {
    Vec offset = precise.position(node).minus(precise.position(body.nodes().get(0)));
    return new double[] {offset.x().doubleValue(), offset.y().doubleValue()};
  }

  /** A body's size is twice its nodes' radius of gyration, which for a bar is its length. */
  private void measure(Body body) {
    List<double[]> points = body.nodes().stream().map(node -> offset(body, node)).toList();
    double[] middle = middles[body.index()];
    Arrays.setAll(
        middle, axis -> points.stream().mapToDouble(point -> point[axis]).average().orElse(0));
    double spread =
        points.stream()
            .mapToDouble(point -> Math.hypot(point[0] - middle[0], point[1] - middle[1]))
            .reduce(0, Math::hypot);
    sizes[body.index()] = 2 * spread / Math.sqrt(points.size());
  }

  private List<Lever> levers(Constraint constraint) {
    double scale = 0;
    for (Constraint.Term term : constraint.terms()) {
      scale =
          Math.max(
              scale,
              constraint.isRotational()
                  ? 1 / sizes[linkage.bodyOf(term.member()).index()]
                  : Math.hypot(term.along().x().doubleValue(), term.along().y().doubleValue()));
    }
    List<Lever> result = new ArrayList<>();
    for (Constraint.Term term : constraint.terms()) {
      Body body = linkage.bodyOf(term.member());
      int i = body.index();
      double[] point = offset(body, constraint.node());
      result.add(
          new Lever(
              i,
              term.along().x().doubleValue() / scale,
              term.along().y().doubleValue() / scale,
              (point[0] - middles[i][0]) / sizes[i],
              (point[1] - middles[i][1]) / sizes[i],
              term.turn().doubleValue() / scale / sizes[i]));
    }
    return result;
  }

  /** The unknowns of a body are the shift of its middle, and its rotation times its size. */
  private static WeakestDirections.Row row(List<Lever> terms) {
    int[] columns = new int[Linkage.FREEDOMS * terms.size()];
    double[] values = new double[columns.length];
    int k = 0;
    for (Lever lever : terms) {
      for (double value :
          new double[] {
            lever.x, lever.y, lever.armX * lever.y - lever.armY * lever.x + lever.turn
          }) {
        columns[k] = Linkage.FREEDOMS * lever.body + k % Linkage.FREEDOMS;
        values[k++] = value;
      }
    }
    return new WeakestDirections.Row(columns, values);
  }

  private Optional<Finding> search() {
    WeakestDirections directions = new WeakestDirections(rows, linkage.freedoms());
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < Math.min(MOTIONS_TRIED, linkage.freedoms()); i++) {
      double[] motion = directions.next();
      double[] gaps = rows.stream().mapToDouble(row -> row.dot(motion)).toArray();
      if (Arrays.stream(gaps).map(gap -> gap * gap).sum() > FIRMLY_HELD * FIRMLY_HELD) {
        break;
      }
      findings.add(distance(motion, gaps));
    }
    return findings.stream()
        .filter(found -> found.distance < WARNED)
        .min(Comparator.comparingDouble(Finding::distance));
  }

  /**
   * Weighted by themselves, the gaps add up to one violation, whose rates are taken node by node.
   */
  private Finding distance(double[] motion, double[] gaps) {
    List<Node> nodes = precise.frame().nodes();
    // For each node: by its x, by its y, by the angle of its support, and by that of its slides.
    double[][] rates = new double[nodes.size()][4];
    for (int i = 0; i < gaps.length; i++) {
      Constraint constraint = linkage.constraints().get(i);
      double[] rate = rates[constraint.node().index()];
      for (Lever lever : levers.get(i)) {
        int first = Linkage.FREEDOMS * lever.body;
        double swing = motion[first + 2];
        rate[0] += gaps[i] * lever.y * swing / sizes[lever.body];
        rate[1] -= gaps[i] * lever.x * swing / sizes[lever.body];
        rate[constraint.isExternal() ? 2 : 3] +=
            gaps[i]
                * (lever.x * (motion[first + 1] + swing * lever.armX)
                    - lever.y * (motion[first] - swing * lever.armY));
      }
    }
    double[] shares = new double[nodes.size()];
    Arrays.setAll(
        shares,
        n ->
            Math.hypot(rates[n][0], rates[n][1]) * smallestBodyAt(nodes.get(n))
                + Math.abs(rates[n][2])
                + Math.abs(rates[n][3]));
    double violation = Arrays.stream(gaps).map(gap -> gap * gap).sum();
    return new Finding(
        violation == 0 ? 0 : violation / Arrays.stream(shares).sum(),
        Collections.max(nodes, Comparator.comparingDouble(node -> shares[node.index()])));
  }

  private double smallestBodyAt(Node node) {
    return precise.frame().membersAt(node).stream()
        .mapToDouble(member -> sizes[linkage.bodyOf(member).index()])
        .min()
        .orElse(0);
  }
}
