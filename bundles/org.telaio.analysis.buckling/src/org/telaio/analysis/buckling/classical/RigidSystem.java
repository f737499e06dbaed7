package org.telaio.analysis.buckling.classical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.eigen.PencilDeterminant;
import org.telaio.algebra.eigen.PencilRoots;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.Request;
import org.telaio.analysis.Text;
import org.telaio.analysis.buckling.wording.StabilityWords;
import org.telaio.analysis.stability.SecondVariation;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.joint.Connections;
import org.telaio.mechanics.joint.Framework;
import org.telaio.mechanics.rod.StagedLoads;

/**
 * The second variation of a system of straight bars that do not bend, in its coordinates, and in
 * numbers or closed forms.
 */
public final class RigidSystem {
  /** A number is a root if the polynomial's terms cancel to this, relatively. */
  private static final double ROOT = 1e-8;

  /** A spring, or a bar that stretches, with its extension for a unit of each coordinate. */
  public record Elastic(Text name, Scalar stiffness, Scalar[] extension) {}

  /**
   * A bar that turns, with its rotation for a unit of each coordinate and its ∫N ds under each
   * loading.
   */
  public record Turning(Member member, Scalar[] rotation, Scalar constant, Scalar variable) {}

  public final Framework skeleton;
  public final RigidCoordinates coordinates;
  public final List<Elastic> elastics = new ArrayList<>();
  public final List<Turning> turnings = new ArrayList<>();

  /** The matrix is the first of these plus the factor times the second. */
  public final Scalar[][][] parts;

  private final SecondVariation variation;
  private final Field field;
  private final int n;
  private final List<Scalar> polynomial;
  private boolean furtherWork;

  private RigidSystem(Request request, StagedLoads loads, RigidCoordinates coordinates) {
    this.skeleton = new Framework(request.evaluator(), request.ignored());
    this.coordinates = coordinates;
    this.field = request.evaluator().field();
    this.n = coordinates.count();
    this.variation =
        new SecondVariation(coordinates.freedoms(), request.ignored(), coordinates.units());
    List<Loading> loadings = List.of(loads.constant(), loads.variable());
    List<Optional<Response>> statics =
        List.of(
            loads.hasConstant()
                ? Optional.of(request.statics(loads.constant()))
                : Optional.<Response>empty(),
            Optional.of(request.statics(loads.variable())));
    skeleton.joints().ties().forEach(this::addSpring);
    skeleton.frame.members().forEach(member -> addMember(member, statics));
    Scalar[][] fixed = geometric(loadings.get(0), statics.get(0));
    Scalar[][] elastic = variation.elastic();
    IntStream.range(0, n)
        .forEach(i -> Arrays.setAll(fixed[i], j -> fixed[i][j].plus(elastic[i][j]).simplified()));
    this.parts = new Scalar[][][] {fixed, geometric(loadings.get(1), statics.get(1))};
    this.polynomial = PencilDeterminant.of(parts, field);
  }

  private Scalar[][] geometric(Loading loading, Optional<Response> firstOrder) {
    List<SecondVariation.Strut> struts =
        firstOrder.stream()
            .flatMap(
                response ->
                    turnings.stream()
                        .map(Turning::member)
                        .map(
                            bar ->
                                new SecondVariation.Strut(
                                    bar, response.law(bar, Quantity.N), variation.slopes(bar))))
            .toList();
    List<SecondVariation.Swing> swings = variation.swings(loading);
    Scalar[][] matrix = variation.geometric(struts, swings);
    furtherWork |= !swings.isEmpty();
    firstOrder.ifPresent(response -> addGuides(response, matrix));
    return matrix;
  }

  public static Optional<RigidSystem> of(Request request, StagedLoads loads) {
    Frame frame = request.frame();
    boolean simple =
        frame.members().stream()
                .allMatch(
                    member ->
                        member.bend().isEmpty()
                            && Framework.stiffness(member, Strain.AXIAL, request.ignored())
                                .filter(request.evaluator()::dependsOnS)
                                .isEmpty())
            && loads.together().parts().stream()
                .flatMap(part -> part.loads().stream())
                .noneMatch(
                    load ->
                        load.onMember().isPresent()
                            && (load.atSection().isEmpty()
                                ? load.aim().follower()
                                : !load.aim().centre().isEmpty()));
    if (!simple) {
      return Optional.empty();
    }
    try {
      return RigidCoordinates.of(request.evaluator(), request.ignored())
          .map(coordinates -> new RigidSystem(request, loads, coordinates))
          .filter(
              system -> system.polynomial.stream().anyMatch(coefficient -> !coefficient.isZero()));
    } catch (Refusal | UndefinedException leftToTheGeneralMethod) {
      return Optional.empty();
    }
  }

  private Scalar[] along(SparseRow row) {
    SparseRow own =
        new SparseRow(
            row.columns(), Arrays.stream(row.values()).map(field::from).toArray(Scalar[]::new));
    return coordinates.chosen().stream()
        .map(coordinate -> own.dot(coordinate.motion(), field).simplified())
        .toArray(Scalar[]::new);
  }

