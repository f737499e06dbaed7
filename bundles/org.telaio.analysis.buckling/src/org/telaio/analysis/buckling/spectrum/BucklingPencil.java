package org.telaio.analysis.buckling.spectrum;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.telaio.algebra.eigen.BlockMatrix;
import org.telaio.algebra.eigen.EigenSearch;
import org.telaio.algebra.eigen.Eigenpair;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Progress;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.deflection.FirstOrder;
import org.telaio.mechanics.deflection.NeutralMotions;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.MeshPencil;
import org.telaio.mechanics.rod.Rod;
import org.telaio.mechanics.rod.Scales;

/** The stiffness K + λ·G of one mesh, and the factors λ at which it is singular. */
public final class BucklingPencil extends MeshPencil {
  /** No factor is sought that would take a force beyond this many times the stiffest part. */
  private static final double BEYOND_STIFFEST = 1e5;

  /** Nor beyond this many times the usual stiffness, which rounding would then hide. */
  private static final double BEYOND_USUAL = 1e12;

  /** A mechanism must stand under forces of this share of the softest part. */
  private static final double SLIGHT = 1e-5;

  /** Above this share of the shear limit the factors crowd too much for Lanczos's method. */
  private static final double CROWDED = 0.98;

  public final FirstOrder linear;
  public final FirstOrder.Prestress variable;
  public final Optional<FirstOrder.Prestress> constant;
  public final NeutralMotions neutral;

  /** The greatest force of the variable loads that could take stiffness away. */
  public final double threat;

  private final BlockMatrix base;
  private final Scales scales;
  private final Optional<ShearLimit> shearLimit;

  public BucklingPencil(Mesh mesh) {
    super(mesh);
    this.scales = mesh.structure.scales;
    this.linear = new FirstOrder(mesh);
    if (linear.selfStresses.areOpen()) {
      StabilityWords.requireIdle(linear.selfStresses, "open-forces", "open.axial");
    }
    this.variable = linear.prestress(LoadLevel.VARIABLE);
    this.constant =
        mesh.structure.loads.hasConstant()
            ? Optional.of(linear.prestress(LoadLevel.CONSTANT))
            : Optional.empty();
    this.neutral =
        NeutralMotions.of(linear, Stream.concat(constant.stream(), Stream.of(variable)).toList());
    this.base = constant.map(own -> linear.elastic.plus(1, own.geometric())).orElse(linear.elastic);
    this.threat = mesh.threat(variable.x(), LoadLevel.VARIABLE, variable.floor());
    this.shearLimit = ShearLimit.of(this).filter(limit -> limit.factor() < ceiling());
  }

  Optional<ShearLimit> shearLimit() {
    return shearLimit;
  }

  @Override
  protected BitSet held() {
    return neutral.held();
  }

  @Override
  public BlockMatrix at(double factor) {
    return base.plus(factor, variable.geometric());
  }

  @Override
  public BlockMatrix rate() {
    return variable.geometric();
  }

  @Override
  public int countBelow(double factor) {
    Progress.report(StabilityWords.text("progress.count", factor));
    return super.countBelow(factor);
  }

  @Override
  public void searching(int count, int shapes) {
    Progress.report(StabilityWords.text("progress.modes", count, shapes));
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
  List<Eigenpair> lowest(int wanted, OptionalDouble expected) {
    if (threat == 0) {
      return List.of();
    }
    double ceiling = shearLimit.map(ShearLimit::ceiling).orElseGet(this::ceiling);
    EigenSearch search = new EigenSearch(this);
    double stable =
        search
            .stableFactor(
                Math.min(ceiling, expected.orElse(3.3 * scales.force() / threat)) * 0.9, ceiling)
            .orElseThrow(
                () ->
                    StabilityWords.unsolvable("no-convergence", "modes.unconfirmed", Source.NONE));
    return search.lowest(
        wanted, 0.75 * stable, shearLimit.isPresent() ? CROWDED * ceiling : ceiling, ceiling);
  }

  /** The first-order axial force at a rod's points, under the loads at a factor. */
  public double[] axial(Rod rod, double factor) {
    return DoubleVectors.plus(
        constant.map(own -> own.axial(rod)).orElse(new double[rod.segment.points]),
        factor,
        variable.axial(rod));
  }
}
