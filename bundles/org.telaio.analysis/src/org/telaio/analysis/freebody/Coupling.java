package org.telaio.analysis.freebody;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.frame.Node;

/** Equations to be solved together, where none has just one new unknown. */
final class Coupling {
  /** Beyond so many, equations picked from here and there are no easier than those of each body. */
  private static final int MOST_IN_FRAME = 4;

  private static final int MOST_IN_TRUSS = 2;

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
   * The fewest equations that have no more unknowns than they are; in reactions, as a three-hinged
   * arch has, if they can.
   */
  Optional<Deduction> fewest(EquationChoice rough) {
    int most = frame.assemblage.beams().isEmpty() ? MOST_IN_TRUSS : MOST_IN_FRAME;
    Map<List<Interaction>, List<Cardinal>> sifted = byUnknowns(bodies, rough, most);
    List<List<Interaction>> sets = new ArrayList<>(sifted.keySet());
    sets.sort(
        Comparator.<List<Interaction>>comparingInt(List::size)
            .thenComparingLong(
                set -> set.stream().filter(each -> each.kind() == Interaction.Kind.RELEASE).count())
            .thenComparingLong(set -> set.stream().filter(each -> !each.isReaction()).count()));
    for (List<Interaction> set : sets) {
      Cancellation.check();
      List<Isolation> among = within(set, sifted).map(Cardinal::body).distinct().toList();
      if (among.size() > 1) {
        List<Cardinal> chosen = independent(within(set, byUnknowns(among, choice, most)), set);
        if (chosen.size() == set.size()) {
          return Optional.of(new Deduction(chosen, set));
        }
      }
    }
    return Optional.empty();
  }

  private static Stream<Cardinal> within(
      List<Interaction> set, Map<List<Interaction>, List<Cardinal>> equations) {
    BitSet indices = new BitSet();
    set.forEach(each -> indices.set(each.index()));
    return equations.entrySet().stream()
        .filter(same -> same.getKey().stream().allMatch(each -> indices.get(each.index())))
        .flatMap(same -> same.getValue().stream());
  }

  private Map<List<Interaction>, List<Cardinal>> byUnknowns(
      List<Isolation> among, EquationChoice by, int most) {
    Map<List<Interaction>, List<Cardinal>> equations = new LinkedHashMap<>();
    for (Isolation body : among) {
      Cancellation.check();
      List<Interaction> open = body.open(known);
      for (Cardinal equation : by.candidates(body, open)) {
        List<Interaction> present = by.among(open, equation);
        if (present.size() > 1 && present.size() <= most) {
          equations.computeIfAbsent(present, key -> new ArrayList<>()).add(equation);
        }
      }
    }
    return equations;
  }

  /** The whole structure's come first, and then the shortest. */
  private List<Cardinal> independent(Stream<Cardinal> equations, List<Interaction> set) {
    List<Cardinal> chosen = new ArrayList<>();
    for (Cardinal next :
        equations
            .sorted(
                Comparator.<Cardinal, Boolean>comparing(each -> !each.body().whole())
                    .thenComparingDouble(choice::cost))
            .toList()) {
      if (chosen.size() < set.size()) {
        chosen.add(next);
        Elimination elimination = eliminate(chosen, set);
        if (elimination.rank() < chosen.size() || elimination.minor().signum() == 0) {
          chosen.remove(chosen.size() - 1);
        }
      }
    }
    return chosen;
  }

  private Elimination eliminate(List<Cardinal> equations, List<Interaction> unknowns) {
    List<SparseRow> rows = new ArrayList<>();
    for (Cardinal equation : equations) {
      SparseRow.Builder row = new SparseRow.Builder();
      IntStream.range(0, unknowns.size())
          .forEach(i -> row.add(i, equation.coefficient(unknowns.get(i))));
      rows.add(row.build());
    }
    return new Elimination(frame.evaluator.field().deciding(), rows, unknowns.size());
  }

  /** The independent equations of single bodies, for the unknowns that are left. */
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
    BitSet spare = eliminate(equations, open).dependentRows();
    return core(
        IntStream.range(0, equations.size())
            .filter(i -> !spare.get(i))
            .mapToObj(equations::get)
            .toList(),
        open);
  }

  /** An unknown that stands in just one equation can wait, with that equation, for the others. */
  private static Deduction core(List<Cardinal> equations, List<Interaction> unknowns) {
    List<List<Interaction>> terms = equations.stream().map(Cardinal::unknowns).toList();
    for (Interaction unknown : equations.size() > 2 ? unknowns : List.<Interaction>of()) {
      int[] users =
          IntStream.range(0, terms.size()).filter(i -> terms.get(i).contains(unknown)).toArray();
      if (users.length == 1) {
        return core(
            equations.stream().filter(each -> each != equations.get(users[0])).toList(),
            unknowns.stream().filter(each -> each != unknown).toList());
      }
    }
    return new Deduction(equations, unknowns);
  }
}
