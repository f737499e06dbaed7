package org.telaio.analysis.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.UndefinedException;
import org.telaio.algebra.eigen.PencilDeterminant;
import org.telaio.algebra.eigen.PencilRoots;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.linear.DoubleVectors;
import org.telaio.analysis.Request;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.joint.Framework;

/**
 * A few masses on light members, by the flexibility method, in numbers or closed forms. A mass may
 * also be a straight rigid member.
 */
final class LumpedSystem {
  static final int MOST_COORDINATES = 4;
  private static final int MOST_MEMBERS = 60;

  /** A number is a root if the polynomial's terms cancel to this, relatively. */
  private static final double ROOT = 1e-8;

  /** A displacement of a node that serves as a coordinate. */
  record Freedom(Node node, Quantity quantity) {
    static Freedom of(Frame frame, int dof) {
      return new Freedom(
          frame.nodes().get(dof / 3), List.of(Quantity.UX, Quantity.UY, Quantity.RZ).get(dof % 3));
    }

    Scalar in(Response response) {
      return response.at(node, quantity);
    }

    Loading unitLoad() {
      Function<Quantity, Expr> size = own -> Expr.of(own == quantity ? 1 : 0);
      Load load =
          new Load.Nodal(
              node,
              size.apply(Quantity.UX),
              size.apply(Quantity.UY),
              size.apply(Quantity.RZ),
              Load.Aim.FIXED,
              Source.NONE);
      return new Loading("", List.of(new Loading.Part("", Expr.of(1), List.of(load))));
    }
  }

  /** An entry of the mass matrix of all the displacements. */
  private record Inertia(int one, int other, Scalar value) {}

  final List<Freedom> freedoms;
  final Scalar[][] flexibility;
  final Scalar[][] mass;

  /** The coefficients of det(I − ω²·F·M), lowest power of ω² first. */
  final List<Scalar> polynomial;

  private final Field field;
  private final int n;
  private final int dofs;
  private final List<Inertia> inertias = new ArrayList<>();
  private final List<Scalar[]> motions;
  private final List<Response> unitResponses;

  /** I and −F·M. */
  private final Scalar[][][] parts;

  private LumpedSystem(Request request, Masses masses, Framework framework) {
    MassMotions free = new MassMotions(framework, masses);
    List<Integer> coordinates = free.coordinates();
    this.field = request.evaluator().field();
    this.n = coordinates.size();
    this.dofs = framework.joints().dofs();
    this.freedoms = coordinates.stream().map(dof -> Freedom.of(request.frame(), dof)).toList();
    this.motions = free.unitMotions(coordinates);
    this.unitResponses = freedoms.stream().map(own -> request.statics(own.unitLoad())).toList();
    masses.atNodes.forEach((dof, value) -> inertias.add(new Inertia(dof, dof, value)));
    masses.members.forEach(
        member -> addRigid(framework, member, masses.perLength(member).orElseThrow()));
    this.flexibility = matrix(i -> vector(j -> freedoms.get(i).in(unitResponses.get(j))));
    this.mass = matrix(i -> vector(j -> inertia(motions.get(i), motions.get(j))));
    this.parts =
        new Scalar[][][] {
          matrix(i -> vector(j -> field.of(i == j ? 1 : 0))),
          matrix(i -> vector(j -> dot(flexibility[i], mass[j]).negate()))
        };
    this.polynomial = PencilDeterminant.of(parts, field);
  }

  /** None if the structure is not of this kind. */
  static Optional<LumpedSystem> of(Request request, Vibration numbers) {
    if (numbers.count > MOST_COORDINATES
        || request.frame().members().size() > MOST_MEMBERS
        || numbers.structure.loads.hasConstant()) {
      return Optional.empty();
    }
    Masses masses = new Masses(request.evaluator());
    Framework framework = new Framework(request.evaluator(), request.ignored());
    if (!masses.members.stream().allMatch(member -> followsItsNodes(framework, member))
        || new MassMotions(framework, masses).count() != numbers.count) {
      return Optional.empty();
    }
    try {
      return Optional.of(new LumpedSystem(request, masses, framework));
    } catch (Refusal | UndefinedException leftToTheGeneralMethod) {
      return Optional.empty();
    }
  }

