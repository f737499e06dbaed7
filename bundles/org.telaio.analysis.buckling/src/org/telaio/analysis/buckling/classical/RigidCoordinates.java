package org.telaio.analysis.buckling.classical;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Text;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.analysis.query.Readings;
import org.telaio.analysis.stability.LagrangianCoordinates;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.system.Configuration;
import org.telaio.mechanics.system.Configurations;
import org.telaio.mechanics.system.Freedoms;

/** The few Lagrangian coordinates of a structure whose members do not bend. */
public record RigidCoordinates(
    Freedoms freedoms, List<LagrangianCoordinates.Coordinate> chosen, List<Configuration> units) {
  private static final int MOST = 6;
  private static final int MOST_MEMBERS = 30;

  /** None if a member bends, or if there are no coordinates or too many. */
  public static Optional<RigidCoordinates> of(Evaluator evaluator, Set<Strain> ignored) {
    List<Member> members = evaluator.frame().members();
    if (members.size() > MOST_MEMBERS
        || members.stream()
            .anyMatch(
                member ->
                    Stream.of(Strain.BENDING, Strain.SHEAR)
                        .anyMatch(
                            strain -> Framework.stiffness(member, strain, ignored).isPresent()))) {
      return Optional.empty();
    }
    Freedoms freedoms = new Freedoms(evaluator, ignored);
    int count = freedoms.constraints().freeColumns().cardinality();
    if (count == 0 || count > 2 * MOST) {
      return Optional.empty();
    }
    Configurations unloaded = new Configurations(freedoms, new Loading("", List.of()));
    // A sprung pin that turns on its own takes no part in buckling.
    List<LagrangianCoordinates.Coordinate> chosen =
        LagrangianCoordinates.of(freedoms, unloaded, List.of()).stream()
            .filter(
                each ->
                    !isSpin(freedoms, each)
                        || members.stream().anyMatch(unloaded.variation(each.motion())::moves))
            .toList();
    return Optional.of(
            new RigidCoordinates(
                freedoms,
                chosen,
                chosen.stream().map(each -> unloaded.variation(each.motion())).toList()))
        .filter(any -> !chosen.isEmpty() && chosen.size() <= MOST);
  }

  private static boolean isSpin(Freedoms freedoms, LagrangianCoordinates.Coordinate coordinate) {
    int dof = dof(freedoms, coordinate);
    return freedoms.place(dof).component() == 2
        && freedoms
            .links()
            .noneMatch(
                row ->
                    !freedoms.isGrounded(row)
                        && Arrays.stream(freedoms.rows().get(row).columns())
                            .anyMatch(column -> column == dof));
  }

  private static int dof(Freedoms freedoms, LagrangianCoordinates.Coordinate coordinate) {
    return IntStream.range(0, freedoms.count())
        .filter(dof -> LagrangianCoordinates.query(freedoms, dof).equals(coordinate.query()))
        .findFirst()
        .orElseThrow();
  }

  /** The displacement that a coordinate is. */
  public int dof(int coordinate) {
    return dof(freedoms, chosen.get(coordinate));
  }

  public Expr symbol(int coordinate) {
    return chosen.get(coordinate).symbol();
  }

  /** As in "the rotation of AB". */
  public Text meaning(int coordinate) {
    Freedoms.Place place = freedoms.place(dof(coordinate));
    Optional<Member> turned =
        freedoms.evaluator().frame().membersAt(place.node()).stream()
            .filter(
                member ->
                    place.component() == 2
                        && Arrays.stream(freedoms.dofs(member))
                            .anyMatch(dof -> dof == dof(coordinate)))
            .findFirst();
    return StabilityWords.text(
        "coordinate." + List.of("UX", "UY", "RZ").get(place.component()),
        place.member().or(() -> turned).map(Member::name).orElse(place.node().name()));
  }

  public Scalar read(int coordinate, Response shape) {
    return Readings.value(chosen.get(coordinate).query(), shape, freedoms.evaluator());
  }

  public int count() {
    return chosen.size();
  }
}
