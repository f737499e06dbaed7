package org.telaio.analysis.buckling.struts;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.analysis.Request;
import org.telaio.analysis.buckling.equation.Alphabet;
import org.telaio.analysis.buckling.equation.EquationFactor;
import org.telaio.analysis.buckling.equation.Factoring;
import org.telaio.analysis.buckling.equation.Precedence;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.rod.StagedLoads;

/**
 * The characteristic equation of a column or a small frame, in the unknown αL of one strut.
 *
 * @param shear GAs of a classical column, which lowers its loads by Engesser's formula
 */
public record Characteristic(
    StrutFrame frame,
    Derivation derivation,
    Strut reference,
    Alphabet alphabet,
    List<EquationFactor> factors,
    Optional<Scalar> shear) {
  /** More letters or angles than this make no equation that anyone would work by hand. */
  private static final int MOST_RATIOS = 6;

  private static final int MOST_ANGLES = 3;
  private static final int MOST_BENT = 4;

  /** How the determinant is set up. */
  public sealed interface Derivation {}

  /** From the general solution along a column. */
  public record OfColumn(ElasticColumn column, ColumnConditions conditions) implements Derivation {}

  /** From the equilibrium of a frame's joints. */
  public record OfFrame(StabilityMatrix matrix) implements Derivation {}

  public static Optional<Characteristic> of(Request request, StagedLoads loads) {
    try {
      return StrutFrame.of(request, loads)
          .flatMap(
              frame ->
                  ElasticColumn.of(frame)
                      .flatMap(own -> ofColumn(frame, own))
                      .or(() -> ofFrame(frame)))
          .filter(own -> !own.factors.isEmpty());
    } catch (Refusal | UndefinedException leftToTheGeneralMethod) {
      return Optional.empty();
    }
  }

  private static Optional<Characteristic> ofColumn(StrutFrame frame, ElasticColumn column) {
    Alphabet alphabet = new Alphabet();
    ColumnConditions conditions = new ColumnConditions(column, alphabet);
    if (alphabet.ratios().size() > MOST_RATIOS) {
      return Optional.empty();
    }
    List<EquationFactor> factors = Factoring.of(conditions.determinant(), alphabet);
    List<Scalar> shears = frame.shears();
    // Shear changes the equation itself where the ends take a force across the axis.
    boolean engesser =
        shears.size() == frame.skeleton().frame.members().size()
            && shears.stream().allMatch(own -> Alphabet.same(own, shears.get(0)))
            && column.spans().size() == 1
            && factors.stream().allMatch(EquationFactor::isPeriodic);
    return Optional.of(
            new Characteristic(
                frame,
                new OfColumn(column, conditions),
                column.spans().get(0),
                alphabet,
                factors,
                shears.stream().findFirst()))
        .filter(any -> shears.isEmpty() || engesser);
  }

  private static Optional<Characteristic> ofFrame(StrutFrame frame) {
    Alphabet alphabet = new Alphabet();
    return Optional.of(frame)
        .filter(own -> own.shears().isEmpty())
        .flatMap(own -> StabilityMatrix.of(own, alphabet))
        .filter(
            matrix -> matrix.loaded.stream().filter(own -> own.angle() >= 0).count() <= MOST_BENT)
        .filter(
            matrix ->
                alphabet.ratios().size() <= MOST_RATIOS && alphabet.angles().size() <= MOST_ANGLES)
        .map(
            matrix ->
                new Characteristic(
                    frame,
                    new OfFrame(matrix),
                    matrix.reference,
                    alphabet,
                    Factoring.of(matrix.determinant(), alphabet),
                    Optional.empty()));
  }

  /** EI/L² of the strut of reference. */
  public Scalar unitLoad() {
    return reference.bending().orElseThrow().over(reference.length().pow(2));
  }

  /** Its compression under the constant loads. */
  public Scalar constant() {
    return frame.constant().times(reference.share()).simplified();
  }

  /** Its compression under the variable loads. */
  public Scalar variable() {
    return frame.variable().times(reference.share()).simplified();
  }

  /** αL at a load factor. */
  public double root(double factor) {
    double load = constant().doubleValue() + factor * variable().doubleValue();
    double unsheared =
        load / (1 - load / shear.map(Scalar::doubleValue).orElse(Double.POSITIVE_INFINITY));
    return Math.sqrt(unsheared / unitLoad().doubleValue());
  }

  /** Whether the lowest critical factors are roots, and no other root lies below the last. */
  public boolean agreesWith(List<Double> criticalFactors) {
    List<Double> expected = criticalFactors.stream().map(this::root).toList();
    if (expected.isEmpty() || !expected.stream().allMatch(Double::isFinite)) {
      return false;
    }
    double last = expected.get(expected.size() - 1);
    List<Double> roots =
        factors.stream().flatMap(own -> own.roots(last, expected).stream()).toList();
    BiPredicate<List<Double>, List<Double>> within =
        (some, all) ->
            some.stream().allMatch(x -> all.stream().anyMatch(y -> EquationFactor.agree(x, y)));
    return within.test(expected, roots) && within.test(roots, expected);
  }

  /** Whether each of the equation's factors has a root among these critical factors. */
  public boolean showsEachFactor(List<Double> criticalFactors) {
    return factors.stream()
        .allMatch(own -> criticalFactors.stream().map(this::root).anyMatch(own::hasRoot));
  }

  /**
   * The compression of the strut of reference at a critical factor, if that has a closed form. The
   * field notes the conditions under which it keeps its place among the others.
   */
  public Optional<Scalar> load(double factor) {
    return Precedence.square(factors, root(factor), frame.field())
        .map(square -> square.times(unitLoad()))
        .map(
            load ->
                shear.map(own -> load.times(own).over(load.plus(own))).orElse(load).simplified());
  }

  public Scalar factor(Scalar load) {
    return load.minus(constant()).over(variable()).simplified();
  }

  /** Of a compressed strut that bends, given the load in the strut of reference. */
  public Scalar effectiveLength(Strut strut, Scalar load) {
    Scalar euler =
        frame.field().pi().pow(2).times(strut.bending().orElseThrow()).over(strut.length().pow(2));
    return strut
        .length()
        .times(euler.times(reference.share()).over(load.times(strut.share())).simplified().sqrt());
  }
}
