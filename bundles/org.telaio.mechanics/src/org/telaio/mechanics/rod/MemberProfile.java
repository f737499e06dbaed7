package org.telaio.mechanics.rod;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.telaio.algebra.Field;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Stretch;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.algebra.roots.Bisection;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.joint.Framework;

/** One member's shape, stiffness and loads as plain functions of its axis's parameter. */
public final class MemberProfile {
  /** Places nearer than this, relative to the member, are one. */
  private static final double SAME_PLACE = 1e-12;

  /** A follower load is a uniform pressure if it is one to this, relatively. */
  private static final double UNIFORM = 1e-10;

  private static final double[] STATIONS = {0.013, 0.21, 0.43, 0.58, 0.79, 0.991};

  /** What acts at one section, per length, as {@link MemberProfile#spread} numbers it. */
  public enum Spread {
    QX,
    QY,
    PRESSURE,
    STRETCH,
    BEND
  }

  private interface Contribution {
    void add(double parameter, double[] tangent, double[] spread);
  }

  private record Term(int kind, double factor, Contribution contribution) {}

  public final Member member;
  public final Axis axis;
  public final double length;
  public final double extent;

  /** The point loads and dislocations, by their place among the cuts. */
  final Map<Double, List<StagedLoads.Entry>> concentrated = new HashMap<>();

  private final Evaluator evaluator;
  private final Map<Strain, DoubleUnaryOperator> compliances = new EnumMap<>(Strain.class);
  private final List<Term> terms = new ArrayList<>();
  private final NavigableSet<Double> cuts = new TreeSet<>();
  private final DoubleUnaryOperator speed;
  private final Optional<DoubleUnaryOperator> mass;
  private final double[] chord;
  private boolean varies;

  MemberProfile(
      Framework skeleton, Member member, List<StagedLoads.Entry> loads, Optional<Expr> mass) {
    this.member = member;
    this.evaluator = skeleton.evaluator;
    this.axis = evaluator.axis(member);
    this.length = axis.length().doubleValue();
    this.extent = axis.extent().doubleValue();
    this.chord = unit(skeleton.axis(member).chord());
    this.varies = member.bend().isPresent();
    cuts.addAll(List.of(0.0, extent));
    this.speed = axis.isParameterDistance() ? at -> 1 : at -> chordRun() / tangent(at)[0];
    for (Strain strain : Strain.values()) {
      skeleton
          .stiffness(member, strain)
          .ifPresent(value -> compliances.put(strain, function(Expr.of(1).over(value))));
    }
    this.mass = mass.map(this::function);
    loads.forEach(this::add);
  }

  public static double[] plain(Vec vector) {
    return new double[] {vector.x().doubleValue(), vector.y().doubleValue()};
  }

  static double[] unit(Vec vector) {
    double[] plain = plain(vector);
    return DoubleVectors.scaled(1 / Math.hypot(plain[0], plain[1]), plain);
  }

  private double chordRun() {
    return Math.signum(chord[0]);
  }

  private DoubleUnaryOperator function(Expr expression) {
    if (!evaluator.dependsOnS(expression)) {
      double value = evaluator.scalar(expression).doubleValue();
      return at -> value;
    }
    varies = true;
    List<Stretch> stretches = evaluator.function(expression, member).stretches();
    stretches.forEach(stretch -> cut(stretch.to().doubleValue()));
    return at ->
        stretches.stream()
            .filter(stretch -> at <= stretch.to().doubleValue())
            .findFirst()
            .orElse(stretches.get(stretches.size() - 1))
            .sample(at);
  }

  private double cut(double place) {
    double margin = SAME_PLACE * extent;
    NavigableSet<Double> near = cuts.subSet(place - margin, true, place + margin, true);
    if (near.isEmpty()) {
      cuts.add(place);
    }
    return near.first();
  }

  private double cut(Expr distance) {
    return cut(axis.parameterAt(evaluator.scalar(distance)).doubleValue());
  }

  private void add(StagedLoads.Entry entry) {
    Load load = entry.load();
    if (load.atSection().isPresent()) {
      concentrated
          .computeIfAbsent(cut(load.atSection().get()), key -> new ArrayList<>())
          .add(entry);
    } else {
      terms.add(new Term(entry.kind(), entry.factor(), load.accept(new Spreading())));
    }
  }

  /** What each kind of load spreads along the member. */
  private final class Spreading implements Load.Visitor<Contribution> {
    private static final Contribution NOTHING = (at, tangent, spread) -> {};

    @Override
    public Contribution distributed(Load.Distributed load) {
      return forces(load);
    }

    @Override
    public Contribution temperature(Load.Temperature load) {
      return heat(load);
    }

    @Override
    public Contribution misfit(Load.Misfit load) {
      return strained(load.length(), load.curvature(), length);
    }

    @Override
    public Contribution nodal(Load.Nodal load) {
      return NOTHING;
    }

    @Override
    public Contribution point(Load.Point load) {
      return NOTHING;
    }

    @Override
    public Contribution dislocation(Load.Dislocation load) {
      return NOTHING;
    }

    @Override
    public Contribution settlement(Load.Settlement load) {
      return NOTHING;
    }
  }

