package org.telaio.analysis.displacement.solution;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.system.Configurations;
import org.telaio.mechanics.system.Freedoms;
import org.telaio.mechanics.system.Lifting;
import org.telaio.mechanics.system.Structure;

/**
 * The displacement method under one loading: the locked frame, each unit displacement, and their
 * sum. The forces of inextensible and rigid parts then follow from the equilibrium of the joints.
 */
public final class JointEquilibrium {
  /**
   * A state of the frame, in the field of the run.
   *
   * @param forces those of the elastic parts, by row
   * @param along for each unknown, the force of its restraint; in the solution, its value
   */
  public record Stage(Scalar[] displacements, Scalar[] forces, Scalar[] along) {}

  private final Freedoms freedoms;
  private final Field field;
  private final UnknownChoice choice;
  private final Configurations parts;
  private final LockedFrame frame;
  private final int rows;
  private final int count;

  /** Imposed deformations, then the unknowns' locked values, then loads. */
  private final Scalar[] data;

  private final Map<Integer, Stage> units = new HashMap<>();
  private final Stage solution;
  private final Response response;

  public JointEquilibrium(Structure structure, UnknownChoice choice, Loading loading) {
    structure.requireBalance(loading);
    Evaluator evaluator = structure.evaluator();
    this.freedoms = new Freedoms(evaluator, structure.ignored());
    this.field = evaluator.field();
    this.choice = choice;
    this.parts = new Configurations(freedoms, loading);
    this.frame = new LockedFrame(freedoms, parts, choice);
    this.rows = freedoms.rows().size();
    this.count = choice.unknowns().size();
    this.data =
        Stream.of(
                IntStream.range(0, rows).mapToObj(row -> parts.imposed(row)),
                choice.unknowns().stream().map(each -> each.jump(loading, evaluator).negate()),
                IntStream.range(0, freedoms.count()).mapToObj(parts::load))
            .flatMap(part -> part)
            .toArray(Scalar[]::new);
    this.solution = stage(data, true);
    this.response =
        parts.completed(
            solution.displacements,
            solution.forces,
            Map.of(),
            freedoms.mechanisms(List.of()),
            structure.mechanismWarning().stream().toList());
  }

  private Stage stage(Scalar[] given, boolean freed) {
    Scalar[] all = Lifting.apply(field, lifted -> solve(lifted, freed), given, this::roundings);
    int dofs = freedoms.count();
    return new Stage(
        Arrays.copyOfRange(all, 2 * rows, 2 * rows + dofs),
        Arrays.copyOfRange(all, rows, 2 * rows),
        Arrays.copyOfRange(all, 2 * rows + dofs, all.length));
  }

  /** Strains, forces, displacements, and what goes with each unknown. */
  private Scalar[] solve(Scalar[] given, boolean freed) {
    LockedFrame.Posture posture =
        frame.under(
            SparseVectors.of(Arrays.copyOf(given, rows + count)),
            SparseVectors.of(Arrays.copyOfRange(given, rows + count, given.length)));
    SparseRow along = freed ? frame.solve(posture) : posture.restraints();
    posture = freed ? frame.superposed(posture, along) : posture;
    Field deciding = field.deciding();
    return Stream.of(
            posture.strains().dense(rows, deciding),
            frame.forces(posture.strains()).dense(rows, deciding),
            posture.displacements().dense(freedoms.count(), deciding),
            along.dense(count, deciding))
        .flatMap(Arrays::stream)
        .toArray(Scalar[]::new);
  }

  /** The rounding of a stiffness acts as a small imposed strain. */
  private Map<Integer, Scalar> roundings(Scalar[] result) {
    Map<Integer, Scalar> strains = new HashMap<>();
    for (int row = 0; row < rows; row++) {
      if (!freedoms.isRigid(row)) {
        SparseRow stiffness = parts.stiffness(row);
        strains.put(
            row, stiffness.dot(result, field).over(SparseVectors.entry(stiffness, row, field)));
      }
    }
    return strains;
  }

  public Freedoms freedoms() {
    return freedoms;
  }

  public UnknownChoice choice() {
    return choice;
  }

  /** The stiffnesses and the loads, part by part. */
  public Configurations parts() {
    return parts;
  }

  /** A basis of the motions that are left when the unknowns are locked; in the deciding field. */
  public List<SparseRow> condensed() {
    return frame.freeMotions();
  }

  /** Under the loading, with every unknown at zero. */
  public Stage locked() {
    return stage(data, false);
  }

  /** With no loading, one unknown at 1 and the others at zero. */
  public Stage unit(int unknown) {
    return units.computeIfAbsent(
        unknown, j -> stage(SparseRow.of(rows + j, field.one()).dense(data.length, field), false));
  }

  public Stage solution() {
    return solution;
  }

  /** Empty if a mechanism leaves it open. */
  public Optional<Scalar> value(int unknown) {
    return choice.isMovedByMechanism(choice.unknowns().get(unknown))
        ? Optional.empty()
        : Optional.of(solution.along[unknown]);
  }

  public Response response() {
    return response;
  }

  /** All quantities of the locked frame, and then of each unit displacement. */
  public List<Response> responses() {
    Configurations unloaded = new Configurations(freedoms, new Loading("", List.of()));
    return Stream.concat(
            Stream.of(restrained(parts, locked())),
            IntStream.range(0, count).mapToObj(j -> restrained(unloaded, unit(j))))
        .toList();
  }

  private Response restrained(Configurations loaded, Stage stage) {
    SparseRow forces =
        SparseVectors.sum(
            SparseVectors.of(stage.along),
            choice.unknowns().stream()
                .map(motion -> SparseVectors.map(motion.row(freedoms), field::from))
                .toList());
    Map<Integer, Scalar> loads = new HashMap<>();
    IntStream.range(0, forces.size())
        .forEach(k -> loads.put(forces.columns()[k], forces.values()[k]));
    return loaded.completed(stage.displacements, stage.forces, loads, List.of(), List.of());
  }
}
