package org.telaio.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.member.Along;
import org.telaio.mechanics.system.Configuration;
import org.telaio.mechanics.system.Freedoms;

/**
 * The second derivatives of a frame's energy in its Lagrangian coordinates: the elastic part, and
 * what a loading adds as members turn under their axial forces and central forces swing.
 */
public final class SecondVariation {
  /** A member that turns under an axial force, with its slope for a unit of each coordinate. */
  public record Strut(Member member, Piecewise force, SortedMap<Integer, Piecewise> slopes) {}

  /**
   * A central force acts as a spring across its line.
   *
   * @param dof the first of its node's two translations
   * @param across in the deciding field, and of any length
   */
  public record Swing(int dof, Vec across, Scalar stiffness) {
    /** How far a configuration moves the node off the force's line, times that length. */
    public Scalar offset(Configuration configuration) {
      return across
          .map(stiffness.field()::from)
          .dot(new Vec(configuration.displacement(dof), configuration.displacement(dof + 1)));
    }
  }

  private final Freedoms freedoms;
  private final Evaluator evaluator;
  private final Field field;
  private final Set<Strain> ignored;
  private final List<Configuration> units;

  /** Takes the change of configuration for a unit of each coordinate. */
  public SecondVariation(Freedoms freedoms, Set<Strain> ignored, List<Configuration> units) {
    this.freedoms = freedoms;
    this.evaluator = freedoms.evaluator();
    this.field = evaluator.field();
    this.ignored = ignored;
    this.units = units;
  }

  public Scalar[][] elastic() {
    Scalar[][] matrix = zeros();
    for (int i = 0; i < units.size(); i++) {
      Configuration unit = units.get(i);
      int[] strained =
          IntStream.range(0, freedoms.rows().size())
              .filter(row -> !unit.deformation(row).isZero())
              .toArray();
      for (int j = 0; j <= i; j++) {
        for (int row : strained) {
          Scalar force = units.get(j).force(row);
          matrix[i][j] =
              force.isZero() ? matrix[i][j] : matrix[i][j].plus(unit.deformation(row).times(force));
        }
      }
    }
    return mirrored(matrix);
  }

  /** Not the deflection's derivative, which would magnify the rounding on a short piece. */
  public Piecewise slope(Response displaced, Member member) {
    Piecewise turn = displaced.law(member, Quantity.RZ);
    return Framework.stiffness(member, Strain.SHEAR, ignored)
        .filter(any -> member.bend().isEmpty())
        .map(
            shear ->
                turn.minus(
                    displaced
                        .law(member, Quantity.V)
                        .times(evaluator.function(Expr.of(1).over(shear), member))))
        .orElse(turn);
  }

  /** By coordinate, without those that do not turn the member. */
  public SortedMap<Integer, Piecewise> slopes(Member member) {
    SortedMap<Integer, Piecewise> slopes = new TreeMap<>();
    IntStream.range(0, units.size())
        .filter(i -> units.get(i).moves(member))
        .forEach(i -> slopes.put(i, slope(units.get(i), member)));
    slopes.values().removeIf(Piecewise::isZero);
    return slopes;
  }

  /** Those of the central forces at nodes. */
  public List<Swing> swings(Loading loading) {
    List<Swing> swings = new ArrayList<>();
    Evaluator deciding = evaluator.deciding();
    for (Loading.Part part : loading.parts()) {
      for (Load load : part.loads()) {
        List<Expr> centre = load.aim().centre();
        if (load.atNode().isPresent() && !centre.isEmpty()) {
          Node node = load.atNode().get();
          Vec arm =
              new Vec(deciding.scalar(centre.get(0)), deciding.scalar(centre.get(1)))
                  .minus(deciding.position(node));
          Vec own = arm.map(field::from);
          Vec force =
              new Vec(
                      evaluator.scalar(load.intensities().get(0)),
                      evaluator.scalar(load.intensities().get(1)))
                  .times(evaluator.scalar(part.factor()));
          swings.add(
              new Swing(3 * node.index(), arm.normal(), own.dot(force).over(own.dot(own).pow(2))));
        }
      }
    }
    return swings;
  }

  /** ∫N·ψ₁·ψ₂ ds along a strut. */
  public Scalar work(Strut strut, Piecewise one, Piecewise other) {
    return Along.integral(evaluator.axis(strut.member), strut.force.times(one).times(other));
  }

  public Scalar[][] geometric(List<Strut> struts, List<Swing> swings) {
    Scalar[][] matrix = zeros();
    for (Strut strut : struts) {
      Cancellation.check();
      strut.slopes.forEach(
          (i, one) ->
              strut
                  .slopes
                  .headMap(i + 1)
                  .forEach(
                      (j, other) -> matrix[i][j] = matrix[i][j].plus(work(strut, one, other))));
    }
    for (Swing swing : swings) {
      List<Scalar> offsets = units.stream().map(swing::offset).toList();
      for (int i = 0; i < units.size(); i++) {
        for (int j = 0; j <= i; j++) {
          matrix[i][j] =
              matrix[i][j].plus(swing.stiffness.times(offsets.get(i)).times(offsets.get(j)));
        }
      }
    }
    return mirrored(matrix);
  }

  private Scalar[][] zeros() {
    Scalar[][] matrix = new Scalar[units.size()][units.size()];
    Arrays.stream(matrix).forEach(row -> Arrays.fill(row, field.zero()));
    return matrix;
  }

  private static Scalar[][] mirrored(Scalar[][] lower) {
    for (int i = 0; i < lower.length; i++) {
      for (int j = 0; j <= i; j++) {
        lower[i][j] = lower[i][j].simplified();
        lower[j][i] = lower[i][j];
      }
    }
    return lower;
  }
}
