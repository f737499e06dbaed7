package org.telaio.analysis.displacement.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Stretch;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.member.MemberLoads;

/**
 * A locked member's end moments, cause by cause, from the standard table. The formulas look along
 * the member from i to j, with a positive load pressing down and a positive couple anticlockwise.
 */
final class FixedEndMoments {
  /**
   * One cause.
   *
   * @param key of its description, which takes the data
   */
  record Cause(String key, List<TableFormula> data, TableFormula atNear, TableFormula atFar) {}

  private final HeldMember held;
  private final Member member;
  private final FrameStages stages;
  private final Evaluator evaluator;
  private final MethodLetters letters;
  private final TableFormula length;
  private final TableFormula stiffness;
  private final TableFormula zero;
  private final List<Cause> causes = new ArrayList<>();

  /** The member is one of the table's. A load that the table lacks gives no cause. */
  static List<Cause> of(HeldMember held, FrameStages stages, Loading loading) {
    FixedEndMoments moments = new FixedEndMoments(held, stages);
    for (Loading.Part part : loading.parts()) {
      for (Load load : part.loads()) {
        if (load instanceof Load.OnMember own && own.member().equals(held.member())) {
          moments.load(own, moments.evaluator.scalar(part.factor()));
        }
      }
    }
    moments.freeEnd();
    moments.imposedMotion();
    return moments.causes;
  }

  private FixedEndMoments(HeldMember held, FrameStages stages) {
    this.held = held;
    this.member = held.member();
    this.stages = stages;
    this.evaluator = stages.evaluator();
    this.letters = new MethodLetters(evaluator.frame());
    this.length = new TableFormula(letters.length(), stages.span(member));
    this.stiffness = new TableFormula(letters.bendingStiffness(), held.bendingStiffness(evaluator));
    this.zero = TableFormula.zero(evaluator.field());
  }

  /** Of what changes sign when the member is seen from its other end. */
  private Scalar seenFromNear(Scalar value) {
    return held.isReversed() ? value.negate() : value;
  }

  /** The datum is shown by its size, and the formulas take its sign. */
  private void add(
      String key,
      Expr letter,
      Scalar value,
      Function<TableFormula, List<TableFormula>> moments,
      TableFormula... more) {
    if (value.isZero()) {
      return;
    }
    boolean negative = value.signum() < 0;
    TableFormula datum = new TableFormula(letter, negative ? value.negate() : value);
    List<TableFormula> both =
        moments.apply(datum).stream().map(each -> negative ? each.negate() : each).toList();
    if (both.stream().anyMatch(each -> !each.value().isZero())) {
      causes.add(
          new Cause(
              key,
              Stream.concat(Stream.of(datum), Stream.of(more)).toList(),
              both.get(0),
              both.get(1)));
    }
  }

  /** Two fractions for each of a locked, a pinned and a sliding end j, times the same factors. */
  private List<TableFormula> pick(int[][] fractions, TableFormula... factors) {
    int[] own = fractions[held.ends().ordinal()];
    return List.of(
        TableFormula.of(own[0], own[1], factors), TableFormula.of(own[2], own[3], factors));
  }

  private void load(Load.OnMember load, Scalar factor) {
    if (load instanceof Load.Point point) {
      concentrated(point, factor);
    } else if (load instanceof Load.Distributed spread && spread.part().isEmpty()) {
      List<Stretch> law =
          MemberLoads.of(load, evaluator).moment().derivative().derivative().stretches();
      if (law.size() == 1 && law.get(0).isLinear()) {
        Scalar first = seenFromNear(law.get(0).first().times(factor).negate());
        Scalar last = seenFromNear(law.get(0).last().times(factor).negate());
        distributed(held.isReversed() ? last : first, held.isReversed() ? first : last);
      }
    } else if (load instanceof Load.Temperature || load instanceof Load.Misfit) {
      int[][] table = {{1, 1, -1, 1}, {3, 2, 0, 1}, {1, 1, -1, 1}};
      MemberLoads.of(load, evaluator)
          .imposedTurn()
          .derivative()
          .asConstant()
          .ifPresent(
              curvature ->
                  add(
                      load instanceof Load.Misfit ? "misfit" : "heat",
                      letters.of("", "kappa", "chi", "rho"),
                      seenFromNear(curvature.times(factor)),
                      kappa -> pick(table, stiffness, kappa)));
    }
  }

  private void distributed(Scalar atNear, Scalar atFar) {
    Expr letter = letters.of("", "w", "p", "g");
    if (atNear.minus(atFar).isZero()) {
      int[][] uniform = {{1, 12, -1, 12}, {1, 8, 0, 1}, {1, 3, 1, 6}};
      add("uniform", letter, atNear, w -> pick(uniform, w, length.squared()));
      return;
    }
    int[][] falling = {{1, 20, -1, 30}, {1, 15, 0, 1}, {1, 8, 1, 24}};
    int[][] rising = {{1, 30, -1, 20}, {7, 120, 0, 1}, {5, 24, 1, 8}};
    add("falling", letter, atNear, w -> pick(falling, w, length.squared()));
    add("rising", letter, atFar, w -> pick(rising, w, length.squared()));
  }

