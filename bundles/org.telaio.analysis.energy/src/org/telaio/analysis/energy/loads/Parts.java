package org.telaio.analysis.energy.loads;

import java.util.List;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Text;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.system.Freedoms;

/** Says what a spring or a load is, in a table's first column. */
public final class Parts {
  private static final Messages WORDS = Formulas.wording(Formulas.class);

  private Parts() {}

  public static Text spring(Freedoms freedoms, int row) {
    Freedoms.Place place = freedoms.place(freedoms.rows().get(row).columns()[0]);
    String kind =
        freedoms.isGrounded(row)
            ? freedoms.rows().get(row).size() > 1 ? "oblique" : "ground" + place.component()
            : place.component() == 2 ? "hinge" : "slide";
    return WORDS.text("spring." + kind, place.node().name());
  }

  /**
   * A slide's row is a length times its deformation; that of any other spring is the deformation.
   */
  public static Scalar scale(Freedoms freedoms, int row) {
    Field field = freedoms.evaluator().field();
    Scalar[] values = freedoms.rows().get(row).values();
    return freedoms.isGrounded(row)
        ? field.one()
        : field.from(ScalarVectors.dot(values, values, field.deciding())).over(2).sqrt();
  }

  public static Text load(Load load) {
    List<String> given =
        IntStream.range(0, load.keys().size())
            .filter(i -> !load.intensities().get(i).equals(Expr.of(0)))
            .mapToObj(load.keys()::get)
            .toList();
    if (load.atNode().isPresent()) {
      return WORDS.text(
          given.contains("fx") || given.contains("fy") ? "load.force" : "load.couple",
          load.atNode().get().name());
    }
    return WORDS.text(
        load.atSection().isEmpty()
            ? "load.spread"
            : given.contains("m") ? "load.pointCouple" : "load.point",
        load.onMember().orElseThrow().name());
  }
}
