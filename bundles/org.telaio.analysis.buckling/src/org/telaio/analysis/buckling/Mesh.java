package org.telaio.analysis.buckling;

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
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/**
 * A structure cut into rods, as one function of all its unknowns: the total potential energy with
 * the constraints. Each analysis cuts it finer until its own answer is resolved.
 */
final class Mesh {
  /** The derivatives of that function, and the change of its gradient with the loads. */
  record Tangent(double[] gradient, BlockMatrix hessian, double[] rate) {}

  /**
   * A factorised matrix.
   *
   * @param unstable in how many independent admissible directions the energy falls
   */
  record Factorised(FrontalLdl solver, int unstable) {}

  final Structure structure;
  final List<Rod> rods;
  final double[] units;
  final BitSet multipliers;

  /** The multipliers of the constraints that follow from the others. */
  final BitSet redundant = new BitSet();

  private final Assembler parts;
  private final int[][] places;
  private final Dissection dissection;

  Mesh(Structure structure, List<List<Segment>> segments) {
    this.structure = structure;
    this.parts = new Assembler(structure, segments);
    this.rods = parts.rods.stream().flatMap(List::stream).toList();
    this.units = parts.numbering.units();
    this.multipliers = parts.numbering.multipliers;
    this.places = parts.pieces.stream().map(Piece::unknowns).toArray(int[][]::new);
    this.dissection =
        new Dissection(
            size(), places, parts.pieces.stream().map(Piece::centre).toArray(double[][]::new));
    structure.ranks.redundant().stream().forEach(row -> redundant.set(multiplierOf(row)));
  }

  private int multiplierOf(int row) {
    if (row >= 3 * parts.rods.size()) {
      return parts.links.get(row - 3 * parts.rods.size()).multiplier();
    }
    List<Rod> own = parts.rods.get(row / 3);
    return own.get(own.size() - 1).unknowns()[Rod.FORCE + row % 3];
  }

  int size() {
    return units.length;
  }

  List<Rod> rods(Member member) {
    return parts.rods.get(member.index());
  }

  List<Link> grounds(Node node) {
    List<Skeleton.Tie> ties = structure.skeleton.ties();
    return IntStream.range(0, ties.size())
        .filter(i -> ties.get(i).grounded() && ties.get(i).node().index() == node.index())
        .mapToObj(parts.links::get)
        .toList();
  }

  /** The mesh in which the given rods are cut in two. */
  Mesh refined(Set<Rod> coarse) {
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

  Tangent tangent(double[] x, Level level, Level change) {
    double[] gradient = new double[size()];
    double[] rate = new double[size()];
    BlockMatrix hessian =
        matrix(
            piece -> {
              Piece.Variation own = piece.vary(Vectors.gather(x, piece.unknowns()), level, change);
              Vectors.scatter(own.gradient(), piece.unknowns(), gradient);
              Vectors.scatter(own.rate(), piece.unknowns(), rate);
              return own.hessian();
            });
    return new Tangent(gradient, hessian, rate);
  }

  BlockMatrix geometric(double[] x, Level level, double floor) {
    return matrix(piece -> piece.geometric(Vectors.gather(x, piece.unknowns()), level, floor));
  }

  private BlockMatrix matrix(Function<Piece, double[][]> block) {
    Cancellation.check();
    return new BlockMatrix(
        size(), places, parts.pieces.stream().map(block).toArray(double[][][]::new));
  }

  double threat(double[] x, Level level, double floor) {
    return parts.pieces.stream()
        .mapToDouble(piece -> piece.threat(Vectors.gather(x, piece.unknowns()), level, floor))
        .max()
        .orElse(0);
  }

  double[] imposed(Level level) {
    double[] strains = new double[size()];
    rods.forEach(rod -> Vectors.scatter(rod.imposed(level), rod.unknowns(), strains));
    return strains;
  }

  /** The unknowns that stay zero, if the given displacements are held too. */
  BitSet held(BitSet displacements) {
    BitSet held = (BitSet) displacements.clone();
    held.or(parts.numbering.held);
    held.or(redundant);
    return held;
  }

  /** Each constraint brings one negative eigenvalue of its own, which is no instability. */
  Factorised factorise(BlockMatrix matrix, BitSet displacements) {
    FrontalLdl solver =
        new FrontalLdl(
            matrix,
            dissection,
            Vectors.scaled(1 / Math.sqrt(structure.scales.energy()), units),
            held(displacements));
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

  double motion(double[] x) {
    return measure(x, i -> !multipliers.get(i));
  }

  /** The greatest rotation at the end of a rod. */
  double turn(double[] x) {
    return rods.stream()
        .map(Rod::unknowns)
        .mapToDouble(
            own -> Math.max(Math.abs(x[own[Rod.START + 2]]), Math.abs(x[own[Rod.END + 2]])))
        .max()
        .orElse(0);
  }

  double stress(double[] x) {
    return measure(x, multipliers::get);
  }

  double[] withoutForces(double[] x) {
    double[] motion = x.clone();
    multipliers.stream().forEach(i -> motion[i] = 0);
    return motion;
  }

  /** Loads of natural size on every displacement and strain, to set all shapes going. */
  double[] randomLoads(Random random) {
    return withoutForces(
        Vectors.of(size(), i -> random.nextGaussian() * structure.scales.energy() / units[i]));
  }

  /** The rods that are too long to show the waves which their compression could raise. */
  Set<Rod> tooLong(Function<Rod, double[]> axialForces) {
    return rods.stream()
        .filter(rod -> rod.segment.isTooLongFor(axialForces.apply(rod)))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /**
   * The rods whose strains the rule does not follow to a tolerance, relative to the whole motion.
   */
  Set<Rod> unresolved(double[] x, double tolerance) {
    double allowed = tolerance * Math.max(motion(x), tolerance * stress(x));
    Set<Rod> coarse = new HashSet<>();
    for (Rod rod : rods) {
      double[] own = Vectors.gather(x, rod.unknowns());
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
