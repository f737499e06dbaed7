package org.telaio.dsl.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.assist.Param;
import org.telaio.dsl.syntax.Statement;

/** Scales a load, through its param where it has just one. */
final class Sizing {
  private Sizing() {}

  /** The factor is adjusted so that the first of the load's numbers has two digits. */
  static List<Edit> edits(Draft draft, Statement load, double factor) {
    List<Slot> sizes = draft.sizes(load);
    List<String> bare =
        sizes.stream()
            .flatMap(slot -> slot.ends().stream())
            .filter(end -> !end.equals("0"))
            .map(end -> end.replaceFirst("^-\\s*", ""))
            .distinct()
            .toList();
    if (bare.isEmpty()) {
      return List.of();
    }
    Optional<Param> param = draft.plainParam(bare.get(0)).filter(any -> bare.size() == 1);
    double first =
        param
            .map(each -> each.number().orElseThrow())
            .orElse(WrittenSum.isNumber(bare.get(0)) ? Double.parseDouble(bare.get(0)) : 1);
    double rounded =
        first == 0
            ? factor
            : new BigDecimal(first * factor).round(new MathContext(2)).doubleValue() / first;
    List<Edit> edits = new ArrayList<>();
    param.ifPresent(each -> edits.add(each.setExactly(first * Math.abs(rounded))));
    double rest = param.isPresent() ? Math.signum(rounded) : rounded;
    sizes.stream()
        .filter(any -> rest != 1)
        .forEach(slot -> edits.add(slot.map(end -> WrittenSum.times(rest, end))));
    return edits;
  }
}