  private Expr forceLetter() {
    return letters.of("", "P", "Q", "W");
  }

  private Expr coupleLetter() {
    return letters.of("", "m", "Gamma", "Omega");
  }

  private void concentrated(Load.Point load, Scalar factor) {
    Scalar place = evaluator.scalar(load.position());
    Scalar fromNear = held.isReversed() ? length.value().minus(place) : place;
    TableFormula a = new TableFormula(letters.of("", "a", "c", "r"), fromNear);
    TableFormula b =
        new TableFormula(letters.of("", "b", "d", "t"), length.value().minus(fromNear));
    // A load at the very end is one on the joint.
    if (a.value().isZero() || b.value().isZero()) {
      return;
    }
    Vec heading = stages.heading(member).map(evaluator.field()::from);
    Scalar force = seenFromNear(MemberLoads.force(load, evaluator).cross(heading).times(factor));
    if (a.value().minus(b.value()).isZero()) {
      int[][] middle = {{1, 8, -1, 8}, {3, 16, 0, 1}, {3, 8, 1, 8}};
      add("middle", forceLetter(), force, p -> pick(middle, p, length));
    } else {
      add("force", forceLetter(), force, p -> ofForce(p, a, b), a, b);
    }
    Scalar couple = evaluator.scalar(load.couple()).times(factor);
    add("couple", coupleLetter(), couple, m -> ofCouple(m, a, b), a, b);
  }

  private List<TableFormula> ofForce(TableFormula p, TableFormula a, TableFormula b) {
    return switch (held.ends()) {
      case LOCKED ->
          List.of(
              TableFormula.of(1, 1, p, a, b.squared()).over(length.squared()),
              TableFormula.of(-1, 1, p, a.squared(), b).over(length.squared()));
      case PINNED ->
          List.of(TableFormula.of(1, 2, p, a, b, length.plus(b)).over(length.squared()), zero);
      default ->
          List.of(
              TableFormula.of(1, 2, p, a, length.plus(b)).over(length),
              TableFormula.of(1, 2, p, a.squared()).over(length));
    };
  }

  private List<TableFormula> ofCouple(TableFormula m, TableFormula a, TableFormula b) {
    TableFormula square = length.squared();
    return switch (held.ends()) {
      case LOCKED ->
          List.of(
              TableFormula.of(1, 1, m, b, TableFormula.of(2, 1, a).plus(b.negate())).over(square),
              TableFormula.of(1, 1, m, a, TableFormula.of(2, 1, b).plus(a.negate())).over(square));
      case PINNED ->
          List.of(
              TableFormula.of(1, 2, m, square.plus(TableFormula.of(-3, 1, b.squared())))
                  .over(square),
              zero);
      default ->
          List.of(
              TableFormula.of(-1, 1, m, b).over(length), TableFormula.of(-1, 1, m, a).over(length));
    };
  }

  /** What the loads beyond a pinned or sliding end pass to it. */
  private void freeEnd() {
    Response locked = stages.response(0);
    if (held.ends() == HeldMember.Ends.PINNED) {
      add(
          "end.couple",
          coupleLetter(),
          stages.endMoment(locked, member, held.far()),
          m -> List.of(TableFormula.of(1, 2, m), m));
    } else if (held.ends() == HeldMember.Ends.SLIDING) {
      Scalar place = held.isReversed() ? zero.value() : evaluator.axis(member).length();
      add(
          "end.force",
          forceLetter(),
          locked.at(member, Quantity.V, place),
          p -> Collections.nCopies(2, TableFormula.of(1, 2, p, length)));
    }
  }

  /** Settlements, and the imposed elongations of inextensible members, move locked ends. */
  private void imposedMotion() {
    FrameStages.EndMotion motion = stages.motion(member, 0);
    for (HeldMember.Bending cause : HeldMember.Bending.values()) {
      TableFormula size = new TableFormula(letter(cause, letters), held.size(cause, motion));
      TableFormula divisor = cause == HeldMember.Bending.SHIFT ? length.squared() : length;
      List<TableFormula> both =
          Stream.of(true, false)
              .map(near -> TableFormula.of(held.coefficient(cause, near), 1, stiffness, size))
              .map(moment -> moment.over(divisor))
              .toList();
      if (!both.get(0).value().isZero()) {
        causes.add(new Cause("imposed", List.of(size), both.get(0), both.get(1)));
      }
    }
  }

  static Expr letter(HeldMember.Bending cause, MethodLetters letters) {
    return switch (cause) {
      case NEAR_TURN -> letters.rotation("i");
      case FAR_TURN -> letters.rotation("j");
      case SHIFT -> letters.shift("ij");
    };
  }
}
