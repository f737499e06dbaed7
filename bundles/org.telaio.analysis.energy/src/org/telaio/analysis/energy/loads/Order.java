package org.telaio.analysis.energy.loads;

import java.util.List;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.energy.forms.Formulas;

/** Reads the option {@code order}. */
public final class Order {
  private Order() {}

  /** One of the allowed spellings; the first if the option is left out. */
  public static String of(Request request, String... allowed) {
    String order = request.option("order").map(Printer.SYNTAX::print).orElse(allowed[0]);
    if (!List.of(allowed).contains(order)) {
      throw Formulas.wording(Formulas.class)
          .badInput("bad-order", order, Phrasebook.any(List.of(allowed)));
    }
    return order;
  }
}
