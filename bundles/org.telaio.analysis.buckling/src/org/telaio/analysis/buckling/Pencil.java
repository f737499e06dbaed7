package org.telaio.analysis.buckling;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.telaio.analysis.Progress;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Source;

/** The stiffness K + λ·G of one mesh, and the factors λ at which it is singular. */
final class Pencil {
  /** How near to a factor, relatively, the eigenvalues are counted. */
  static final double MARGIN = 1e-6;

  /** No factor is sought that would take a force beyond this many times the stiffest part. */
  private static final double BEYOND_STIFFEST = 1e5;

  /** Nor beyond this many times the usual stiffness, which rounding would then hide. */
  private static final double BEYOND_USUAL = 1e12;

  /** A mechanism must stand under forces of this share of the softest part. */
  private static final double SLIGHT = 1e-5;

  /** Above this share of the shear limit the factors crowd too much for Lanczos's method. */
  private static final double CROWDED = 0.98;

  /** Lanczos's method loses digits on a factor that is so many times its shift. */
  private static final double SPREAD = 1e6;

  private static final int LARGEST_BASIS = 700;

  final Mesh mesh;
  final FirstOrder linear;
  final FirstOrder.Prestress variable;
  final Optional<FirstOrder.Prestress> constant;
  final NeutralMotions neutral;

  /** The greatest force of the variable loads that could take stiffness away. */
  final double threat;

  private final BlockMatrix base;
  private final Scales scales;
  private final Optional<ShearLimit> shearLimit;

  Pencil(Mesh mesh) {
    this.mesh = mesh;
    this.scales = mesh.structure.scales;
    this.linear = new FirstOrder(mesh);
    if (linear.selfStresses.areOpen()) {
      linear.selfStresses.requireIdle("open-forces", "open.axial");
    }
    this.variable = linear.prestress(Level.VARIABLE);
    this.constant =
        mesh.structure.loads.hasConstant()
            ? Optional.of(linear.prestress(Level.CONSTANT))
            : Optional.empty();
    this.neutral =
        NeutralMotions.of(linear, Stream.concat(constant.stream(), Stream.of(variable)).toList());
    this.base = constant.map(own -> linear.elastic.plus(1, own.geometric())).orElse(linear.elastic);
    this.threat = mesh.threat(variable.x(), Level.VARIABLE, variable.floor());
    this.shearLimit = ShearLimit.of(this).filter(limit -> limit.factor() < ceiling());
  }

  Optional<ShearLimit> shearLimit() {
    return shearLimit;
  }

  BlockMatrix at(double factor) {
    return base.plus(factor, variable.geometric());
  }

  /** How many critical factors lie below one, by Sylvester's law of inertia. */
  int countBelow(double factor) {
    Progress.report(Words.text("progress.count", factor));
    return mesh.factorise(at(factor), neutral.held()).unstable();
  }

  boolean hasDrivenMechanism() {
    return neutral.held().cardinality() < mesh.structure.ranks.mechanisms().cardinality();
  }

  /** The least factor at which stability can be judged: a mechanism has no stiffness at zero. */
  private double least() {
    double force = Math.max(threat, mesh.stress(variable.x()) * scales.force());
    return hasDrivenMechanism() && force > 0 ? SLIGHT * scales.softest() / force : 0;
  }

  boolean standsAtFirst() {
    return shearLimit.filter(limit -> limit.factor() == 0).isEmpty()
        && (constant.isEmpty() && !hasDrivenMechanism() || countBelow(least()) == 0);
  }

  /** The greatest factor that is sought. */
  private double ceiling() {
    DoubleSummaryStatistics bending =
        mesh.rods.stream()
            .map(rod -> rod.segment)
            .filter(segment -> segment.profile.yields(Strain.BENDING))
            .mapToDouble(
                segment ->
                    segment.profile.stiffness(Strain.BENDING, segment.place(0))
                        / Math.pow(segment.length(), 2))
            .summaryStatistics();
    // However weak the springs are, the members' own modes count.
    double usual = Math.max(scales.force(), bending.getCount() == 0 ? 0 : bending.getMin());
    return Math.min(
            BEYOND_STIFFEST * Math.max(scales.stiffest(), bending.getMax()), BEYOND_USUAL * usual)
        / threat;
  }

  /** The lowest modes: as many as are wanted, or all that this mesh has. */
  List<Lanczos.Mode> lowest(int wanted, OptionalDouble expected) {
    if (threat == 0) {
      return List.of();
    }
    double ceiling = shearLimit.map(ShearLimit::ceiling).orElseGet(this::ceiling);
    double shift =
        0.75
            * stableFactor(
                Math.min(ceiling, expected.orElse(3.3 * scales.force() / threat)) * 0.9, ceiling);
    double easy = Math.min(SPREAD * shift, shearLimit.isPresent() ? CROWDED * ceiling : ceiling);
    int plain = Math.min(wanted, countBelow(easy));
    int count = plain == wanted || easy == ceiling ? plain : Math.min(wanted, countBelow(ceiling));
    if (count <= 0) {
      return List.of();
    }
    List<Lanczos.Mode> modes = plain < count ? List.of() : byLanczos(count, shift);
    return modes.isEmpty() ? Slicing.lowest(this, count, shift, ceiling) : modes;
  }

  /** None if the search does not find them all. */
  private List<Lanczos.Mode> byLanczos(int count, double shift) {
    BlockMatrix stiffness = at(shift);
    Lanczos search =
        new Lanczos(
            mesh,
            stiffness,
            variable.geometric(),
            mesh.factorise(stiffness, neutral.held()).solver(),
            shift);
    search.addStart();
    while (search.size() < LARGEST_BASIS) {
      Progress.report(Words.text("progress.modes", count, search.size()));
      boolean grown = search.expand(Math.max(6, search.size() / 5));
      List<Lanczos.Mode> modes = search.lowest(count);
      int missed = modes.isEmpty() ? grown ? 0 : 1 : missed(modes);
      if (!modes.isEmpty() && missed == 0) {
        return modes;
      }
      boolean started = false;
      for (int k = 0; k < Math.min(missed, count); k++) {
        started |= search.addStart();
      }
      if (!grown && !started) {
        break;
      }
    }
    return List.of();
  }

  /** A stable factor within four times of the first critical one. */
  private double stableFactor(double guess, double ceiling) {
    double factor = guess;
    if (countBelow(factor) == 0) {
      while (4 * factor < ceiling && countBelow(4 * factor) == 0) {
        factor *= 4;
      }
      return factor;
    }
    do {
      factor /= 4;
      if (factor < 1e-30 * guess) {
        throw Words.unsolvable("no-convergence", "modes.unconfirmed", Source.NONE);
      }
    } while (countBelow(factor) > 0);
    return factor;
  }

  private int missed(List<Lanczos.Mode> modes) {
    double below = modes.get(modes.size() - 1).factor() * (1 - MARGIN);
    return Math.abs(
        countBelow(below) - (int) modes.stream().filter(mode -> mode.factor() < below).count());
  }

  /** The first-order axial force at a rod's points, under the loads at a factor. */
  double[] axial(Rod rod, double factor) {
    return Vectors.plus(
        constant.map(own -> own.axial(rod)).orElse(new double[rod.segment.points]),
        factor,
        variable.axial(rod));
  }
}
