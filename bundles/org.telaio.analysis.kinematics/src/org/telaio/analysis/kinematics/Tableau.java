package org.telaio.analysis.kinematics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Constraint;
import org.telaio.mechanics.rigid.Linkage;

/**
 * The constraint equations as the worksheet writes them. The unknowns are those of the bodies'
 * poles or, for a truss, the far fewer ones of its nodes. Lability and redundancy are the same.
 */
record Tableau(Field field, List<Expr> unknowns, List<Row> rows) {
  /**
   * One constraint.
   *
   * @param place the node or bar that labels it in the matrix
   * @param stated its left side before the unknowns are put in
   * @param entries in the deciding field
   */
  record Row(Text origin, String place, Expr stated, SparseRow entries) {}

  /** Whether there are only bars, enough of them to gain by it, pinned at every node. */
  static boolean isTruss(Linkage linkage) {
    Frame frame = linkage.evaluator().frame();
    return frame.members().size() > 2
        && frame.members().stream().allMatch(Member::bar)
        && frame.joints().releases().isEmpty()
        && linkage.constraints().stream().noneMatch(Constraint::isRotational);
  }

  static List<Node> joints(Frame frame) {
    return frame.nodes().stream().filter(node -> !frame.membersAt(node).isEmpty()).toList();
  }

  static Tableau ofBodies(Linkage linkage, List<Node> poles, DisplacementSymbols symbols) {
    Field field = linkage.evaluator().field();
    List<Expr> unknowns =
        IntStream.range(0, linkage.freedoms())
            .mapToObj(j -> symbols.freedom(j / Linkage.FREEDOMS + 1, j % Linkage.FREEDOMS))
            .toList();
    List<SparseRow> matrix = linkage.matrix(poles);
    List<Row> rows = new ArrayList<>();
    for (Constraint constraint : linkage.constraints()) {
      List<Constraint.Term> terms = new ArrayList<>(constraint.terms());
      terms.sort(Comparator.comparingInt(term -> linkage.bodyOf(term.member()).index()));
      // The body with the lower number comes first, and with a plus.
      int sign = sense(terms.get(0));
      List<Scalar> coefficients = new ArrayList<>();
      List<Expr> names = new ArrayList<>();
      for (Constraint.Term term : terms) {
        Stream.of(term.along().x(), term.along().y(), term.turn())
            .forEach(c -> coefficients.add(field.from(c.times(sign))));
        Body body = linkage.bodyOf(term.member());
        boolean twice =
            terms.stream()
                    .filter(other -> linkage.bodyOf(other.member()).index() == body.index())
                    .count()
                > 1;
        for (int i = 0; i < Linkage.FREEDOMS; i++) {
          names.add(
              twice
                  ? symbols.at(term.member(), constraint.node(), i)
                  : symbols.at(body, constraint.node(), i));
        }
      }
      SparseRow row = matrix.get(rows.size());
      rows.add(
          new Row(
              KinematicWords.origin(constraint, linkage.evaluator().frame()),
              constraint.node().name(),
              DisplacementSymbols.combination(coefficients, names),
              new SparseRow(
                  row.columns(),
                  Arrays.stream(row.values())
                      .map(value -> value.times(sign))
                      .toArray(Scalar[]::new))));
    }
    return new Tableau(field, unknowns, rows);
  }

  static Tableau ofTruss(Linkage linkage, DisplacementSymbols symbols) {
    Evaluator deciding = linkage.evaluator().deciding();
    List<Node> joints = joints(deciding.frame());
    List<Expr> unknowns =
        joints.stream()
            .flatMap(node -> Stream.of(symbols.at(node, 0), symbols.at(node, 1)))
            .toList();
    Tableau tableau = new Tableau(linkage.evaluator().field(), unknowns, new ArrayList<>());
    for (Member bar : deciding.frame().members()) {
      Vec chord = deciding.position(bar.end()).minus(deciding.position(bar.start()));
      Vec along =
          chord.x().isZero() || chord.y().isZero() ? chord.over(chord.x().plus(chord.y())) : chord;
      int start = 2 * joints.indexOf(bar.start());
      int end = 2 * joints.indexOf(bar.end());
      SparseRow row =
          new SparseRow.Builder()
              .add(end, along.x())
              .add(end + 1, along.y())
              .add(start, along.x().negate())
              .add(start + 1, along.y().negate())
              .build();
      Expr stated =
          DisplacementSymbols.combination(
              List.of(tableau.field.from(along.x()), tableau.field.from(along.y())),
              List.of(
                  unknowns.get(end).minus(unknowns.get(start)),
                  unknowns.get(end + 1).minus(unknowns.get(start + 1))));
      tableau.rows.add(
          new Row(KinematicWords.text("origin.bar", bar.name()), bar.name(), stated, row));
    }
    for (Constraint constraint : linkage.constraints()) {
      if (constraint.isExternal()) {
        Constraint.Term term = constraint.terms().get(0);
        Vec along = term.along().map(share -> share.times(sense(term)));
        int first = 2 * joints.indexOf(constraint.node());
        SparseRow row =
            new SparseRow.Builder().add(first, along.x()).add(first + 1, along.y()).build();
        tableau.rows.add(
            new Row(
                KinematicWords.origin(constraint, deciding.frame()),
                constraint.node().name(),
                tableau.expanded(row),
                row));
      }
    }
    return tableau;
  }

  /** −1 for a term that reads better turned round, having no positive share. */
  private static int sense(Constraint.Term term) {
    return Stream.of(term.along().x(), term.along().y(), term.turn())
            .allMatch(share -> share.isZero() || share.signum() < 0)
        ? -1
        : 1;
  }

  List<SparseRow> matrix() {
    return rows.stream().map(Row::entries).toList();
  }

  /** A row in full, in the worksheet's field. */
  List<Scalar> coefficients(SparseRow row) {
    return Arrays.stream(row.dense(unknowns.size(), field.deciding())).map(field::from).toList();
  }

  /** A row's left side in the unknowns. */
  Expr expanded(SparseRow row) {
    return DisplacementSymbols.combination(coefficients(row), unknowns);
  }

  /** For each row that follows from earlier ones, which those are. */
  SortedMap<Integer, List<Integer>> dependencies() {
    SortedMap<Integer, List<Integer>> dependencies = new TreeMap<>();
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      kept.add(i);
      List<SparseRow> chosen = kept.stream().map(row -> rows.get(row).entries).toList();
      Elimination balance =
          new Elimination(
              field.deciding(), SparseRow.transpose(chosen, unknowns.size()), kept.size());
      if (balance.rank() < kept.size()) {
        Scalar[] weights = balance.nullVector(balance.freeColumns().nextSetBit(0));
        kept.remove(kept.size() - 1);
        dependencies.put(
            i,
            IntStream.range(0, kept.size())
                .filter(k -> !weights[k].isZero())
                .mapToObj(kept::get)
                .toList());
      }
    }
    return dependencies;
  }
}
