package org.telaio.analysis.freebody;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Node;

/** Equations to be solved together, where none has just one new unknown. */
final class Coupling {
  private final BalancedFrame frame;
  private final List<Isolation> bodies;
  private final BitSet known;
  private final EquationChoice choice;

  Coupling(BalancedFrame frame, List<Isolation> bodies, BitSet known, EquationChoice choice) {
    this.frame = frame;
    this.bodies = bodies;
    this.known = known;
    this.choice = choice;
  }

  /**
   * Two equations in the same two unknowns; in reactions, as a three-hinged arch has, if it can.
   */
  Optional<Deduction> pair(EquationChoice rough) {
    Map<List<Interaction>, List<Cardinal>> sifted = inTwoUnknowns(bodies, rough);
    return sifted.entrySet().stream()
        .filter(same -> same.getValue().stream().map(Cardinal::body).distinct().count() > 1)
        .sorted(
            Comparator.comparingLong(
                same -> same.getKey().stream().filter(each -> !each.isReaction()).count()))
        .toList()
        .stream()
        .map(
            same ->
                independent(
                    same.getKey(),
                    same.getValue().stream().map(Cardinal::body).distinct().toList()))
        .filter(Optional::isPresent)
        .map(Optional::orElseThrow)
        .findFirst();
  }

  private Map<List<Interaction>, List<Cardinal>> inTwoUnknowns(
      List<Isolation> among, EquationChoice by) {
    Map<List<Interaction>, List<Cardinal>> equations = new LinkedHashMap<>();
    for (Isolation body : among) {
      Cancellation.check();
      List<Interaction> open = body.open(known);
      for (Cardinal equation : by.candidates(body, open)) {
        List<Interaction> present = by.among(open, equation);
        if (present.size() == 2) {
          equations.computeIfAbsent(present, key -> new ArrayList<>()).add(equation);
        }
      }
    }
    return equations;
  }

  private Optional<Deduction> independent(List<Interaction> two, List<Isolation> among) {
    List<Cardinal> equations =
        inTwoUnknowns(among, choice).getOrDefault(two, List.of()).stream()
            .sorted(
                Comparator.<Cardinal, Boolean>comparing(each -> !each.body().whole())
                    .thenComparingDouble(choice::cost))
            .toList();
    Function<Cardinal, Vec> row =
        each -> new Vec(each.coefficient(two.get(0)), each.coefficient(two.get(1)));
    return equations.stream()
        .filter(second -> row.apply(equations.get(0)).cross(row.apply(second)).signum() != 0)
        .findFirst()
        .map(second -> new Deduction(List.of(equations.get(0), second), two));
  }

  /** The independent equations of single bodies, for all the unknowns that are left. */
  Deduction rest() {
    Assemblage assemblage = frame.assemblage;
    List<Interaction> open =
        assemblage.unknowns().stream().filter(each -> !known.get(each.index())).toList();
    List<Cardinal> equations = new ArrayList<>();
    for (Isolation body : bodies) {
      if (body.pieces().stream().map(assemblage::bodyOf).distinct().count() == 1
          && !body.open(known).isEmpty()) {
        equations.addAll(choice.axes(body));
        if (!body.isJoint()) {
          Interaction first = body.open(known).get(0);
          Node pole = assemblage.nodeOf(body.pieces().get(first.on()) ? first.on() : first.from());
          equations.add(Cardinal.about(body, pole, frame.evaluator.deciding()));
        }
      }
    }
    List<SparseRow> rows = new ArrayList<>();
    for (Cardinal equation : equations) {
      SparseRow.Builder row = new SparseRow.Builder();
      IntStream.range(0, open.size()).forEach(i -> row.add(i, equation.coefficient(open.get(i))));
      rows.add(row.build());
    }
    BitSet spare =
        new Elimination(frame.evaluator.field().deciding(), rows, open.size()).dependentRows();
    return new Deduction(
        IntStream.range(0, rows.size())
            .filter(i -> !spare.get(i))
            .mapToObj(equations::get)
            .toList(),
        open);
  }
}
