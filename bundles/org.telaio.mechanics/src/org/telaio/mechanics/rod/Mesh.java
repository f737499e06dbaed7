package org.telaio.mechanics.rod;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.eigen.BlockMatrix;
import org.telaio.algebra.eigen.BlockPattern;
import org.telaio.algebra.eigen.Factorisation;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.joint.Connections;

/**
 * A structure cut into rods, as one function of all its unknowns: the total potential energy with
 * the constraints. Each analysis cuts it finer until its own answer is resolved.
 */
public final class Mesh {
  /** The derivatives of that function, and the change of its gradient with the loads. */
  public record Tangent(double[] gradient, BlockMatrix hessian, double[] rate) {}

  /**
   * A factorised matrix.
   *
   * @param unstable in how many independent admissible directions the energy falls
   */
  public record Factorised(Factorisation solver, int unstable) {}

  public final RodStructure structure;
  public final List<Rod> rods;

  /** A natural size for each unknown. */
  public final double[] units;

  /** The unknowns that are forces. */
  public final BitSet multipliers;

  /** The multipliers of the constraints that follow from the others. */
  public final BitSet redundant = new BitSet();

  private final MeshAssembler parts;
  private final int[][] places;
  private final BlockPattern pattern;

  Mesh(RodStructure structure, List<List<Segment>> segments) {
    this.structure = structure;
    this.parts = new MeshAssembler(structure, segments);
    this.rods = parts.rods.stream().flatMap(List::stream).toList();
    this.units = parts.numbering.units();
    this.multipliers = parts.numbering.multipliers;
    this.places = parts.pieces.stream().map(EnergyPiece::unknowns).toArray(int[][]::new);
    this.pattern = new BlockPattern(size(), places);
    structure.ranks.selfStresses().redundantForces().stream()
        .forEach(row -> redundant.set(multiplierOf(row)));
  }

  private int multiplierOf(int row) {
    if (row >= 3 * parts.rods.size()) {
      return parts.links.get(row - 3 * parts.rods.size()).multiplier();
    }
    List<Rod> own = parts.rods.get(row / 3);
    return own.get(own.size() - 1).unknowns()[Rod.FORCE + row % 3];
  }

  /** How many unknowns there are. The joints' displacements come first, with their own numbers. */
  public int size() {
    return units.length;
  }

  public List<Rod> rods(Member member) {
    return parts.rods.get(member.index());
  }

  /** A node's support and springs. */
  public List<Link> grounds(Node node) {
    List<Connections.Tie> ties = structure.skeleton.joints().ties();
    return IntStream.range(0, ties.size())
        .filter(i -> ties.get(i).grounded() && ties.get(i).node().index() == node.index())
        .mapToObj(parts.links::get)
        .toList();
  }

  /** The mesh in which the given rods are cut in two. */
  public Mesh refined(Set<Rod> coarse) {
    return new Mesh(
        structure,
        parts.rods.stream()
            .map(
                own ->
                    own.stream()
                        .flatMap(
                            rod ->
                                coarse.contains(rod)
                                    ? rod.segment.halves().stream()
                                    : Stream.of(rod.segment))
                        .toList())
            .toList());
  }

  /** At a state of any size, under loads that stand at one level and change by another. */
  public Tangent tangent(double[] x, LoadLevel level, LoadLevel change) {
    double[] gradient = new double[size()];
    double[] rate = new double[size()];
    BlockMatrix hessian =
        matrix(
            piece -> {
              EnergyPiece.Variation own =
                  piece.vary(DoubleVectors.gather(x, piece.unknowns()), level, change);
              DoubleVectors.scatter(own.gradient(), piece.unknowns(), gradient);
              DoubleVectors.scatter(own.rate(), piece.unknowns(), rate);
              return own.hessian();
            });
    return new Tangent(gradient, hessian, rate);
  }

  /** The stiffness that a first-order state adds. Forces below the floor are rounding. */
  public BlockMatrix geometric(double[] x, LoadLevel level, double floor) {
    return matrix(
        piece -> piece.geometric(DoubleVectors.gather(x, piece.unknowns()), level, floor));
  }

