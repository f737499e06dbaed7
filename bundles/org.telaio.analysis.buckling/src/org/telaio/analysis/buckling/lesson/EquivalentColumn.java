package org.telaio.analysis.buckling.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.buckling.struts.Characteristic;
import org.telaio.analysis.buckling.struts.ElasticColumn;
import org.telaio.analysis.buckling.struts.Strut;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.FrameBuilder;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.frame.Support;

/** Draws a column alone, with supports and springs in place of the rest of its frame. */
final class EquivalentColumn {
  private static final Expr ZERO = Expr.of(0);

  private EquivalentColumn() {}

  /** Empty if a spring would have to be drawn at a slant. */
  static Optional<Step> figure(Characteristic equation, ElasticColumn column, PageSymbols symbols) {
    Vec axis = column.spans().get(0).chord().over(column.spans().get(0).length());
    if (!axis.x().isZero()
        && !axis.y().isZero()
        && column.stations().stream().anyMatch(own -> own.sideways().spring().isPresent())) {
      return Optional.empty();
    }
    FrameBuilder builder =
        Frame.builder().values(symbols.frame.values()).units(symbols.frame.units());
    List<Node> nodes =
        column.stations().stream()
            .map(own -> builder.node(own.node().name(), own.node().x(), own.node().y()))
            .toList();
    List<Load> loads = new ArrayList<>();
    Scalar whole = equation.frame().constant().plus(equation.frame().variable());
    for (int i = 0; i < column.spans().size(); i++) {
      Strut span = column.spans().get(i);
      builder.beam(span.name(), nodes.get(i), nodes.get(i + 1), span.members().get(0).section());
      Scalar share =
          i + 1 < column.spans().size()
              ? span.share().minus(column.spans().get(i + 1).share())
              : span.share();
      Vec force = axis.times(share.times(whole).negate());
      if (!force.isZero()) {
        loads.add(
            new Load.Nodal(
                nodes.get(i + 1),
                symbols.value(force.x()),
                symbols.value(force.y()),
                ZERO,
                Load.Aim.FIXED,
                Source.NONE));
      }
    }
    for (int i = 0; i < nodes.size(); i++) {
      support(builder, nodes.get(i), column.stations().get(i), axis);
      springs(builder, nodes.get(i), column.stations().get(i), axis, symbols);
    }
    Loading loading = new Loading("", List.of(new Loading.Part("", Expr.of(1), loads)));
    Field field = symbols.isExact() ? equation.frame().field() : Field.doubles();
    return Optional.of(
        new Step.Figure(
            LessonWords.text("figure.equivalent"),
            new Evaluator(builder.cases(List.of(loading)).build(), field),
            loading,
            Optional.empty(),
            Set.of(Show.LOADS)));
  }

  /** The first node takes the axial force. */
  private static void support(
      FrameBuilder builder, Node node, ElasticColumn.Station station, Vec axis) {
    boolean sideways = station.sideways().isRigid();
    boolean turning = station.turning().isRigid();
    boolean along = node.index() == 0;
    if (sideways && along) {
      builder.support(node, turning ? Support.Kind.FIXED : Support.Kind.PIN);
    } else if (sideways || along) {
      Vec slide = along ? axis.normal() : axis;
      Expr angle =
          slide.y().isZero()
              ? ZERO
              : slide.x().isZero()
                  ? Expr.name("pi").over(Expr.of(2))
                  : new Expr.Decimal(Math.atan(slide.y().doubleValue() / slide.x().doubleValue()));
      builder.add(
          new Support(
              node, turning ? Support.Kind.SLIDER : Support.Kind.ROLLER, angle, Source.NONE));
    } else if (turning) {
      builder.support(node, Support.Kind.ROTATION_LOCK);
    }
  }

  private static void springs(
      FrameBuilder builder,
      Node node,
      ElasticColumn.Station station,
      Vec axis,
      PageSymbols symbols) {
    Optional<Expr> coil = station.turning().spring().map(symbols::value);
    Expr across = station.sideways().spring().map(symbols::value).orElse(ZERO);
    Expr turning = station.hinged() ? ZERO : coil.orElse(ZERO);
    if (station.hinged()) {
      builder.add(new Hinge(node, coil, Source.NONE));
    }
    if (!across.equals(ZERO) || !turning.equals(ZERO)) {
      boolean upright = axis.x().isZero();
      builder.add(
          new Spring(node, upright ? across : ZERO, upright ? ZERO : across, turning, Source.NONE));
    }
  }
}
