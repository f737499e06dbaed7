package org.telaio.study;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.frame.Coil;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Spring;

/**
 * The unit of an axis, which has no name where it cannot be told.
 *
 * @param size in the file's units
 */
public record Unit(String name, double size) {
  private static final Unit UNKNOWN = new Unit("", 1);

  /** The powers of force and length. */
  private enum Kind {
    LENGTH("L"),
    FORCE("F"),
    MOMENT("F·L"),
    INTENSITY("F/L"),
    BENDING("F·L²"),
    ANGLE("rad");

    private final String pattern;

    Kind(String pattern) {
      this.pattern = pattern;
    }

    Unit in(Frame frame) {
      return frame
          .units()
          .map(
              units ->
                  new Unit(
                      pattern
                          .chars()
                          .mapToObj(
                              c ->
                                  c == 'F'
                                      ? units.force()
                                      : c == 'L' ? units.length() : Character.toString(c))
                          .collect(Collectors.joining()),
                      1))
          .orElse(UNKNOWN);
    }
  }

  /** "L [m]". */
  public String after(String label) {
    return name.isEmpty() ? label : (label + " [" + name + "]").strip();
  }

  static Unit ofQuantity(Frame frame, Expr quantity) {
    return kindOf(quantity).map(kind -> kind.in(frame)).orElse(UNKNOWN);
  }

  private static Optional<Kind> kindOf(Expr e) {
    if (e instanceof Expr.Selection selection) {
      return kindOf(selection.item());
    } else if (e instanceof Expr.Negation || e instanceof Expr.Sum) {
      return kindOf(e.children().get(0));
    } else if (e instanceof Expr.Call call) {
      return switch (call.function()) {
        case "max", "min", "abs" -> call.children().stream().findFirst().flatMap(Unit::kindOf);
        case "ux", "uy", "ut", "un", "argmax", "argmin", "length", "effective_length" ->
            Optional.of(Kind.LENGTH);
        case "Rx", "Ry", "R", "N", "V" -> Optional.of(Kind.FORCE);
        case "Rm", "M" -> Optional.of(Kind.MOMENT);
        case "rz" -> Optional.of(Kind.ANGLE);
        default -> Optional.empty();
      };
    }
    return Optional.empty();
  }

  /** The terms of a sum, without their signs and numeric factors. */
  private static Stream<Expr> terms(Expr e) {
    boolean scaled =
        e instanceof Expr.Product
                && e.children().stream().filter(part -> !(part instanceof Expr.Constant)).count()
                    == 1
            || e instanceof Expr.Quotient quotient && quotient.divisor() instanceof Expr.Constant;
    return scaled || e instanceof Expr.Negation || e instanceof Expr.Sum
        ? e.children().stream().flatMap(Unit::terms)
        : Stream.of(e);
  }

  /** Told from the places where the param is a term, if they agree. */
  public static Unit ofParam(Frame frame, String param) {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    BiConsumer<Kind, List<Expr>> use =
        (kind, places) -> {
          if (places.stream().flatMap(Unit::terms).anyMatch(Expr.name(param)::equals)) {
            kinds.add(kind);
          }
        };
    frame.nodes().forEach(node -> use.accept(Kind.LENGTH, List.of(node.x(), node.y())));
    use.accept(Kind.ANGLE, frame.angles().toList());
    use.accept(Kind.MOMENT, frame.coils().stream().map(Coil::stiffness).toList());
    frame
        .joints()
        .springs()
        .forEach(
            spring -> {
              use.accept(Kind.INTENSITY, List.of(spring.kx(), spring.ky()));
              use.accept(Kind.INTENSITY, spring.oblique().map(Spring.Oblique::k).stream().toList());
              use.accept(Kind.MOMENT, List.of(spring.kr()));
            });
    frame
        .members()
        .forEach(
            member -> {
              use.accept(Kind.BENDING, member.section().property("EI").stream().toList());
              use.accept(
                  member.section().spring().isPresent() ? Kind.INTENSITY : Kind.FORCE,
                  member.section().spring().or(() -> member.section().property("EA")).stream()
                      .toList());
            });
    frame.allLoads().parts().stream()
        .flatMap(part -> part.loads().stream())
        .forEach(
            load -> {
              use.accept(Kind.LENGTH, load.positions());
              for (int i = 0; load.isForce() && i < load.keys().size(); i++) {
                String key = load.keys().get(i);
                use.accept(
                    key.equals("m")
                        ? Kind.MOMENT
                        : key.startsWith("q") ? Kind.INTENSITY : Kind.FORCE,
                    List.of(load.intensities().get(i)));
              }
            });
    return kinds.size() == 1 ? kinds.iterator().next().in(frame) : UNKNOWN;
  }
}
