package org.telaio.drawing.sketch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.function.Stretch;
import org.telaio.drawing.Legends;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Sketch.Mark;
import org.telaio.drawing.sketch.Sketch.Ordinate;
import org.telaio.drawing.sketch.Sketch.Symbol;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;

/** Sketches loads: each component is an arrow in its true direction, labelled with its size. */
final class LoadLayer {
  private final Skeleton skeleton;
  private final Evaluator evaluator;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Sketch.Band> bands = new ArrayList<>();

  /** The projected loads, by the side that they come from. */
  private final Map<Xy, List<Sketch.Band>> projected = new LinkedHashMap<>();

  LoadLayer(Skeleton skeleton, Evaluator evaluator) {
    this.skeleton = skeleton;
    this.evaluator = evaluator;
  }

  Sketch.Layer of(Loading loading) {
    for (Loading.Part part : loading.parts()) {
      for (Load load : part.loads()) {
        Cancellation.check();
        if (isShown(load)) {
          load.passTo(new Drawer(load, part.factor()));
        }
      }
    }
    projected.forEach((upstream, ofSide) -> bands.addAll(levelled(ofSide, upstream)));
    return new Sketch.Layer(marks, bands, "");
  }

  /** A distributed load is clipped later. A free body has no ground to settle. */
  private boolean isShown(Load load) {
    Cutout cutout = skeleton.cutout();
    if (cutout.isWhole()) {
      return true;
    }
    return load.isForce()
        && load.atNode().map(cutout::has).orElse(true)
        && load.onMember()
            .flatMap(
                member ->
                    load.atSection().map(at -> cutout.has(member, skeleton.parameter(member, at))))
            .orElse(true);
  }

  /** Draws one load, at the sizes that its factor gives it. */
  private final class Drawer implements Load.Handler {
    private final List<Expr> sizes;

    private final Expr factor;

    Drawer(Load load, Expr factor) {
      this.factor = factor;
      this.sizes = load.intensities().stream().map(factor::times).toList();
    }

    /** One arrow for a force that is given by size and angle, and else one for each component. */
    private void global(Load load, Xy at, Predicate<Xy> blocked) {
      Optional<Polar> polar = Polar.of(load);
      if (polar.isEmpty()) {
        force(at, Xy.RIGHT, sizes.get(0), load.source(), blocked);
        force(at, Xy.UP, sizes.get(1), load.source(), blocked);
      } else if (evaluator.scalar(factor.times(polar.get().size())).signum() != 0) {
        Expr angle = polar.get().angle();
        force(
            at,
            Xy.polar(evaluator.scalar(angle).doubleValue()),
            factor.times(polar.get().size()),
            load.source(),
            blocked);
        Mark arrow = marks.get(marks.size() - 1);
        Slopes.mark(
                at,
                arrow.direction().times(arrow.symbol() == Symbol.PULL ? 1 : -1),
                angle,
                evaluator,
                skeleton.style())
            .ifPresent(marks::add);
      }
    }

    @Override
    public void nodal(Load.Nodal nodal) {
      Sketch.Joint joint = skeleton.joint(nodal.node());
      global(
          nodal,
          joint.at(),
          tail ->
              joint.crowding(tail) > 0.9 && joint.crowding(tail.times(-1)) <= 0.9
                  || skeleton.ground(nodal.node()).dot(tail) > 0.9);
      couple(joint.at(), sizes.get(2), nodal.source());
    }

    @Override
    public void point(Load.Point point) {
      double place = skeleton.parameter(point.member(), point.position());
      Xy at = skeleton.point(point.member(), place);
      global(point, at, tail -> false);
      IntStream.range(2, 4)
          .forEach(
              i ->
                  force(
                      at,
                      direction(point.member(), place, i),
                      sizes.get(i),
                      point.source(),
                      tail -> false));
      couple(at, sizes.get(4), point.source());
    }

    @Override
    public void distributed(Load.Distributed distributed) {
      IntStream.range(0, 4).forEach(i -> spread(distributed, i, sizes.get(i)));
    }

    @Override
    public void settlement(Load.Settlement settlement) {
      settle(settlement.node(), sizes, settlement.source());
    }

    @Override
    public void temperature(Load.Temperature heat) {
      strain(heat).ofHeat().ifPresent(marks::add);
    }

    @Override
    public void misfit(Load.Misfit misfit) {
      strain(misfit).of(List.of("Δl", "κ")).ifPresent(marks::add);
    }

    @Override
    public void dislocation(Load.Dislocation cut) {
      strain(cut)
          .of(List.of("Δl", Legends.text("slip"), Legends.text("kink")))
          .ifPresent(marks::add);
    }

    private StrainMark strain(Load.OnMember load) {
      return new StrainMark(skeleton, evaluator, load, sizes);
    }
  }

  /** The direction of the i-th of the components x, y, t and n. */
  private Xy direction(Member member, double place, int i) {
    Xy first = i < 2 ? Xy.RIGHT : skeleton.tangent(member, place);
    return i % 2 == 0 ? first : first.normal();
  }

