package org.telaio.mechanics.system;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.assembly.Assembly;
import org.telaio.mechanics.assembly.Form;
import org.telaio.mechanics.assembly.HighPrecision;
import org.telaio.mechanics.assembly.LoadedMembers;
import org.telaio.mechanics.assembly.RightSide;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.member.Actions;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberLoads;

/**
 * The self-stresses of inextensible members. Each gives one more equation: it does no work on the
 * elongations that the members would have with EA = 1. All is in the deciding field.
 */
final class AxialStates {
  private final Assembly assembly;
  private final Field deciding;
  private final List<Form> states;

  AxialStates(Structure structure) {
    this.assembly = structure.assembly();
    this.deciding = assembly.evaluator().field().deciding();
    this.states =
        structure.axialStateCount() == 0
            ? List.of()
            : basis(
                assembly,
                row ->
                    assembly.isRigid(row)
                        && (assembly.isAxial(row) || assembly.memberOf(row).isEmpty()));
  }

  /** Independent sets of the chosen forces that balance each other. */
  static List<Form> basis(Assembly assembly, IntPredicate chosen) {
    List<SparseRow> rows =
        IntStream.range(0, assembly.compatibility().size())
            .mapToObj(row -> chosen.test(row) ? assembly.compatibility().get(row) : SparseRow.EMPTY)
            .toList();
    Elimination equilibrium =
        new Elimination(
            assembly.evaluator().field().deciding(),
            SparseRow.transpose(rows, assembly.dofs()),
            rows.size());
    return equilibrium.freeColumns().stream()
        .filter(chosen)
        .mapToObj(row -> Form.of(equilibrium.nullVector(row)))
        .toList();
  }

  /** Each state's work on the elongations, as a form in them. */
  List<Form> onElongations() {
    return states.stream().map(state -> state.part(assembly::isAxial)).toList();
  }

  /** The same work, as a form in the forces. */
  List<Form> onForces() {
    return onElongations().stream()
        .map(state -> state.substituted(row -> Form.of(row, compliance(row))))
        .toList();
  }

  private Scalar compliance(int row) {
    return assembly
        .evaluator()
        .deciding()
        .axis(assembly.memberOf(row).orElseThrow())
        .length()
        .pow(3);
  }

  /** What the loads along members add to the elongations; in the evaluator's field. */
  Scalar[] elongations(LoadedMembers memberLoads) {
    Scalar[] elongations = assembly.zeros(assembly.compatibility().size());
    memberLoads.forEach(
        (index, loads) -> {
          int row = Element.FORCES * index;
          if (!states.isEmpty() && assembly.isAxial(row)) {
            elongations[row] =
                assembly.element(assembly.memberOf(row).orElseThrow()).unitStretch(loads);
          }
        });
    return elongations;
  }

  /** Adds to a demand the uniform elongations that make its strains fit. */
  void giveWay(RightSide demand) {
    List<Form> stretches = onForces();
    List<SparseRow> byRow =
        SparseRow.transpose(states.stream().map(Form::toRow).toList(), demand.strains().length);
    UnaryOperator<Scalar[]> solver =
        HighPrecision.solver(
            deciding,
            stretches.stream()
                .map(stretch -> stretch.substituted(row -> Form.of(byRow.get(row))))
                .toList(),
            states.size());
    Evaluator evaluator = assembly.evaluator();
    Scalar[] added =
        HighPrecision.apply(
            evaluator.field(),
            strains -> {
              Scalar[] sizes =
                  solver.apply(
                      states.stream()
                          .map(state -> state.at(strains, deciding).negate())
                          .toArray(Scalar[]::new));
              return IntStream.range(0, strains.length)
                  .mapToObj(
                      row ->
                          assembly.isAxial(row)
                              ? Form.of(byRow.get(row)).at(sizes, deciding).times(compliance(row))
                              : deciding.zero())
                  .toArray(Scalar[]::new);
            },
            demand.strains());
    for (Member member : evaluator.frame().members()) {
      int row = Element.FORCES * member.index();
      demand.strains()[row] = demand.strains()[row].plus(added[row]);
      if (!added[row].isZero()) {
        Actions unit =
            MemberLoads.of(new Load.Misfit(member, Expr.of(1), Expr.of(0), Source.NONE), evaluator);
        demand
            .memberLoads()
            .add(member.index(), unit.times(added[row].over(evaluator.axis(member).length())));
      }
    }
  }
}