  private Contribution forces(Load.Distributed load) {
    DoubleUnaryOperator qx = function(load.qx());
    DoubleUnaryOperator qy = function(load.qy());
    DoubleUnaryOperator qt = function(load.qt());
    DoubleUnaryOperator qn = function(load.qn());
    double from = load.part().isEmpty() ? 0 : cut(load.part().get(0));
    double to = load.part().isEmpty() ? extent : cut(load.part().get(1));
    if (load.projected() && member.bend().isPresent()) {
      cutWhereUprightOrLevel();
    }
    Contribution contribution =
        (at, t, spread) -> {
          if (at > from && at < to) {
            double x =
                qx.applyAsDouble(at) * (load.projected() ? Math.abs(t[1]) : 1)
                    + qt.applyAsDouble(at) * t[0]
                    - qn.applyAsDouble(at) * t[1];
            double y =
                qy.applyAsDouble(at) * (load.projected() ? Math.abs(t[0]) : 1)
                    + qt.applyAsDouble(at) * t[1]
                    + qn.applyAsDouble(at) * t[0];
            spread[Spread.QX.ordinal()] = x;
            spread[Spread.QY.ordinal()] = y;
            spread[Spread.PRESSURE.ordinal()] = load.follower() ? t[0] * y - t[1] * x : 0;
          }
        };
    if (load.follower()) {
      requirePressure(load, contribution, from, to);
    }
    return contribution;
  }

  /** A projected load has a corner there. */
  private void cutWhereUprightOrLevel() {
    int parts = 16;
    for (int k = 0; k < 2 * parts; k++) {
      int component = k / parts;
      DoubleUnaryOperator slope = at -> tangent(at)[component];
      double from = extent * (k % parts) / parts;
      double to = from + extent / parts;
      if (slope.applyAsDouble(from) < 0 != slope.applyAsDouble(to) < 0) {
        cut(Bisection.crossing(slope, from, to));
      }
    }
  }

  private void requirePressure(Load load, Contribution contribution, double from, double to) {
    DoubleSummaryStatistics pressures = new DoubleSummaryStatistics();
    double drag = 0;
    for (double station : STATIONS) {
      double at = from + station * (to - from);
      double[] spread = new double[Spread.values().length];
      contribution.add(at, tangent(at), spread);
      pressures.accept(spread[Spread.PRESSURE.ordinal()]);
      drag = Math.max(drag, Math.abs(DoubleVectors.dot(tangent(at), spread)));
    }
    if (drag + pressures.getMax() - pressures.getMin() > UNIFORM * Math.abs(pressures.getMax())) {
      throw RodRefusals.followerSpread(load.source(), member.name());
    }
  }

  private Contribution heat(Load.Temperature load) {
    Expr alpha = member.section().property("alpha").orElseThrow();
    return strained(
        alpha.times(load.uniform()),
        member
            .section()
            .property("depth")
            .map(depth -> alpha.times(load.gradient()).over(depth))
            .orElse(Expr.of(0)),
        1);
  }

  private Contribution strained(Expr elongation, Expr curvature, double gauge) {
    DoubleUnaryOperator stretch = function(elongation);
    DoubleUnaryOperator bend = function(curvature);
    return (at, t, spread) -> {
      spread[Spread.STRETCH.ordinal()] = stretch.applyAsDouble(at) / gauge;
      spread[Spread.BEND.ordinal()] = bend.applyAsDouble(at);
    };
  }

  /** The constant loads at a section, then the variable ones. */
  double[][] spread(double parameter, double[] tangent) {
    double[][] sum = new double[2][Spread.values().length];
    for (Term term : terms) {
      double[] own = new double[sum[0].length];
      term.contribution.add(parameter, tangent, own);
      DoubleVectors.addTo(sum[term.kind], term.factor, own);
    }
    return sum;
  }

  /** The ends of the stretches on which all is smooth. */
  List<Double> cuts() {
    return List.copyOf(cuts);
  }

  public boolean yields(Strain strain) {
    return compliances.containsKey(strain);
  }

  public double stiffness(Strain strain, double parameter) {
    return 1 / compliances.getOrDefault(strain, at -> 0).applyAsDouble(parameter);
  }

  boolean hasMass() {
    return mass.isPresent();
  }

  /** Per length of axis. */
  double mass(double parameter) {
    return mass.isPresent() ? mass.get().applyAsDouble(parameter) : 0;
  }

  boolean varies() {
    return varies;
  }

  /** Whether it stays straight and evenly strained, so that one point describes it. */
  boolean isPlainBar() {
    return !varies
        && !hasMass()
        && terms.isEmpty()
        && !yields(Strain.BENDING)
        && !yields(Strain.SHEAR);
  }

  /** The unit vector from the start to the end. */
  double[] chord() {
    return chord;
  }

  public double[] tangent(double parameter) {
    return member.bend().isEmpty()
        ? chord
        : plain(axis.tangentAt(Field.doubles().approximately(parameter)));
  }

  public double[] point(double parameter) {
    return plain(axis.pointAt(Field.doubles().approximately(parameter)));
  }

  /** The length of axis for each unit of the parameter. */
  double speed(double parameter) {
    return speed.applyAsDouble(parameter);
  }
}
