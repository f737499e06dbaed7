package org.telaio.analysis.freebody;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.worksheet.Abscissa;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;

/** What lies on one side of a cut through a member, as far as the forces that are known. */
final class CutSide {
  private final Blackboard board;
  private final Evaluator evaluator;
  private final Member member;
  private final Abscissa abscissa;
  private final boolean before;
  private final Isolation body;

  /** The side is that of the member's start if it is before the cut. */
  CutSide(Blackboard board, Member member, boolean before, Set<List<Integer>> closedJoints) {
    this.board = board;
    this.evaluator = board.evaluator;
    this.member = member;
    this.abscissa = new Abscissa(evaluator, member);
    this.before = before;
    Assemblage assemblage = board.assemblage;
    int first = assemblage.piece(member, before ? member.start() : member.end());
    int beyond = assemblage.piece(member, before ? member.end() : member.start());
    BitSet pieces = new BitSet();
    pieces.set(first);
    for (Deque<Integer> next = new ArrayDeque<>(List.of(first)); !next.isEmpty(); ) {
      int piece = next.pop();
      Stream.concat(
              assemblage.weldedTo(piece).stream(),
              closedJoints.stream().filter(joint -> joint.contains(piece)).flatMap(List::stream))
          .filter(other -> other != beyond && !pieces.get(other))
          .forEach(
              other -> {
                pieces.set(other);
                next.push(other);
              });
    }
    this.body = Isolation.of(pieces, assemblage, false);
  }

  private List<Interaction> holds() {
    return body.crossing().stream().filter(each -> !board.frame.value(each).isZero()).toList();
  }

  /** Where a load is for a cut at a place: wholly on this side (1), off it (−1), or cut too (0). */
  private int share(GivenForce load, Scalar cut) {
    if (!load.isOn(member)) {
      return body.pieces().get(board.frame.pieceOf(load)) ? 1 : -1;
    }
    List<Scalar> range = load.range(evaluator);
    int passed =
        range.get(1).doubleValue() < cut.doubleValue()
            ? 1
            : range.get(0).doubleValue() > cut.doubleValue() ? -1 : 0;
    return before ? passed : -passed;
  }

  /** How many forces act on it. */
  long burden(Scalar cut) {
    return holds().size() + board.loads.stream().filter(load -> share(load, cut) >= 0).count();
  }

  /** An action as the sum of what each force on this side adds, if each has a formula. */
  Optional<Expr> sum(Quantity action, Scalar cut) {
    Field field = evaluator.field();
    Summands terms = new Summands();
    List<Map.Entry<Summands.Signed, Wrench>> units = new ArrayList<>();
    for (Interaction known : holds()) {
      units.add(
          Map.entry(
              Summands.Signed.of(board.glossary.symbol(known)),
              body.facing(known, known.unit(field))));
    }
    Vec x = Wrench.unitX(field);
    for (GivenForce load : board.loads.stream().filter(each -> share(each, cut) > 0).toList()) {
      Wrench known = load.wrench();
      Stream.of(x, x.normal())
          .forEach(
              axis ->
                  units.add(
                      Map.entry(
                          Summands.Signed.of(known.force().dot(axis)),
                          Wrench.ofForce(known.at(), axis))));
      units.add(
          Map.entry(Summands.Signed.of(known.couple()), Wrench.ofCouple(known.at(), field.one())));
    }
    units.removeIf(unit -> Terms.isZero(unit.getKey().size()));
    for (Map.Entry<Summands.Signed, Wrench> unit : units) {
      Wrench onStart = before ? unit.getValue() : unit.getValue().negate();
      Optional<Summands.Signed> arm =
          signed(board.frame.state(member, onStart, List.of()).law(action), cut);
      if (arm.isEmpty()) {
        return Optional.empty();
      }
      terms.add(unit.getKey(), arm.get());
    }
    for (GivenForce load : board.loads.stream().filter(each -> share(each, cut) == 0).toList()) {
      if (member.bend().isEmpty()
          && load.load().intensities().stream().noneMatch(evaluator::dependsOnS)) {
        terms.add(uniformShare(load, action));
        continue;
      }
      // What lies beyond the cut is what lies before it, less the whole load.
      Wrench whole = load.wrench().times(field.of(before ? 0 : -1));
      Optional<Summands.Signed> part =
          signed(board.frame.state(member, whole, List.of(load)).law(action), cut);
      if (part.isEmpty()) {
        return Optional.empty();
      }
      terms.add(part.get());
    }
    return Optional.of(terms.sum());
  }

