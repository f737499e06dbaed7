package org.telaio.analysis.energy.ritz;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Messages;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;

/** How the members of a line are joined to one of its nodes, as they turn. */
final class LineJoint {
  private static final Messages WORDS = Formulas.wording(LineJoint.class);

  /** A rotational spring, with the rotation that deforms it. */
  record Coil(Gauge turn, Scalar stiffness) {}

  final Node node;

  /** Whether the slope may jump here. */
  final boolean kinks;

  /** The end of a member that turns with the node. */
  final Optional<StraightLine.Spot> rigid;

  /** The node's rotation, where only springs tie it to the beam. */
  final Optional<Trial.Apart> own;

  /** Empty where the node does not turn with the beam at all. */
  final Optional<Gauge> rotation;

  /** The springs between parts that move, and those between a member and its clamp. */
  final List<Coil> between = new ArrayList<>();

  final List<Coil> toClamp = new ArrayList<>();

  LineJoint(StraightLine line, Node node) {
    this.node = node;
    Evaluator evaluator = line.evaluator;
    Frame frame = evaluator.frame();
    Scalar minus = evaluator.field().of(-1);
    List<Hinge> hinges =
        frame.joints().hinges().stream().filter(hinge -> hinge.node().equals(node)).toList();
    List<Release> releases =
        frame.joints().releases().stream().filter(release -> release.node().equals(node)).toList();
    for (Release release : releases) {
      if (release.kind() != Release.Kind.MOMENT) {
        throw WORDS.unsolvable("line-not-smooth.release", release.source(), node.name());
      }
    }
    List<StraightLine.Spot> sides = line.sides(node);
    List<StraightLine.Spot> joined = new ArrayList<>();
    List<Coil> sprung = new ArrayList<>();
    for (StraightLine.Spot side : sides) {
      Member member = side.segment().member();
      Optional<Scalar> stiffness =
          releases.stream()
              .filter(release -> release.member().index() == member.index())
              .map(release -> evaluator.scalar(release.stiffness()))
              .findFirst();
      if (stiffness.isEmpty() && hinges.isEmpty() && !member.bar()) {
        joined.add(side);
      }
      stiffness
          .filter(k -> !k.isZero())
          .ifPresent(k -> sprung.add(new Coil(slope(frame, side, sides), k)));
    }
    boolean clamped =
        frame.supportAt(node).filter(support -> support.kind().holdsRotation()).isPresent();
    this.kinks = sides.size() == 2 && joined.size() < 2;
    this.rigid = joined.stream().findFirst();
    this.own =
        rigid.isEmpty() && !clamped && !sprung.isEmpty()
            ? Optional.of(new Trial.Apart(Formulas.symbol(frame, "theta_" + node.name())))
            : Optional.empty();
    this.rotation =
        rigid
            .map(side -> kinks ? slope(frame, side, sides) : Gauge.at(1, side))
            .or(() -> own.map(turn -> Gauge.of(turn, evaluator.field())));
    for (Coil coil : sprung) {
      rotation.ifPresentOrElse(
          turn -> between.add(new Coil(coil.turn.plus(minus, turn), coil.stiffness)),
          () -> toClamp.add(coil));
    }
    hinges.stream()
        .flatMap(hinge -> hinge.stiffness().stream())
        .map(evaluator::scalar)
        .filter(k -> !k.isZero())
        .forEach(
            k ->
                between.add(
                    new Coil(
                        slope(frame, sides.get(1), sides)
                            .plus(minus, slope(frame, sides.get(0), sides)),
                        k)));
  }

  /** Inside the line a position does not tell the two slopes apart, so each is named. */
  private Gauge slope(Frame frame, StraightLine.Spot side, List<StraightLine.Spot> sides) {
    Gauge slope = Gauge.at(1, side);
    return sides.size() == 1
        ? slope
        : new Gauge(
            Formulas.symbol(frame, "theta_" + node.name() + "," + side.segment().member().name()),
            slope.reading());
  }
}
