package org.telaio.mechanics.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.algebra.sparse.MixedSystem;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.assembly.Assembly;
import org.telaio.mechanics.assembly.AxialLimit;
import org.telaio.mechanics.assembly.LoadedMembers;
import org.telaio.mechanics.assembly.Mechanisms;
import org.telaio.mechanics.assembly.OpenForces;
import org.telaio.mechanics.assembly.RightSide;
import org.telaio.mechanics.assembly.State;
import org.telaio.mechanics.assembly.StaticResponse;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.Actions;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.Tilt;

/**
 * A loaded frame seen from its displacements, as energy methods need it. It gives the elastic
 * forces of any configuration, and the forces of the rigid parts for one that is in equilibrium.
 * Finding that one is the caller's job.
 */
public final class Configurations {
  private final Freedoms freedoms;
  private final Assembly assembly;
  private final Field field;
  private final RightSide demand;
  private final List<SparseRow> compatibility;
  private final List<SparseRow> stiffness = new ArrayList<>();
  private final OpenForces rigidStates;
  private final OpenForces axialStates;
  private final MixedSystem.Solver rigidParts;

  public Configurations(Freedoms freedoms, Loading loading) {
    this.freedoms = freedoms;
    this.assembly = freedoms.assembly();
    this.field = assembly.evaluator().field();
    this.demand = RightSide.of(loading, assembly);
    this.compatibility =
        assembly.compatibility().stream()
            .map(row -> new SparseRow(row.columns(), assembly.from(row.values())))
            .toList();
    this.rigidStates = new OpenForces(assembly, row -> true);
    this.axialStates =
        new OpenForces(assembly, row -> assembly.isAxial(row) || assembly.memberOf(row).isEmpty());
    axialStates.refuseIfStrained(demand);
    rigidStates.refuseIfStrained(demand);
    while (stiffness.size() < compatibility.size()) {
      invertBlock(
          stiffness.size(), assembly.memberOf(stiffness.size()).isPresent() ? Element.FORCES : 1);
    }
    BitSet idle = rigidStates.states().forces();
    idle.flip(0, compatibility.size());
    idle.or(rigidStates.states().redundantForces());
    this.rigidParts =
        new MixedSystem(
                field,
                assembly.compatibility(),
                Collections.nCopies(compatibility.size(), SparseRow.EMPTY),
                assembly.displacements(),
                idle,
                rigidStates.states().looseDisplacements())
            .factorise();
  }

  /** In place, on the diagonal, which is safe since the elastic rows are positive definite. */
  private void invertBlock(int first, int size) {
    Scalar[][] block = new Scalar[size][];
    for (int i = 0; i < size; i++) {
      SparseRow row = assembly.flexibility().get(first + i);
      block[i] =
          new SparseRow(Arrays.stream(row.columns()).map(j -> j - first).toArray(), row.values())
              .dense(size, field);
    }
    for (int p = 0; p < size; p++) {
      if (assembly.isRigid(first + p)) {
        continue;
      }
      Scalar pivot = block[p][p];
      block[p][p] = field.one();
      block[p] = Arrays.stream(block[p]).map(entry -> entry.over(pivot)).toArray(Scalar[]::new);
      for (int i = 0; i < size; i++) {
        if (i != p) {
          Scalar factor = block[i][p];
          block[i][p] = field.zero();
          for (int j = 0; j < size; j++) {
            block[i][j] = block[i][j].minus(factor.times(block[p][j]));
          }
        }
      }
    }
    for (Scalar[] entries : block) {
      SparseRow.Builder row = new SparseRow.Builder();
      IntStream.range(0, size).forEach(j -> row.add(first + j, entries[j].simplified()));
      stiffness.add(row.build());
    }
  }

  /** Displacements that give the rigid parts their settlements and imposed strains. */
  public Scalar[] imposed() {
    return rigidParts.solve(demand.strains(), assembly.zeros(assembly.dofs())).displacements();
  }

  /** The deformation that the loading imposes on one row. */
  public Scalar imposed(int row) {
    return demand.strains()[row];
  }

  /** The load on one displacement, with each member's loads carried to its end. */
  public Scalar load(int dof) {
    return demand.loads()[dof];
  }

  /** What one force takes from each elastic deformation; empty if it is rigid. */
  public SparseRow stiffness(int row) {
    return stiffness.get(row);
  }

  /** A change of configuration, which carries no load. */
  public Configuration variation(Scalar[] displacements) {
    return configuration(displacements, assembly.zeros(compatibility.size()), LoadedMembers.NONE);
  }

  public Configuration loaded(Scalar[] displacements) {
    return configuration(displacements, demand.strains(), demand.memberLoads());
  }

  private Configuration configuration(
      Scalar[] displacements, Scalar[] strains, LoadedMembers memberLoads) {
    Cancellation.check();
    Scalar[] deformations =
        IntStream.range(0, compatibility.size())
            .mapToObj(
                row ->
                    assembly.isRigid(row)
                        ? field.zero()
                        : compatibility.get(row).dot(displacements, field).minus(strains[row]))
            .toArray(Scalar[]::new);
    Scalar[] forces =
        stiffness.stream().map(row -> row.dot(deformations, field)).toArray(Scalar[]::new);
    return new Configuration(assembly, displacements, deformations, forces, memberLoads);
  }