  private static boolean followsItsNodes(Framework framework, Member member) {
    int[] ends = framework.joints().ends(member);
    return member.bend().isEmpty()
        && ends[0] == 3 * member.start().index()
        && ends[3] == 3 * member.end().index();
  }

  /** Its points move linearly between its ends. */
  private void addRigid(Framework framework, Member member, Expr perLength) {
    Piecewise density = framework.evaluator.function(perLength, member);
    Scalar length = density.length();
    Piecewise rising = Piecewise.polynomial(length, field.zero(), field.one().over(length));
    List<Piecewise> weights = List.of(rising.negate().plus(field.one()), rising);
    int[] ends = framework.joints().ends(member);
    for (int a = 0; a < 2; a++) {
      for (int b = 0; b < 2; b++) {
        Scalar value = density.times(weights.get(a)).times(weights.get(b)).integral().beyond();
        inertias.add(new Inertia(ends[3 * a], ends[3 * b], value));
        inertias.add(new Inertia(ends[3 * a + 1], ends[3 * b + 1], value));
      }
    }
  }

  private Scalar inertia(Scalar[] one, Scalar[] other) {
    return inertias.stream()
        .map(own -> own.value.times(one[own.one]).times(other[own.other]))
        .reduce(field.zero(), Scalar::plus)
        .simplified();
  }

  Scalar[] vector(IntFunction<Scalar> entry) {
    return IntStream.range(0, n).mapToObj(i -> entry.apply(i).simplified()).toArray(Scalar[]::new);
  }

  private Scalar[][] matrix(IntFunction<Scalar[]> row) {
    return IntStream.range(0, n).mapToObj(row).toArray(Scalar[][]::new);
  }

  Scalar dot(Scalar[] one, Scalar[] other) {
    return IntStream.range(0, n)
        .mapToObj(i -> one[i].times(other[i]))
        .reduce(field.zero(), Scalar::plus)
        .simplified();
  }

  Scalar[] times(Scalar[][] matrix, Scalar[] vector) {
    return vector(i -> dot(matrix[i], vector));
  }

  boolean hasRoot(double square) {
    double[] terms =
        DoubleVectors.of(n + 1, k -> polynomial.get(k).doubleValue() * Math.pow(square, k));
    return Math.abs(Arrays.stream(terms).sum()) <= ROOT * DoubleVectors.largest(terms);
  }

  /** The formula for a value of ω² that has been located. */
  Scalar root(double located) {
    if (!hasRoot(located)) {
      throw ModalWords.onlyNumbers("numbers");
    }
    return PencilRoots.root(polynomial, located, field);
  }

  /** The coordinates in the mode of a simple root, to any scale; for closed forms. */
  Scalar[] amplitudes(Scalar root) {
    Scalar[] amplitudes =
        PencilRoots.vector(parts, root).orElseThrow(() -> ModalWords.onlyNumbers("numbers.mode"));
    return vector(i -> amplitudes[i]);
  }

  /** The deflection under the inertia forces of a mode, which is that mode to some scale. */
  InertiaDeflection deflection(Scalar[] amplitudes) {
    return new InertiaDeflection(unitResponses, List.of(times(mass, amplitudes)));
  }

  /** The effective mass along x (0) or y (1), over the whole mass. */
  Scalar share(Scalar[] amplitudes, int axis) {
    Scalar[] shift =
        IntStream.range(0, dofs)
            .mapToObj(dof -> field.of(dof % 3 == axis ? 1 : 0))
            .toArray(Scalar[]::new);
    Scalar participation = dot(amplitudes, vector(i -> inertia(motions.get(i), shift)));
    return participation
        .pow(2)
        .over(dot(amplitudes, times(mass, amplitudes)).times(inertia(shift, shift)))
        .simplified();
  }
}