  /** The mass matrix of the members. */
  public BlockMatrix mass() {
    return matrix(EnergyPiece::mass);
  }

  private BlockMatrix matrix(Function<EnergyPiece, double[][]> block) {
    Cancellation.check();
    return new BlockMatrix(
        size(), places, parts.pieces.stream().map(block).toArray(double[][][]::new));
  }

  /** The greatest force of a first-order state that could take stiffness away. */
  public double threat(double[] x, LoadLevel level, double floor) {
    return parts.pieces.stream()
        .mapToDouble(piece -> piece.threat(DoubleVectors.gather(x, piece.unknowns()), level, floor))
        .max()
        .orElse(0);
  }

  /** The strains of heat and misfit, at the places of the elastic ones. */
  public double[] imposed(LoadLevel level) {
    double[] strains = new double[size()];
    rods.forEach(rod -> DoubleVectors.scatter(rod.imposed(level), rod.unknowns(), strains));
    return strains;
  }

  /** The unknowns that stay zero, if the given displacements are held too. */
  public BitSet held(BitSet displacements) {
    BitSet held = (BitSet) displacements.clone();
    held.or(parts.numbering.held);
    held.or(redundant);
    return held;
  }

  /** Each constraint brings one negative eigenvalue of its own, which is no instability. */
  public Factorised factorise(BlockMatrix matrix, BitSet displacements) {
    Factorisation solver =
        new Factorisation(
            matrix,
            pattern,
            DoubleVectors.scaled(1 / Math.sqrt(structure.scales.energy()), units),
            held(displacements));
    if (!solver.isComplete()) {
      throw RodRefusals.overflow();
    }
    return new Factorised(
        solver, solver.negativeEigenvalues() - multipliers.cardinality() + redundant.cardinality());
  }

  /** The greatest of some unknowns, each in its own unit. */
  double measure(double[] x, IntPredicate chosen) {
    double largest = 0;
    for (int i = 0; i < size(); i++) {
      largest = chosen.test(i) ? Math.max(largest, Math.abs(x[i]) / units[i]) : largest;
    }
    return largest;
  }

  /** The greatest displacement or strain, each in its own unit. */
  public double motion(double[] x) {
    return measure(x, i -> !multipliers.get(i));
  }

  /** The greatest rotation at the end of a rod. */
  public double turn(double[] x) {
    return rods.stream()
        .map(Rod::unknowns)
        .mapToDouble(
            own -> Math.max(Math.abs(x[own[Rod.START + 2]]), Math.abs(x[own[Rod.END + 2]])))
        .max()
        .orElse(0);
  }

  /** The greatest force, each in its own unit. */
  public double stress(double[] x) {
    return measure(x, multipliers::get);
  }

  /** A copy in which the multipliers are zero. */
  public double[] withoutForces(double[] x) {
    double[] motion = x.clone();
    multipliers.stream().forEach(i -> motion[i] = 0);
    return motion;
  }

  /** Loads of natural size on every displacement and strain, to set all shapes going. */
  public double[] randomLoads(Random random) {
    return withoutForces(
        DoubleVectors.of(
            size(), i -> random.nextGaussian() * structure.scales.energy() / units[i]));
  }

  /** The rods that are too long to show the waves which their compression could raise. */
  public Set<Rod> tooLong(Function<Rod, double[]> axialForces) {
    return rods.stream()
        .filter(rod -> rod.segment.isTooLongFor(axialForces.apply(rod)))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /**
   * The rods whose strains the rule does not follow to a tolerance, relative to the whole motion.
   */
  public Set<Rod> unresolved(double[] x, double tolerance) {
    double allowed = tolerance * Math.max(motion(x), tolerance * stress(x));
    Set<Rod> coarse = new HashSet<>();
    for (Rod rod : rods) {
      double[] own = DoubleVectors.gather(x, rod.unknowns());
      for (Strain strain : Strain.values()) {
        double[] values = rod.strain(strain, own);
        double gauge =
            strain == Strain.BENDING
                ? rod.segment.length()
                : rod.segment.length() / structure.scales.length();
        if (rod.segment.rule.through(i -> values[i]).tail() * gauge > allowed) {
          coarse.add(rod);
        }
      }
    }
    return coarse;
  }
}
