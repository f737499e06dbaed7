package org.telaio.dsl.load;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.telaio.algebra.Elementary;
import org.telaio.mechanics.Quantity;

/** The functions and shapes that every file may use. */
public final class Builtins {
  public static final List<String> FUNCTIONS =
      Stream.of(
              Arrays.stream(Quantity.values()).map(Quantity::spelling),
              Stream.of(
                  "max", "min", "argmax", "argmin", "root", "length", "at_x", "inclination", "if"),
              Arrays.stream(Elementary.values()).map(Elementary::spelling))
          .flatMap(names -> names)
          .toList();
  public static final List<String> SHAPES =
      List.of("rectangle(b, h)", "circle(d)", "tube(d, t)", "box(b, h, t)", "ibeam(h, b, tw, tf)");

  private Builtins() {}
}
