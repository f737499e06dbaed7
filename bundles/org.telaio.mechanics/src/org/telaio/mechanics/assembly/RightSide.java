package org.telaio.mechanics.assembly;

import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.member.Element;

/**
 * One loading as the right side of the equations.
 *
 * @param strains for each force, the deformation that loads and settlements impose
 * @param loads for each displacement, the load that works on it
 */
public record RightSide(Scalar[] strains, Scalar[] loads, LoadedMembers memberLoads) {
  public static RightSide of(Loading loading, Assembly assembly) {
    Evaluator evaluator = assembly.evaluator();
    RightSide demand =
        new RightSide(
            assembly.zeros(assembly.compatibility().size()),
            assembly.zeros(assembly.dofs()),
            new LoadedMembers());
    for (Loading.Part part : loading.parts()) {
      Scalar factor = evaluator.scalar(part.factor());
      for (Load load : part.loads()) {
        Cancellation.check();
        if (load instanceof Load.OnMember onMember) {
          demand.memberLoads.add(onMember, factor, assembly);
          continue;
        }
        Scalar[] components =
            load.intensities().stream()
                .map(size -> evaluator.scalar(size).times(factor))
                .toArray(Scalar[]::new);
        Node node = load.atNode().orElseThrow();
        if (load.isForce()) {
          IntStream.range(0, 3)
              .forEach(i -> add(demand.loads, 3 * node.index() + i, components[i]));
        } else {
          assembly
              .grounds(node)
              .forEach(
                  link ->
                      add(demand.strains, link.row(), assembly.work(link.direction(), components)));
        }
      }
    }
    demand.memberLoads.forEachEffect(
        assembly,
        (index, effect) -> {
          Cancellation.check();
          Member member = evaluator.frame().members().get(index);

          for (int i = 0; i < Element.FORCES; i++) {
            add(demand.strains, Element.FORCES * index + i, effect.deformations()[i]);
            add(demand.loads, assembly.dofs(member)[3 + i], effect.endLoad()[i]);
          }
        });
    return demand;
  }

  private static void add(Scalar[] vector, int i, Scalar value) {
    vector[i] = vector[i].plus(value);
  }
}
