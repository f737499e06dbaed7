package org.telaio.analysis.buckling.path;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Request;
import org.telaio.analysis.buckling.continuation.CriticalPoint;
import org.telaio.analysis.buckling.wording.LoadOptions;
import org.telaio.analysis.query.QuantityTerm;
import org.telaio.analysis.stability.Bifurcation;
import org.telaio.analysis.stability.EnergyTerm;
import org.telaio.analysis.stability.ExactEnergy;
import org.telaio.analysis.stability.FiniteKinematics;
import org.telaio.analysis.stability.Harmonic;
import org.telaio.analysis.stability.KoiterLaw;
import org.telaio.analysis.stability.LagrangianCoordinates;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.rod.StagedLoads;
import org.telaio.mechanics.system.Configurations;
import org.telaio.mechanics.system.Freedoms;

/**
 * The closed forms of a path of rigid members and springs. They exist for a branch point before
 * which nothing turns, and for a {@link LimitLoad}; the path in doubles says which root is meant.
 */
public final class RigidBranch {
  private static final int MOST_COORDINATES = 6;
  private static final int MOST_MEMBERS = 30;
  private static final int MOST_UNKNOWNS = 12;

  private final Request request;
  private final FiniteKinematics kinematics;
  private final ExactEnergy energy;

  private RigidBranch(RigidBranch whole, ExactEnergy energy) {
    this.request = whole.request;
    this.kinematics = whole.kinematics;
    this.energy = energy;
  }

  /** Throws {@link NoClosedFormException} for any other structure. */
  public RigidBranch(Request request) {
    this.request = request;
    StagedLoads loads = LoadOptions.varying(request);
    Frame frame = request.frame();
    if (frame.members().size() > MOST_MEMBERS
        || frame.members().stream()
            .anyMatch(
                member ->
                    Framework.stiffness(member, Strain.BENDING, request.ignored()).isPresent())
        || !loads.variable().parts().stream()
            .flatMap(part -> part.loads().stream())
            .allMatch(Load::isForce)) {
      throw onlyNumbers();
    }
    try {
      Freedoms freedoms = new Freedoms(request.evaluator(), request.ignored());
      int count = freedoms.constraints().freeColumns().cardinality();
      if (count == 0 || count > MOST_COORDINATES) {
        throw onlyNumbers();
      }
      Configurations unloaded = new Configurations(freedoms, new Loading("", List.of()));
      this.kinematics =
          new FiniteKinematics(freedoms, LagrangianCoordinates.of(freedoms, unloaded, List.of()));
      this.energy =
          new ExactEnergy(
              kinematics, kinematics.terms(loads.constant()), loadsOf(loads.variable()));
    } catch (Refusal notALinkage) {
      throw onlyNumbers();
    }
    if (kinematics.variables().size() + kinematics.closures().size() > MOST_UNKNOWNS) {
      throw onlyNumbers();
    }
  }

  public static NoClosedFormException onlyNumbers() {
    return new NoClosedFormException(PostBuckling.WORDS.plain("numbers"));
  }

  private List<EnergyTerm> loadsOf(Loading loading) {
    return kinematics.terms(loading).stream().filter(term -> term.row() < 0).toList();
  }

  private Scalar[] state(EquilibriumPath path, int index) {
    CriticalPoint point = path.critical(index);
    if (point.isLimit()
        || path.main.criticals.stream()
            .limit(index)
            .anyMatch(earlier -> earlier.isLimit() || path.main.exitFrom(earlier).isPresent())) {
      throw onlyNumbers();
    }
    return energy.criticalState(point.at().factor()).orElseThrow(RigidBranch::onlyNumbers);
  }

  /** The factor at a critical point, counted from 0. */
  public Scalar critical(EquilibriumPath path, int index) {
    if (index == 0 && path.critical(0).isLimit()) {
      return request.evaluator().scalar(limit(path).orElseThrow(RigidBranch::onlyNumbers));
    }
    Scalar[] state = state(path, index);
    return state[state.length - 1];
  }

  /** The factor at the first critical point, which is a limit point, if it has a formula. */
  Optional<Expr> limit(EquilibriumPath path) {
    return energy
        .limitLoad(path.critical(0).at().factor())
        .map(own -> own.formula(request.evaluator().field().one()));
  }

  /** The same without the constant loads. */
  RigidBranch perfect() {
    return new RigidBranch(
        this,
        new ExactEnergy(
            kinematics,
            kinematics.terms(new Loading("", List.of())),
            loadsOf(LoadOptions.of(request).variable())));
  }

  /** A branch, with the state that it leaves, and the monitor's rate and curve along it. */
  private record Expansion(Scalar[] state, Bifurcation branch, Scalar rate, Scalar curve) {}

  public KoiterLaw law(PostBuckling numbers) {
    Expansion own = expansion(numbers);
    return new KoiterLaw(own.branch.slope(own.rate), own.branch.bend(own.rate, own.curve));
  }

  /** What the constant loads are worth in the monitor, given the branch without them. */
  Scalar offset(PostBuckling perfect) {
    Expansion own = perfect().expansion(perfect);
    return own.branch.offset(energy.gradient(own.state)).times(own.rate).simplified();
  }

  private Expansion expansion(PostBuckling numbers) {
    Scalar[] state = state(numbers.path, numbers.index);
    Scalar[] unloaded = energy.linearState(request.evaluator().field().zero());
    Scalar[] heading =
        IntStream.range(0, state.length)
            .mapToObj(i -> state[i].minus(unloaded[i]))
            .toArray(Scalar[]::new);
    List<Integer> variables = kinematics.variables();
    int pivot = variables.indexOf(numbers.mostMoved(variables.stream().mapToInt(dof -> dof)));
    Bifurcation branch = energy.bifurcation(state, heading, pivot);
    List<Scalar> monitor = energy.measure(monitor(numbers.path.monitor.query()), state, branch);
    return new Expansion(state, branch, monitor.get(0), monitor.get(1));
  }

  /** A sum of displacements is the work of their duals. */
  private Harmonic monitor(Expr query) {
    List<Load> duals =
        QuantityTerm.linear(query, request.evaluator())
            .orElseThrow(RigidBranch::onlyNumbers)
            .stream()
            .map(term -> term.dual(request.evaluator()))
            .toList();
    Harmonic any = kinematics.displacement(0);
    Harmonic sum = any.plus(request.evaluator().field().of(-1), any);
    try {
      for (EnergyTerm work :
          loadsOf(new Loading("", List.of(new Loading.Part("", Expr.of(1), duals))))) {
        sum = sum.plus(work.size().negate(), work.gauge().get(0));
      }
    } catch (Refusal onAStretchingBar) {
      throw onlyNumbers();
    }
    return sum;
  }
}
