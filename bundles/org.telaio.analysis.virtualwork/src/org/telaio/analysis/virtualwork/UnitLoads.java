package org.telaio.analysis.virtualwork;

import java.util.List;
import java.util.stream.IntStream;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Load;

/** Words for the loads of a virtual system, each of which has one component. */
final class UnitLoads {
  private UnitLoads() {}

  static Text describe(Load load, Evaluator evaluator) {
    List<String> kinds;
    Text place;
    if (load instanceof Load.Nodal nodal) {
      kinds = List.of("fx", "fy", "m");
      place = Text.of(nodal.node().name());
    } else if (load instanceof Load.Point point) {
      kinds = List.of("fx", "fy", "ft", "fn", "m");
      place = Page.text("place.section", point.member().name(), evaluator.scalar(point.position()));
    } else if (load instanceof Load.Dislocation cut) {
      kinds = List.of("gap", "slip", "kink");
      place = Page.text("place.section", cut.member().name(), evaluator.scalar(cut.position()));
    } else {
      kinds = List.of("ux", "uy", "rz");
      place = Text.of(((Load.Settlement) load).node().name());
    }
    return IntStream.range(0, kinds.size())
        .filter(i -> !evaluator.scalar(load.intensities().get(i)).isZero())
        .mapToObj(
            i ->
                Page.text(
                    "dual." + kinds.get(i), evaluator.scalar(load.intensities().get(i)), place))
        .reduce((all, next) -> Page.text("and", all, next))
        .orElseGet(() -> Page.text("dual.none"));
  }
}
