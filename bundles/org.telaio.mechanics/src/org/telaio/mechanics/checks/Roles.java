package org.telaio.mechanics.checks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.telaio.algebra.exact.Role;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Section;
import org.telaio.mechanics.frame.Value;
import org.telaio.mechanics.member.Dependence;

/** Tells from where a param is used whether it is a length, a stiffness or a load. */
public final class Roles {
  private static final Set<String> LOAD_PROPERTIES = Set.of("alpha", "weight");

  private final Frame frame;
  private final Map<String, Role> found = new HashMap<>();

  private Roles(Frame frame) {
    this.frame = frame;
  }

  /** The roles in the order of declaration. Where uses differ, the first one below counts. */
  public static Map<String, Role> of(Frame frame) {
    Roles roles = new Roles(frame);
    List<Load> loads =
        frame.allLoads().parts().stream().flatMap(part -> part.loads().stream()).toList();
    List<Section> sections = frame.members().stream().map(Member::section).toList();

    roles.mark(
        Role.GEOMETRY, frame.nodes().stream().flatMap(node -> Stream.of(node.x(), node.y())));
    roles.mark(
        Role.GEOMETRY,
        frame.members().stream()
            .flatMap(member -> member.bend().stream())
            .flatMap(bend -> Stream.of(bend.x(), bend.y())));
    roles.mark(Role.GEOMETRY, frame.angles());
    roles.mark(Role.GEOMETRY, loads.stream().flatMap(load -> load.positions().stream()));
    roles.mark(
        Role.STIFFNESS,
        sections.stream()
            .flatMap(
                section ->
                    Arrays.stream(Strain.values())
                        .flatMap(strain -> section.property(strain.stiffness()).stream())));
    roles.mark(Role.STIFFNESS, frame.springStiffnesses());
    roles.mark(
        Role.LOAD,
        sections.stream()
            .flatMap(
                section ->
                    LOAD_PROPERTIES.stream().flatMap(key -> section.property(key).stream())));
    roles.mark(Role.LOAD, loads.stream().flatMap(load -> load.intensities().stream()));
    roles.mark(
        Role.LOAD,
        frame.combinations().stream()
            .flatMap(sum -> sum.parts().stream())
            .map(Loading.Part::factor));
    Map<String, Role> ordered = new LinkedHashMap<>();
    frame
        .values()
        .forEach(
            value ->
                ordered.put(value.name(), roles.found.getOrDefault(value.name(), Role.GEOMETRY)));
    return ordered;
  }

  private void mark(Role role, Stream<Expr> expressions) {
    expressions.forEach(
        e -> {
          if (e instanceof Expr.Name name && found.putIfAbsent(name.name(), role) == null) {
            mark(
                role,
                frame
                    .value(name.name())
                    .filter(value -> !value.param())
                    .map(Value::expression)
                    .stream());
          }
          // What is inside a sine is an angle, wherever it stands.
          boolean angle =
              e instanceof Expr.Call call && Set.of("sin", "cos", "tan").contains(call.function());
          mark(angle ? Role.GEOMETRY : role, Dependence.operands(e).stream());
        });
  }
}
