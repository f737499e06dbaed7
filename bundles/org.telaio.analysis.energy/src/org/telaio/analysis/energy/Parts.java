package org.telaio.analysis.energy;

import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Text;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.system.Freedoms;

/** Says what a spring or a load is, in a table's first column. */
final class Parts {
  private static final Wordbook WORDS = new Wordbook(Parts.class);

  private Parts() {}

  static Text spring(Freedoms freedoms, int row) {
    Freedoms.Place place = freedoms.place(freedoms.rows().get(row).columns()[0]);
    String kind =
        freedoms.isGrounded(row)
            ? "ground" + place.component()
            : place.component() == 2 ? "hinge" : "slide";
    return WORDS.text("spring." + kind, place.node().name());
  }

  /**
   * A slide's row is a length times its deformation; that of any other spring is the deformation.
   */
  static Scalar scale(Freedoms freedoms, int row) {
    Field field = freedoms.evaluator().field();
    Scalar[] values = freedoms.rows().get(row).values();
    return freedoms.isGrounded(row)
        ? field.one()
        : field.from(Vectors.dot(values, values, field.deciding())).over(2).sqrt();
  }

  static Text load(Load load) {
    if (load instanceof Load.Nodal nodal) {
      return WORDS.text(
          nodal.fx().equals(Expr.of(0)) && nodal.fy().equals(Expr.of(0))
              ? "load.couple"
              : "load.force",
          nodal.node().name());
    } else if (load instanceof Load.Point point) {
      return WORDS.text(
          point.couple().equals(Expr.of(0)) ? "load.point" : "load.pointCouple",
          point.member().name());
    }
    return WORDS.text("load.spread", ((Load.OnMember) load).member().name());
  }
}
