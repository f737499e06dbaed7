package org.telaio.dsl.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Value;
import org.telaio.mechanics.member.Dependence;

/** Finds values that are defined by themselves, also by way of a member's length. */
final class Cycles {
  private final Frame frame;
  private final Findings findings;
  private final Set<String> done = new HashSet<>();
  private final List<String> path = new ArrayList<>();
  private final Set<String> onPath = new HashSet<>();

  private Cycles(Frame frame, Findings findings) {
    this.frame = frame;
    this.findings = findings;
  }

  static void check(Frame frame, Findings findings) {
    Cycles cycles = new Cycles(frame, findings);
    frame.values().forEach(value -> cycles.visit(Expr.name(value.name())));
    frame.members().stream().flatMap(Cycles::geometry).forEach(cycles::visit);
  }

  private static Stream<Expr> geometry(Member member) {
    return Stream.concat(
        Stream.of(member.start().x(), member.start().y(), member.end().x(), member.end().y()),
        member.bend().stream().flatMap(bend -> Stream.of(bend.x(), bend.y())));
  }

  private void visit(Expr e) {
    if (e instanceof Expr.Name name) {
      enter(name.name(), e, frame.value(name.name()).map(Value::expression).stream());
    } else if (e instanceof Expr.Call call
        && Set.of("length", "at_x").contains(call.function())
        && call.children().get(0) instanceof Expr.Name member) {
      enter(
          "length(" + member.name() + ")",
          e,
          frame.member(member.name()).stream().flatMap(Cycles::geometry));
    }
    Dependence.operands(e).forEach(this::visit);
  }

  private void enter(String label, Expr use, Stream<Expr> definition) {
    if (onPath.contains(label)) {
      List<String> loop = path.subList(path.indexOf(label), path.size());
      String chain =
          String.join(" → ", loop.subList(0, Math.min(loop.size(), 8)))
              + (loop.size() > 8 ? " → ... → " : " → ")
              + label;
      findings.add(
          Refusal.badInput(
              "cyclic-value",
              label
                  + " is defined in terms of itself: "
                  + chain
                  + ". Give one of them a value of its own.",
              use));
    } else if (done.add(label)) {
      onPath.add(label);
      path.add(label);
      definition.toList().forEach(this::visit);
      onPath.remove(path.remove(path.size() - 1));
    }
  }
}
