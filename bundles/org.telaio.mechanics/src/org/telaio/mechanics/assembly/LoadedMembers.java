package org.telaio.mechanics.assembly;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Actions;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberLoads;

/**
 * What the loads along members cause in them. The commonest load, a uniform one on a straight and
 * uniform member, is kept as its two components until its laws are asked for.
 */
public final class LoadedMembers {
  public static final LoadedMembers NONE = new LoadedMembers(Map.of(), Map.of());

  private record Uniform(Element element, Vec load) {}

  private final Map<Integer, Actions> general;
  private final Map<Integer, Uniform> uniform;

  public LoadedMembers() {
    this(new HashMap<>(), new HashMap<>());
  }

  private LoadedMembers(Map<Integer, Actions> general, Map<Integer, Uniform> uniform) {
    this.general = general;
    this.uniform = uniform;
  }

  public LoadedMembers copy() {
    return new LoadedMembers(new HashMap<>(general), new HashMap<>(uniform));
  }

  public void add(int member, Actions actions) {
    general.merge(member, actions, Actions::plus);
  }

  public void add(Load.OnMember load, Scalar factor, Assembly assembly) {
    Element element = assembly.element(load.member());
    Optional<Vec> spread =
        element.isPrismatic() ? MemberLoads.uniform(load, assembly.evaluator()) : Optional.empty();
    if (spread.isPresent()) {
      uniform.merge(
          load.member().index(),
          new Uniform(element, spread.get().times(factor)),
          (one, other) -> new Uniform(element, one.load.plus(other.load)));
    } else {
      add(load.member().index(), MemberLoads.of(load, assembly.evaluator()).times(factor));
    }
  }

  /** Takes the member's index. */
  public Optional<Actions> on(int member) {
    return Stream.concat(
            Stream.ofNullable(uniform.get(member))
                .map(each -> each.element.uniformActions(each.load)),
            Stream.ofNullable(general.get(member)))
        .reduce(Actions::plus);
  }

  /** Gives each member's index with what loads do at its ends; a member may come twice. */
  void forEachEffect(Assembly assembly, BiConsumer<Integer, Element.Effect> taker) {
    List<Member> members = assembly.evaluator().frame().members();
    uniform.forEach((index, each) -> taker.accept(index, each.element.uniformEffect(each.load)));
    general.forEach(
        (index, actions) ->
            taker.accept(index, assembly.element(members.get(index)).effect(actions)));
  }

  public void forEach(BiConsumer<Integer, Actions> taker) {
    Stream.concat(uniform.keySet().stream(), general.keySet().stream())
        .distinct()
        .forEach(index -> taker.accept(index, on(index).orElseThrow()));
  }
}
