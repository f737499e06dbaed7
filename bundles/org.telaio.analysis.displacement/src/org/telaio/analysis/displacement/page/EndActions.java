package org.telaio.analysis.displacement.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.Magnitude;
import org.telaio.analysis.Text;
import org.telaio.analysis.displacement.solution.JointMotion;
import org.telaio.analysis.displacement.solution.SparseVectors;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.system.Freedoms;

/**
 * Finds the {@link EndAction}s that are not zero throughout. A joint that only turns is balanced by
 * the moments that meet there. Any other unknown is balanced by virtual work, in which an end
 * moment works on the turn of its end against the chord.
 */
final class EndActions {
  private final FrameStages stages;
  private final Freedoms freedoms;
  private final Field field;
  private final MethodLetters letters;
  private final List<EndAction> found = new ArrayList<>();

  private EndActions(FrameStages stages) {
    this.stages = stages;
    this.freedoms = stages.method().freedoms();
    this.field = stages.evaluator().field();
    this.letters = new MethodLetters(stages.evaluator().frame());
  }

  static List<EndAction> of(FrameStages stages) {
    EndActions actions = new EndActions(stages);
    List<Member> members = stages.evaluator().frame().members();
    for (Member member : members) {
      actions.moment(member, member.start());
      actions.moment(member, member.end());
    }
    members.forEach(actions::chordForce);
    actions.springs();
    return actions.found;
  }

  private List<Scalar> perUnknown(IntFunction<Scalar> value) {
    return IntStream.range(0, stages.count()).mapToObj(value).map(Scalar::simplified).toList();
  }

  /** In each stage and then in the solution; none if rigid parts leave it open. */
  private List<Scalar> read(Function<Response, Scalar> reading) {
    try {
      return Stream.concat(
              IntStream.rangeClosed(0, stages.count()).mapToObj(stages::response),
              Stream.of(stages.method().response()))
          .map(reading)
          .map(Scalar::simplified)
          .toList();
    } catch (Refusal open) {
      return List.of();
    }
  }

  private boolean varies(List<Scalar> readings) {
    return readings.stream().skip(1).limit(stages.count()).anyMatch(value -> !value.isZero());
  }

  private void add(
      Expr name,
      Node node,
      Optional<Member> member,
      Magnitude magnitude,
      List<Scalar> readings,
      List<Scalar> weights,
      Text meaning) {
    int last = readings.size() - 1;
    found.add(
        new EndAction(
            name,
            node,
            member,
            magnitude,
            readings.subList(0, last),
            readings.get(last),
            weights,
            meaning));
  }

  private void moment(Member member, Node node) {
    boolean atStart = node.index() == member.start().index();
    int dof = freedoms.dofs(member)[atStart ? 2 : 5];
    List<Scalar> readings = read(response -> stages.endMoment(response, member, node));
    List<Scalar> weights =
        perUnknown(
            j -> {
              if (stages.isPlainRotation(j) || !varies(readings)) {
                return field.of(stages.isPlainRotation(j) && stages.dof(j) == dof ? 1 : 0);
              }
              FrameStages.EndMotion motion = stages.motion(member, j + 1);
              return (atStart ? motion.startTurn() : motion.endTurn())
                  .minus(motion.across().over(stages.span(member)));
            });
    boolean idle =
        freedoms.isRigid(Element.FORCES * member.index() + 2)
            && weights.stream().allMatch(Scalar::isZero);
    if (!idle && !readings.stream().allMatch(Scalar::isZero)) {
      Expr name = letters.moment(letters.end(member, node));
      add(name, node, Optional.of(member), Magnitude.MOMENT, readings, weights, Text.EMPTY);
    }
  }

  private void chordForce(Member member) {
    if (freedoms.isRigid(Element.FORCES * member.index())) {
      return;
    }
    boolean straight = member.bend().isEmpty();
    Vec chord =
        stages
            .heading(member)
            .map(field::from)
            .into(stages.evaluator().axis(member).tangentAt(field.zero()));
    List<Scalar> readings =
        read(
            response ->
                new Vec(
                        response.at(member, Quantity.N, field.zero()),
                        response.at(member, Quantity.V, field.zero()).negate())
                    .dot(chord));
    if (varies(readings)) {
      String ends = letters.end(member, member.start());
      Expr name = straight ? letters.of(ends, "N") : letters.of(ends, "H", "Q", "X");
      add(
          name,
          member.start(),
          Optional.of(member),
          Magnitude.FORCE,
          readings,
          perUnknown(
              j ->
                  stages.isPlainRotation(j)
                      ? field.zero()
                      : stages.motion(member, j + 1).stretch()),
          straight
              ? Text.EMPTY
              : MethodPage.text("action.chord", name, member.name(), member.start().name()));
    }
  }

  private Node nodeOf(int link) {
    return freedoms.place(freedoms.rows().get(link).columns()[0]).node();
  }

  private void springs() {
    List<Integer> links = freedoms.links().filter(row -> !freedoms.isRigid(row)).boxed().toList();
    for (int link : links) {
      List<Integer> fellows = links.stream().filter(row -> nodeOf(row) == nodeOf(link)).toList();
      String number = fellows.size() > 1 ? "," + (fellows.indexOf(link) + 1) : "";
      spring(link, letters.of(nodeOf(link).name() + number, "S", "F", "X"));
    }
  }

  private void spring(int link, Expr name) {
    SparseRow row = freedoms.rows().get(link);
    boolean turns = freedoms.place(row.columns()[0]).component() == 2;
    // A guide's row is as long as the member's chord.
    Scalar gauge =
        turns || row.size() == 1
            ? field.one()
            : field.from(
                Stream.of(row.values())
                    .map(value -> value.pow(2))
                    .reduce(Scalar::plus)
                    .orElseThrow()
                    .over(2)
                    .sqrt());
    SparseRow stretch = SparseVectors.map(row, value -> field.from(value).over(gauge).simplified());
    List<Scalar> readings =
        Stream.concat(
                IntStream.rangeClosed(0, stages.count()).mapToObj(stages::stage),
                Stream.of(stages.method().solution()))
            .map(stage -> stage.forces()[link].times(gauge).simplified())
            .toList();
    if (!readings.stream().allMatch(Scalar::isZero)) {
      Expr written =
          MethodPage.combination(stretch, dof -> JointMotion.of(freedoms.place(dof)).query());
      add(
          name,
          nodeOf(link),
          Optional.empty(),
          turns ? Magnitude.MOMENT : Magnitude.FORCE,
          readings,
          perUnknown(j -> stretch.dot(stages.stage(j + 1).displacements(), field)),
          MethodPage.text(
              turns ? "action.coil" : "action.spring", name, nodeOf(link).name(), written));
    }
  }
}
