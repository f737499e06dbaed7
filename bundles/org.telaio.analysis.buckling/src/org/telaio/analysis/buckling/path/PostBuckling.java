package org.telaio.analysis.buckling.path;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Text;
import org.telaio.analysis.buckling.continuation.CriticalPoint;
import org.telaio.analysis.buckling.continuation.Equilibria;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.analysis.stability.Bifurcation;
import org.telaio.analysis.stability.KoiterLaw;
import org.telaio.analysis.stability.LagrangianCoordinates;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.system.Freedoms;

/** The branch that leaves a path's first branch point, by Koiter's expansion, in doubles. */
public final class PostBuckling {
  static final Messages WORDS = Messages.beside(PostBuckling.class);

  /** For a motion of natural size: a smaller relative change of the factor is rounding. */
  private static final double LEVEL = 1e-7;

  /** Relative to what other motions of that size do to the monitor. */
  private static final double UNMOVED = 1e-6;

  /** The monitor is probed this much nearer than the energy, since it may be any expression. */
  private static final double NEAR = 0.1;

  final EquilibriumPath path;

  /** Among the path's critical points. */
  final int index;

  final CriticalPoint point;
  private final Bifurcation branch;

  /** The t at which the branch has moved by a natural unit. */
  private final double unit;

  private final double rate;
  private final double curve;
  private final boolean moved;

  /** Refuses a path that has no branch point, or whose first has more than one mode. */
  public PostBuckling(EquilibriumPath path) {
    this.path = path;
    List<CriticalPoint> criticals = path.main.criticals;
    this.index =
        IntStream.range(0, criticals.size())
            .filter(i -> !criticals.get(i).isLimit())
            .findFirst()
            .orElseThrow(() -> noBranch(path));
    this.point = criticals.get(index);
    if (point.kind() == CriticalPoint.Kind.MULTIPLE || !point.at().neutral().isEmpty()) {
      throw WORDS.unsolvable(
          "multiple-branch-point", Source.NONE, StabilityWords.number(point.at().factor()));
    }
    double[] z = point.at().z();
    int pivot = mostMoved(IntStream.range(0, path.mesh.size()));
    double[] heading = point.at().heading().clone();
    if (point.kind() == CriticalPoint.Kind.JUNCTION) {
      heading[z.length - 1] = 0;
    }
    MeshEquations equations = new MeshEquations(path.equilibria, z, pivot);
    this.branch =
        new Bifurcation(
            equations,
            Field.doubles().approximately(point.at().factor()),
            MeshEquations.scalars(heading),
            pivot);
    double[] first = MeshEquations.doubles(branch.term(1));
    double[] second = MeshEquations.doubles(branch.term(2));
    this.unit = 1 / Math.max(equations.reach(first), Math.sqrt(equations.reach(second)));
    DoubleFunction<double[]> reading =
        t ->
            new double[] {read(DoubleVectors.plus(DoubleVectors.plus(z, t, first), t * t, second))};
    this.rate = MeshEquations.differentiate(1, NEAR * unit, reading)[0];
    this.curve = MeshEquations.differentiate(2, NEAR * unit, reading)[0] / 2;
    this.moved =
        Math.abs(rate) * unit > UNMOVED * Math.max(Math.abs(curve) * unit * unit, sensitivity(z));
  }

  private static Refusal noBranch(EquilibriumPath path) {
    return WORDS.unsolvable(
        path.main.criticals.isEmpty() ? "no-branch-point" : "no-branch-point.limit", Source.NONE);
  }

  private double read(double[] z) {
    return path.goal.reading().applyAsDouble(z);
  }

  /** What a random motion of natural size does to the monitor. */
  private double sensitivity(double[] z) {
    Random random = new Random(1);
    double[] motion =
        path.mesh.withoutForces(
            DoubleVectors.of(path.mesh.size(), i -> random.nextGaussian() * path.mesh.units[i]));
    return Math.abs(read(DoubleVectors.plus(z, UNMOVED, Equilibria.extended(motion, 0))) - read(z))
        / UNMOVED;
  }

  /** Of some unknowns, the one that the mode moves most. */
  int mostMoved(IntStream unknowns) {
    return unknowns
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(point.mode()[i]) / path.mesh.units[i]))
        .orElseThrow();
  }

  /** Empty where {@link #law} would be refused for want of a simple branch point. */
  static Optional<PostBuckling> of(EquilibriumPath path) {
    try {
      return Optional.of(new PostBuckling(path));
    } catch (Refusal | UndefinedException none) {
      return Optional.empty();
    }
  }

  boolean movesMonitor() {
    return moved;
  }

  /** In the monitor, which is refused if the mode does not move it. */
  public KoiterLaw law() {
    if (!moved) {
      throw Refusal.unsolvable("monitor-not-in-mode", unmoved(true).toString(), Source.NONE);
    }
    Field field = Field.doubles();
    Scalar speed = field.approximately(rate);
    double span = rate * unit;
    Scalar slope = branch.slope(speed);
    boolean level = Math.abs(slope.doubleValue() * span) < LEVEL;
    Scalar bend = branch.bend(speed, field.approximately(level ? 0 : curve));
    return new KoiterLaw(
        level ? field.zero() : field.approximately(slope.doubleValue()),
        Math.abs(bend.doubleValue() * span * span) < LEVEL
            ? field.zero()
            : field.approximately(bend.doubleValue()));
  }

  /** Says that the monitor will not do, and names one that would. */
  Text unmoved(boolean asTyped) {
    Freedoms freedoms = new Freedoms(path.mesh.structure.skeleton.evaluator, Set.of());
    int dof = mostMoved(IntStream.range(0, freedoms.count()).filter(freedoms::belongsToMember));
    boolean joints =
        Math.abs(point.mode()[dof]) / path.mesh.units[dof]
            > UNMOVED * path.mesh.motion(point.mode());
    String key = joints ? "monitor-not-in-mode" : "monitor-not-in-mode.inner";
    Object[] queries = {path.monitor.query(), LagrangianCoordinates.query(freedoms, dof)};
    return asTyped ? Text.of(WORDS.plain(key, queries)) : WORDS.text(key, queries);
  }

  private double offsetInT() {
    double[] z = point.at().z();
    double[] unbalanced =
        path.mesh.tangent(z, new LoadLevel(0, point.at().factor()), LoadLevel.CONSTANT).rate();
    return branch.offset(MeshEquations.scalars(unbalanced)).doubleValue();
  }

  /** For a path without the constant loads: what they are worth as an imperfection, in ξ. */
  double offset() {
    return offsetInT() * rate;
  }

  /** The same, as a motion in natural units. */
  double relativeOffset() {
    return Math.abs(offsetInT()) / unit;
  }
}