  private void force(Xy at, Xy axis, Expr size, Source source, Predicate<Xy> blocked) {
    Scalar value = evaluator.scalar(size);
    Xy direction = axis.times(value.signum());
    if (value.signum() != 0) {
      marks.add(
          new Mark(
              blocked.test(direction.times(-1)) ? Symbol.PULL : Symbol.PUSH,
              at,
              direction,
              Xy.ZERO,
              skeleton.style().size(value),
              source));
    }
  }

  private void couple(Xy at, Expr size, Source source) {
    Scalar value = evaluator.scalar(size);
    if (value.signum() != 0) {
      marks.add(
          new Mark(
              value.signum() > 0 ? Symbol.ANTICLOCKWISE : Symbol.CLOCKWISE,
              at,
              Xy.UP,
              Xy.ZERO,
              skeleton.style().size(value),
              source));
    }
  }

  private void spread(Load.Distributed load, int component, Expr size) {
    Member member = load.member();
    Piecewise intensity = evaluator.function(size, member);
    if (intensity.isZero()) {
      return;
    }
    if (!load.part().isEmpty()) {
      Axis axis = evaluator.axis(member);
      intensity =
          intensity.between(
              axis.parameterAt(evaluator.scalar(load.part().get(0))),
              axis.parameterAt(evaluator.scalar(load.part().get(1))));
    }
    for (Stretch stretch :
        skeleton.cutout().clip(member, intensity).stream()
            .flatMap(part -> ResultLayers.visible(part).stream())
            .toList()) {
      boolean uniform = stretch.isLinear() && stretch.first().compareTo(stretch.last()) == 0;
      if (uniform && stretch.first().signum() == 0) {
        continue;
      }
      // Off the middle, where a point load so often stands.
      double labelled = 0.62 * stretch.from().doubleValue() + 0.38 * stretch.to().doubleValue();
      List<Ordinate> ordinates = new ArrayList<>();
      ResultLayers.labelledStations(
              skeleton,
              member,
              stretch,
              uniform ? Map.of(labelled, stretch.first()) : ResultLayers.landmarks(stretch),
              skeleton.style()::size)
          .forEach(
              (place, label) ->
                  ordinates.add(
                      new Ordinate(
                          skeleton.point(member, place),
                          direction(member, place, component).times(stretch.sample(place)),
                          label)));
      Xy axis = component == 0 ? Xy.RIGHT : Xy.UP;
      Xy upstream =
          axis.times(ordinates.stream().mapToDouble(o -> o.vector().dot(axis)).sum() > 0 ? -1 : 1);
      (load.projected() ? projected.computeIfAbsent(upstream, side -> new ArrayList<>()) : bands)
          .add(new Sketch.Band(member.name(), ordinates, load.source()));
    }
  }

  /** Moves the ordinates onto a line across the load, which members that meet have in common. */
  private List<Sketch.Band> levelled(List<Sketch.Band> loads, Xy upstream) {
    Function<Sketch.Band, Member> owner =
        band -> skeleton.frame().member(band.member()).orElseThrow();
    ToDoubleFunction<Sketch.Band> top =
        band ->
            band.ordinates().stream().mapToDouble(o -> o.at().dot(upstream)).max().orElseThrow();
    Set<String> waiting = loads.stream().map(Sketch.Band::member).collect(Collectors.toSet());
    Map<String, Double> levels = new HashMap<>();
    for (Sketch.Band highest :
        loads.stream().sorted(Comparator.comparingDouble(top).reversed()).toList()) {
      for (Deque<Member> run = new ArrayDeque<>(List.of(owner.apply(highest))); !run.isEmpty(); ) {
        Member member = run.pop();
        if (waiting.remove(member.name())) {
          levels.put(member.name(), top.applyAsDouble(highest));
          Stream.of(member.start(), member.end())
              .map(skeleton.frame()::membersAt)
              .forEach(run::addAll);
        }
      }
    }
    return loads.stream()
        .map(
            band ->
                new Sketch.Band(
                    band.member(),
                    band.ordinates().stream()
                        .map(
                            o ->
                                new Ordinate(
                                    o.at()
                                        .plus(
                                            upstream.times(
                                                levels.getOrDefault(band.member(), 0.0)
                                                    - o.at().dot(upstream))),
                                    o.vector(),
                                    o.label()))
                        .toList(),
                    band.source()))
        .toList();
  }

  private void settle(Node node, List<Expr> sizes, Source source) {
    Xy at = skeleton.joint(node).at();
    for (int i = 0; i < 2; i++) {
      Scalar value = evaluator.scalar(sizes.get(i));
      if (value.signum() != 0) {
        marks.add(
            new Mark(
                Symbol.SHIFT,
                at,
                (i == 0 ? Xy.RIGHT : Xy.UP).times(value.signum()),
                new Xy(i == 0 ? 44 : 34, i == 0 ? -30 : -26),
                skeleton.style().size(value),
                source));
      }
    }
    Scalar turn = evaluator.scalar(sizes.get(2));
    if (turn.signum() != 0) {
      marks.add(
          new Mark(
              turn.signum() > 0 ? Symbol.ANTICLOCKWISE : Symbol.CLOCKWISE,
              at,
              Xy.UP.times(-1),
              Xy.ZERO,
              "r_z = " + skeleton.style().of(turn),
              source));
    }
  }
}