  /** As q(s − a) and q(s − a)²/2, which numbers would multiply out. */
  private Summands.Signed uniformShare(GivenForce load, Quantity action) {
    List<Scalar> range = load.range(evaluator);
    Vec intensity =
        load.wrench()
            .force()
            .into(abscissa.axis().tangentAt(range.get(0)))
            .over(range.get(1).minus(range.get(0)));
    Expr covered =
        before
            ? Terms.sum(List.of(abscissa.variable(), Terms.negate(range.get(0).toExpr())))
            : Terms.sum(List.of(range.get(1).toExpr(), Terms.negate(abscissa.variable())));
    Summands.Signed size =
        Summands.Signed.of(
            action == Quantity.M
                ? intensity.y()
                : (action == Quantity.V ? intensity.y() : intensity.x().negate())
                    .times(before ? 1 : -1));
    Expr share = Terms.scaled(size.size(), action == Quantity.M ? covered.pow(2) : covered);
    return new Summands.Signed(
        size.negative(),
        action == Quantity.M && !Terms.isZero(share) ? share.over(Expr.of(2)) : share);
  }

  private Optional<Summands.Signed> signed(Piecewise law, Scalar cut) {
    double place = cut.doubleValue();
    boolean negative =
        law.stretches().stream()
            .filter(each -> each.to().doubleValue() > place)
            .limit(1)
            .anyMatch(each -> each.sample(place) < 0);
    return formula(abscissa, negative ? law.negate() : law, cut)
        .map(Summands.Signed::of)
        .map(size -> negative ? size.negate() : size);
  }

  /** That which holds at a place inside a stretch. */
  static Optional<Expr> formula(Abscissa abscissa, Piecewise law, Scalar place) {
    return abscissa.segments(law).stream()
        .filter(segment -> segment.to().doubleValue() > place.doubleValue())
        .findFirst()
        .flatMap(Abscissa.Segment::formula);
  }

  /** With N, V and M in their positive senses on the cut face. */
  Step.Figure figure(Scalar cut, Text caption, Set<Quantity> shown) {
    Field field = evaluator.field();
    Axis axis = abscissa.axis();
    BodyPicture picture = new BodyPicture(board);
    picture.portion(member, before ? field.zero() : cut, before ? cut : axis.extent());
    picture.of(body, holds()::contains);
    Vec at = axis.pointAt(cut);
    Vec outwards = axis.tangentAt(cut).times(field.of(before ? 1 : -1));
    for (Quantity action : shown) {
      picture.arrow(
          face(action, at, outwards, before),
          outwards,
          Text.of(Expr.name(board.glossary.letter(action))),
          Overlay.Cause.INTERNAL);
    }
    if (abscissa.kind() == Abscissa.Kind.LINE) {
      Expr length =
          before ? abscissa.variable() : axis.extent().toExpr().minus(abscissa.variable());
      picture.mark(
          new Overlay.Distance(
              before ? evaluator.position(member.start()) : at,
              before ? at : evaluator.position(member.end()),
              Text.of(length)));
    }
    return picture.figure(caption);
  }

  /** A positive unit of an action, on a face that looks towards the member's end or its start. */
  static Wrench face(Quantity action, Vec at, Vec outwards, boolean forwards) {
    return switch (action) {
      case N -> Wrench.ofForce(at, outwards);
      case V -> Wrench.ofForce(at, outwards.normal()).negate();
      default -> Wrench.ofCouple(at, at.x().field().of(forwards ? 1 : -1));
    };
  }
}