  private static Scalar[] over(Scalar[] form, Scalar divisor) {
    return Arrays.stream(form)
        .map(entry -> entry.over(divisor).simplified())
        .toArray(Scalar[]::new);
  }

  private void add(Scalar[][] matrix, Scalar factor, Scalar[] one, Scalar[] other) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        matrix[i][j] = matrix[i][j].plus(factor.times(one[i]).times(other[j])).simplified();
      }
    }
  }

  private static boolean vanishes(Scalar[] form) {
    return Arrays.stream(form).allMatch(Scalar::isZero);
  }

  private void addElastic(Text name, Scalar stiffness, Scalar[] extension) {
    if (!vanishes(extension)) {
      elastics.add(new Elastic(name, stiffness, extension));
    }
  }

  private void addSpring(Connections.Tie tie) {
    String kind =
        tie.guide().isPresent()
            ? "guide"
            : !tie.grounded()
                ? Arrays.stream(tie.row().columns())
                        .allMatch(dof -> dof < 3 * skeleton.frame.nodes().size())
                    ? "kr"
                    : "hinge"
                : tie.rotational()
                    ? "kr"
                    : tie.row().size() > 1
                        ? "oblique"
                        : tie.row().columns()[0] % 3 == 0 ? "kx" : "ky";
    tie.stiffness()
        .ifPresent(
            k ->
                addElastic(
                    StabilityWords.text("spring." + kind, tie.node().name()),
                    k,
                    over(
                        along(tie.row()),
                        tie.guide()
                            .map(guide -> field.from(guide.direction().length()))
                            .orElse(field.one()))));
  }

  private void addMember(Member member, List<Optional<Response>> statics) {
    Scalar length = skeleton.axis(member).length();
    skeleton
        .stiffness(member, Strain.AXIAL)
        .ifPresent(
            stiffness ->
                addElastic(
                    StabilityWords.text(
                        member.section().spring().isPresent() ? "spring.member" : "spring.bar",
                        member.name()),
                    skeleton.evaluator.scalar(stiffness).over(length),
                    over(along(skeleton.rows().get(3 * member.index())), length)));
    Scalar[] rotation = along(skeleton.joints().unit(skeleton.joints().ends(member)[2]));
    if (!vanishes(rotation)) {
      List<Scalar> areas =
          statics.stream()
              .map(
                  own ->
                      own.map(
                              response ->
                                  response.law(member, Quantity.N).integral().beyond().simplified())
                          .orElse(field.zero()))
              .toList();

      if (!areas.stream().allMatch(Scalar::isZero)) {
        turnings.add(new Turning(member, rotation, areas.get(0), areas.get(1)));
      }
    }
  }

  /** The force across a release works on its gap as the guide turns. */
  private void addGuides(Response response, Scalar[][] part) {
    for (Connections.Guide guide :
        skeleton.joints().ties().stream().flatMap(tie -> tie.guide().stream()).toList()) {
      Axis axis = skeleton.axis(guide.member());
      Scalar end = guide.atEnd() ? axis.length() : field.zero();
      Vec force =
          new Vec(
                  response.at(guide.member(), Quantity.N, end),
                  response.at(guide.member(), Quantity.V, end).negate())
              .outOf(axis.tangentAt(end));
      Vec direction = guide.direction().map(field::from);
      Scalar size = force.dot(direction).over(direction.dot(direction));
      Scalar[] gap = along(Connections.gap(guide.dofs(), guide.direction().normal()).build());
      Scalar[] turn = along(skeleton.joints().unit(guide.turn()));
      add(part, size, gap, turn);
      add(part, size, turn, gap);
      furtherWork |= !size.isZero() && !vanishes(gap) && !vanishes(turn);
    }
  }

  /** Whether central forces or sliding releases add to the work of the bars' axial forces. */
  public boolean hasFurtherWork() {
    return furtherWork;
  }

  /** The coefficients of the determinant, lowest power of the factor first. */
  public List<Scalar> polynomial() {
    return polynomial;
  }

  public boolean hasRoot(double factor) {
    double[] terms =
        DoubleVectors.of(
            polynomial.size(), k -> polynomial.get(k).doubleValue() * Math.pow(factor, k));
    return Math.abs(Arrays.stream(terms).sum()) <= ROOT * DoubleVectors.largest(terms);
  }

  /** The formula for a root that has been located. */
  public Scalar root(double located) {
    if (!hasRoot(located)) {
      throw StabilityWords.onlyNumbers("numbers.buckling");
    }
    return PencilRoots.root(polynomial, located, field);
  }

  /** The displacements in the mode of a simple root, to any scale; for closed forms. */
  public Scalar[] mode(Scalar root) {
    Scalar[] weights =
        PencilRoots.vector(parts, root)
            .orElseThrow(() -> StabilityWords.onlyNumbers("numbers.mode"));
    return IntStream.range(0, skeleton.joints().dofs())
        .mapToObj(
            dof ->
                IntStream.range(0, n)
                    .mapToObj(k -> weights[k].times(coordinates.chosen().get(k).motion()[dof]))
                    .reduce(field.zero(), Scalar::plus))
        .toArray(Scalar[]::new);
  }
}
