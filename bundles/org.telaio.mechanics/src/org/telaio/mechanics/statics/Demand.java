package org.telaio.mechanics.statics;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Actions;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberLoads;

/**
 * One loading as the right side of the equations.
 *
 * @param strains for each force, the deformation that loads and settlements impose
 * @param loads for each displacement, the load that works on it
 * @param memberLoads by the member's index
 */
record Demand(Scalar[] strains, Scalar[] loads, Map<Integer, Actions> memberLoads) {
  static Demand of(Loading loading, Assembly assembly) {
    Evaluator evaluator = assembly.evaluator();
    Demand demand =
        new Demand(
            assembly.zeros(assembly.compatibility().size()),
            assembly.zeros(assembly.dofs()),
            new HashMap<>());
    for (Loading.Part part : loading.parts()) {
      Scalar factor = evaluator.scalar(part.factor());
      for (Load load : part.loads()) {
        Cancellation.check();
        if (load instanceof Load.OnMember onMember) {
          demand.memberLoads.merge(
              onMember.member().index(),
              MemberLoads.of(onMember, evaluator).times(factor),
              Actions::plus);
          continue;
        }
        Scalar[] components =
            load.intensities().stream()
                .map(size -> evaluator.scalar(size).times(factor))
                .toArray(Scalar[]::new);
        if (load instanceof Load.Nodal nodal) {
          IntStream.range(0, 3)
              .forEach(i -> add(demand.loads, 3 * nodal.node().index() + i, components[i]));
        } else {
          assembly
              .grounds(((Load.Settlement) load).node())
              .forEach(
                  link ->
                      add(demand.strains, link.row(), assembly.work(link.direction(), components)));
        }
      }
    }
    demand.memberLoads.forEach(
        (index, actions) -> {
          Cancellation.check();
          Member member = evaluator.frame().members().get(index);
          Scalar[] deformations = assembly.element(member).deformations(actions);
          Scalar[] endLoad = assembly.element(member).endLoad(actions);
          for (int i = 0; i < Element.FORCES; i++) {
            add(demand.strains, Element.FORCES * index + i, deformations[i]);
            add(demand.loads, assembly.dofs(member)[3 + i], endLoad[i]);
          }
        });
    return demand;
  }

  private static void add(Scalar[] vector, int i, Scalar value) {
    vector[i] = vector[i].plus(value);
  }
}
