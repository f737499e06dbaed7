package org.telaio.analysis.buckling.factors;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.telaio.algebra.eigen.EigenSearch;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Request;
import org.telaio.analysis.buckling.spectrum.BucklingPencil;
import org.telaio.analysis.buckling.spectrum.ShearLimit;
import org.telaio.analysis.buckling.spectrum.Spectrum;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.deflection.DeterminateResponse;
import org.telaio.mechanics.deflection.FirstOrder;
import org.telaio.mechanics.deflection.MeshResponse;
import org.telaio.mechanics.deflection.Peak;
import org.telaio.mechanics.deflection.Theory;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.rod.LoadLevel;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.RodStructure;
import org.telaio.mechanics.rod.StagedLoads;

/** The buckling of one structure in doubles. It finds more modes when they are asked for. */
public final class Buckling {
  /** Relative to the greatest force: what is less counts as none. */
  private static final double FORCE_ROUNDING = 1e-10;

  static final int MOST_MODES = 100;

  /** A mode's values are good to this, relative to its greatest. */
  private static final double MODE_ROUNDING = 1e-9;

  final RodStructure structure;
  public final List<Diagnostic> remarks;
  private final Map<Integer, MeshResponse> shapes = new HashMap<>();

  /** A mode stays with the mesh it was found on, so that asking for more changes no answer. */
  private final Map<Integer, Spectrum> found = new HashMap<>();

  private final Spectrum first;
  private Spectrum spectrum;
  private int sought;

  public Buckling(Request numeric, StagedLoads loads, int wanted) {
    this.structure = new RodStructure(numeric.evaluator(), numeric.ignored(), loads);
    Mesh mesh = structure.mesh();
    // Linear statics refuses, in its own words, loads that the structure cannot take at all.
    this.remarks =
        numeric.statics(loads.variable()).remarks().stream()
            .filter(remark -> !remark.code().equals("unloaded-mechanism"))
            .toList();
    if (loads.hasConstant()) {
      numeric.statics(loads.constant());
    }
    this.sought = requireFew(wanted);
    this.spectrum = Spectrum.of(mesh, wanted).orElseThrow(() -> fallen(numeric, loads));
    this.first = spectrum;
  }

  private static int requireFew(int modes) {
    if (modes > MOST_MODES) {
      throw StabilityWords.badInput("too-many-modes", "modes.many", Source.NONE, MOST_MODES);
    }
    return modes;
  }

  private static Refusal fallen(Request numeric, StagedLoads loads) {
    if (loads.hasConstant()) {
      RodStructure alone =
          new RodStructure(
              numeric.evaluator(),
              numeric.ignored(),
              new StagedLoads(new Loading("", List.of()), loads.constant()));
      Optional<Spectrum> own = Spectrum.of(alone.mesh(), 1);
      if (own.isPresent()
          && own.get().lowest().isPresent()
          && own.get().factor(0) <= 1 + EigenSearch.MARGIN) {
        return StabilityWords.unsolvable(
            "already-buckled",
            "constant.buckled",
            Source.NONE,
            loads.constant().name(),
            own.get().factor(0));
      }
    }
    return StabilityWords.unsolvable("mechanism", "mechanism.driven", Source.NONE);
  }

  /** The modes that were wanted at first, or all that there are. */
  public Spectrum spectrum() {
    return first;
  }

  /** Whether there is a mode, counted from 0. */
  boolean has(int index) {
    if (index >= sought && spectrum.modes().size() == sought) {
      sought = requireFew(index + 1);
      spectrum = Spectrum.of(spectrum.pencil().mesh, sought).orElseThrow();
    }
    return index < spectrum.modes().size();
  }

  private Spectrum having(int index) {
    if (has(index)) {
      return found.computeIfAbsent(index, key -> index < first.modes().size() ? first : spectrum);
    }
    if (spectrum.limit().isPresent()) {
      ShearLimit limit = spectrum.limit().get();
      Member member = limit.profile().member;
      throw StabilityWords.unsolvable(
          "no-such-mode",
          "modes.sheared",
          member.source(),
          index + 1,
          limit.factor(),
          StabilityWords.place(limit.profile(), limit.place()));
    } else if (spectrum.modes().isEmpty()) {
      throw StabilityWords.unsolvable(
          "no-buckling", spectrum.pencil().threat == 0 ? "no.compression" : "no.way", Source.NONE);
    }
    throw StabilityWords.unsolvable(
        "no-such-mode", "modes.few", Source.NONE, index + 1, spectrum.modes().size());
  }

  public double factor(int index) {
    return (!has(index) && spectrum.limit().isPresent() ? spectrum : having(index)).factor(index);
  }

  /** The lowest factors, as many of them as there are. */
  List<Double> factors(int count) {
    has(Math.min(count, MOST_MODES) - 1);
    return IntStream.range(0, Math.min(count, spectrum.modes().size()))
        .mapToObj(this::factor)
        .toList();
  }

  /** A mode, scaled so that its greatest translation is +1. */
  MeshResponse shape(int index) {
    return shapes.computeIfAbsent(
        index,
        key -> {
          Mesh mesh = having(index).pencil().mesh;
          double[] x = having(index).modes().get(index).shape();
          Theory unloaded = Theory.linear(LoadLevel.NONE);
          return new MeshResponse(
              mesh,
              DoubleVectors.scaled(1 / Peak.of(new MeshResponse(mesh, x, unloaded)).value(), x),
              unloaded,
              MODE_ROUNDING);
        });
  }

  Response mode(int index) {
    MeshResponse shape = shape(index);
    return DeterminateResponse.of(
        shape,
        having(index).pencil().neutral.drift(),
        new double[shape.mesh.size()],
        false,
        List.of());
  }

  /** The first-order state at the first critical factor. */
  MeshResponse critical() {
    BucklingPencil pencil = first.pencil();
    double factor = factor(0);
    double[] x =
        DoubleVectors.plus(
            pencil.constant.map(FirstOrder.Prestress::x).orElse(new double[pencil.mesh.size()]),
            factor,
            pencil.variable.x());
    return new MeshResponse(
        pencil.mesh, x, Theory.linear(new LoadLevel(1, factor)), FORCE_ROUNDING);
  }

  /** Why a member has no effective length, as the key of a message. */
  Optional<String> lacksLength(Member member, double compression) {
    if (structure.skeleton.stiffness(member, Strain.BENDING).isEmpty()) {
      return Optional.of("length.rigid");
    }
    return compression <= 0 ? Optional.of("length.uncompressed") : Optional.empty();
  }

  /** EI along a member that has one. */
  Piecewise bendingStiffness(Member member) {
    Framework skeleton = structure.skeleton;
    return skeleton.evaluator.function(
        skeleton.stiffness(member, Strain.BENDING).orElseThrow(), member);
  }

  static double compression(MeshResponse state, Member member) {
    return -state.law(member, Quantity.N).min().value().doubleValue();
  }

  /** A tapered member's is referred to its stiffest section. */
  double effectiveLength(Member member, double compression) {
    lacksLength(member, compression)
        .ifPresent(
            key -> {
              throw StabilityWords.unsolvable(
                  "no-effective-length", key, member.source(), member.name());
            });
    return Math.PI * Math.sqrt(bendingStiffness(member).max().value().doubleValue() / compression);
  }
}