  /** Refuses loads that work on a mechanism, and warns of a mechanism on which they do not. */
  public Optional<Diagnostic> checkMechanisms() {
    Mechanisms mechanisms = new Mechanisms(assembly);
    mechanisms.refuseIfLoaded(demand);
    return mechanisms.warning();
  }

  /**
   * All quantities of a configuration that is in equilibrium.
   *
   * @param shears by member, the part of the axial force that falls across the displaced axis
   * @param loads by displacement, what central forces add
   * @param neutral the motions that leave the energy as it is; what they move is refused
   */
  public Response equilibrium(
      Scalar[] displacements,
      Map<Member, Piecewise> shears,
      Map<Integer, Scalar> loads,
      List<Scalar[]> neutral,
      List<Diagnostic> remarks) {
    RightSide whole = with(shears, loads);
    Configuration elastic = configuration(displacements, whole.strains(), whole.memberLoads());
    Scalar[] forces =
        IntStream.range(0, compatibility.size()).mapToObj(elastic::force).toArray(Scalar[]::new);
    return completed(whole, displacements, forces, neutral, remarks);
  }

  /**
   * As {@link #equilibrium}, for a caller that has the elastic forces too. Those of a very stiff
   * part cannot be had from displacements that have been rounded.
   */
  public Response completed(
      Scalar[] displacements,
      Scalar[] elasticForces,
      Map<Integer, Scalar> loads,
      List<Scalar[]> neutral,
      List<Diagnostic> remarks) {
    return completed(with(Map.of(), loads), displacements, elasticForces, neutral, remarks);
  }

  private Response completed(
      RightSide whole,
      Scalar[] displacements,
      Scalar[] elastic,
      List<Scalar[]> neutral,
      List<Diagnostic> remarks) {
    Scalar[] unbalanced = whole.loads().clone();
    for (int i = 0; i < compatibility.size(); i++) {
      SparseRow row = compatibility.get(i);
      for (int k = 0; k < row.size(); k++) {
        unbalanced[row.columns()[k]] =
            unbalanced[row.columns()[k]].minus(row.values()[k].times(elastic[i]));
      }
    }
    Scalar[] rigid = rigidParts.solve(assembly.zeros(compatibility.size()), unbalanced).forces();
    Scalar[] forces =
        IntStream.range(0, rigid.length)
            .mapToObj(i -> rigid[i].plus(elastic[i]))
            .toArray(Scalar[]::new);
    Optional<Scalar[]> open =
        rigidStates.count() == axialStates.count()
            ? Optional.empty()
            : Optional.of(rigidStates.generic());
    List<Diagnostic> all = new ArrayList<>(remarks);
    if (axialStates.count() > 0) {
      AxialLimit limit = new AxialLimit(assembly, axialStates);
      forces = limit.apply(forces, whole.memberLoads());
      open = open.map(state -> limit.apply(state, LoadedMembers.NONE));
      all.add(
          Diagnostic.note(
              "axial-limit",
              "Equilibrium leaves some axial forces open. They are taken as the limit of one common, growing EA.",
              OpenForces.place(assembly, axialStates.generic())));
    }
    open.ifPresent(
        state ->
            all.add(
                Diagnostic.warning(
                    "open-forces",
                    "Rigid parts hold each other more than is needed, so some forces are not determined. "
                        + OpenForces.cure(assembly, state),
                    OpenForces.place(assembly, state))));
    return new StaticResponse(
        assembly,
        new State(assembly, forces, displacements, whole.memberLoads()),
        blend(neutral),
        open,
        all);
  }

  private Optional<Scalar[]> blend(List<Scalar[]> motions) {
    Scalar[] blend = freedoms.idleMotion();
    Random random = new Random(2);
    for (Scalar[] motion : motions) {
      long weight = 1_000_000 + random.nextInt(1_000_000);
      Arrays.setAll(blend, i -> blend[i].plus(motion[i].times(weight)));
    }
    return Arrays.stream(blend).allMatch(Scalar::isZero) ? Optional.empty() : Optional.of(blend);
  }

  private RightSide with(Map<Member, Piecewise> shears, Map<Integer, Scalar> loads) {
    RightSide whole =
        new RightSide(
            demand.strains().clone(), demand.loads().clone(), demand.memberLoads().copy());
    loads.forEach((dof, load) -> whole.loads()[dof] = whole.loads()[dof].plus(load));
    shears.forEach(
        (member, shear) -> {
          Element element = assembly.element(member);
          Actions added = Tilt.of(element.axis(), shear);
          whole.memberLoads().add(member.index(), added);
          Scalar[] deformations = element.deformations(added);
          for (int i = 0; i < Element.FORCES; i++) {
            int row = Element.FORCES * member.index() + i;
            whole.strains()[row] = whole.strains()[row].plus(deformations[i]);
          }
          int end = assembly.dofs(member)[5];
          whole.loads()[end] = whole.loads()[end].minus(added.moment().beyond());
        });
    return whole;
  }
}
