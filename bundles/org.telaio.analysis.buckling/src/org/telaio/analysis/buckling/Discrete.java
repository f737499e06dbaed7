package org.telaio.analysis.buckling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.Request;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;

/**
 * The second variation of a system of straight bars that do not bend, in its coordinates, and in
 * numbers or closed forms.
 */
final class Discrete {
  /** A number is a root if the polynomial's terms cancel to this, relatively. */
  private static final double ROOT = 1e-8;

  /** A spring, or a bar that stretches, with its extension for a unit of each coordinate. */
  record Elastic(Text name, Scalar stiffness, Scalar[] extension) {}

  /**
   * A bar that turns, with its rotation for a unit of each coordinate and its ∫N ds under each
   * loading.
   */
  record Turning(Member member, Scalar[] rotation, Scalar constant, Scalar variable) {}

  final Skeleton skeleton;
  final Coordinates coordinates;
  final List<Elastic> elastics = new ArrayList<>();
  final List<Turning> turnings = new ArrayList<>();

  /** The matrix is the first of these plus the factor times the second. */
  final Scalar[][][] parts;

  private final Field field;
  private final int n;
  private final List<Scalar> polynomial;
  private boolean furtherWork;

  private Discrete(Request request, Loads loads, Skeleton skeleton, Coordinates coordinates) {
    this.skeleton = skeleton;
    this.coordinates = coordinates;
    this.field = request.evaluator().field();
    this.n = coordinates.count();
    this.parts = new Scalar[2][n][n];
    Arrays.stream(parts).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, field.zero()));
    List<Loading> loadings = List.of(loads.constant(), loads.variable());
    List<Optional<Response>> statics =
        List.of(
            loads.hasConstant()
                ? Optional.of(request.statics(loads.constant()))
                : Optional.<Response>empty(),
            Optional.of(request.statics(loads.variable())));
    skeleton.ties().forEach(this::addSpring);
    skeleton.frame.members().forEach(member -> addMember(member, statics));
    for (int kind = 0; kind < 2; kind++) {
      Scalar[][] part = parts[kind];
      statics.get(kind).ifPresent(response -> addGuides(response, part));
      loadings
          .get(kind)
          .parts()
          .forEach(own -> own.loads().forEach(load -> addCentral(load, own.factor(), part)));
    }
    this.polynomial = Determinant.of(parts, field);
  }

  static Optional<Discrete> of(Request request, Loads loads) {
    Frame frame = request.frame();
    boolean simple =
        Coordinates.mayDescribe(frame, request.ignored())
            && frame.members().stream()
                .allMatch(
                    member ->
                        member.bend().isEmpty()
                            && Skeleton.stiffness(member, Strain.AXIAL, request.ignored())
                                .filter(request.evaluator()::dependsOnS)
                                .isEmpty())
            && loads.together().parts().stream()
                .flatMap(part -> part.loads().stream())
                .noneMatch(
                    load ->
                        load instanceof Load.Distributed spread && spread.follower()
                            || load instanceof Load.Point point && !point.aim().centre().isEmpty());
    if (!simple) {
      return Optional.empty();
    }
    Skeleton skeleton = new Skeleton(request.evaluator(), request.ignored());
    try {
      return Coordinates.of(skeleton)
          .map(coordinates -> new Discrete(request, loads, skeleton, coordinates))
          .filter(
              system -> system.polynomial.stream().anyMatch(coefficient -> !coefficient.isZero()));
    } catch (Refusal | UndefinedException leftToTheGeneralMethod) {
      return Optional.empty();
    }
  }

  private Scalar[] along(SparseRow row) {
    return coordinates.motions().stream()
        .map(motion -> field.from(row.dot(motion, field.deciding()).simplified()))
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
      add(parts[0], stiffness, extension, extension);
    }
  }

  private void addSpring(Skeleton.Tie tie) {
    String kind =
        tie.guide().isPresent()
            ? "guide"
            : !tie.grounded()
                ? "hinge"
                : tie.rotational() ? "kr" : tie.row().columns()[0] % 3 == 0 ? "kx" : "ky";
    tie.stiffness()
        .ifPresent(
            k ->
                addElastic(
                    Words.text("spring." + kind, tie.node().name()),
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
                    Words.text("spring.bar", member.name()),
                    skeleton.evaluator.scalar(stiffness).over(length),
                    over(along(skeleton.rows().get(3 * member.index())), length)));
    Scalar[] rotation = along(skeleton.unit(skeleton.ends(member)[2]));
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
      IntStream.range(0, 2).forEach(kind -> add(parts[kind], areas.get(kind), rotation, rotation));
      if (!areas.stream().allMatch(Scalar::isZero)) {
        turnings.add(new Turning(member, rotation, areas.get(0), areas.get(1)));
      }
    }
  }

  /** The force across a release works on its gap as the guide turns. */
  private void addGuides(Response response, Scalar[][] part) {
    for (Skeleton.Guide guide :
        skeleton.ties().stream().flatMap(tie -> tie.guide().stream()).toList()) {
      Axis axis = skeleton.axis(guide.member());
      Scalar end = guide.atEnd() ? axis.length() : field.zero();
      Vec force =
          new Vec(
                  response.at(guide.member(), Quantity.N, end),
                  response.at(guide.member(), Quantity.V, end).negate())
              .outOf(axis.tangentAt(end));
      Vec direction = guide.direction().map(field::from);
      Scalar size = force.dot(direction).over(direction.dot(direction));
      Scalar[] gap = along(Skeleton.gap(guide.dofs(), guide.direction().normal()).build());
      Scalar[] turn = along(skeleton.unit(guide.turn()));
      add(part, size, gap, turn);
      add(part, size, turn, gap);
      furtherWork |= !size.isZero() && !vanishes(gap) && !vanishes(turn);
    }
  }

  private void addCentral(Load load, Expr factor, Scalar[][] part) {
    if (load instanceof Load.Nodal force && !force.aim().centre().isEmpty()) {
      Evaluator exact = skeleton.evaluator.deciding();
      Vec spoke =
          exact
              .position(force.node())
              .minus(
                  new Vec(
                      exact.scalar(force.aim().centre().get(0)),
                      exact.scalar(force.aim().centre().get(1))));
      Scalar size =
          new Vec(exact.scalar(force.fx()), exact.scalar(force.fy()))
              .dot(spoke)
              .times(exact.scalar(factor))
              .over(spoke.dot(spoke).pow(2));
      int first = 3 * force.node().index();
      Scalar[] across =
          along(
              new SparseRow.Builder()
                  .add(first, spoke.y().negate())
                  .add(first + 1, spoke.x())
                  .build());
      add(part, field.from(size).negate(), across, across);
      furtherWork = true;
    }
  }

  /** Whether central forces or sliding releases add to the work of the bars' axial forces. */
  boolean hasFurtherWork() {
    return furtherWork;
  }

  /** The coefficients of the determinant, lowest power of the factor first. */
  List<Scalar> polynomial() {
    return polynomial;
  }

  boolean hasRoot(double factor) {
    double[] terms =
        Vectors.of(polynomial.size(), k -> polynomial.get(k).doubleValue() * Math.pow(factor, k));
    return Math.abs(Arrays.stream(terms).sum()) <= ROOT * Vectors.largest(terms);
  }

  /** The formula for a root that has been located. */
  Scalar root(double located) {
    if (!hasRoot(located)) {
      throw Words.onlyNumbers("numbers.buckling");
    }
    return field
        .root(
            factor ->
                IntStream.range(0, polynomial.size())
                    .mapToObj(k -> polynomial.get(k).times(factor.pow(k)))
                    .reduce(field.zero(), Scalar::plus),
            located)
        .simplified();
  }

  /** The displacements in the mode of a simple root, to any scale; for closed forms. */
  Scalar[] mode(Scalar root) {
    List<SparseRow> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      SparseRow.Builder row = new SparseRow.Builder();
      for (int j = 0; j < n; j++) {
        row.add(j, parts[0][i][j].plus(root.times(parts[1][i][j])).simplified());
      }
      rows.add(row.build());
    }
    Elimination elimination = new Elimination(field, rows, n);
    if (elimination.rank() != n - 1) {
      throw Words.onlyNumbers("numbers.mode");
    }
    Scalar[] weights = elimination.nullVector(elimination.freeColumns().nextSetBit(0));
    return IntStream.range(0, skeleton.dofs())
        .mapToObj(
            dof ->
                IntStream.range(0, n)
                    .mapToObj(k -> weights[k].times(coordinates.motions().get(k)[dof]))
                    .reduce(field.zero(), Scalar::plus))
        .toArray(Scalar[]::new);
  }
}
