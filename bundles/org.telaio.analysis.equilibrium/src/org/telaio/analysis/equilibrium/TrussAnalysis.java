package org.telaio.analysis.equilibrium;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.freebody.FreeBodies;
import org.telaio.analysis.query.QuantityTerm;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Member;

/** The forces in the bars of a determinate truss, joint by joint or by Ritter's sections. */
public final class TrussAnalysis implements Analysis {
  private static final List<String> EXAMPLES = List.of("find = [N(AB), N(BC)]");

  @Override
  public Result run(Request request) {
    List<Member> asked = asked(request);
    FreeBodies bodies = truss(request);
    return Result.builder()
        .quantities(bodies.forces())
        .value(
            "idle",
            arguments ->
                request
                    .evaluator()
                    .field()
                    .of(
                        bodies.links().stream()
                            .filter(bar -> bodies.forces().law(bar, Quantity.N).isZero())
                            .count()))
        .worksheet(() -> new TrussWorksheet(request, bodies, asked).build())
        .build();
  }

  @Override
  public OptionalInt unknowns(Request request) {
    try {
      truss(request);
      return OptionalInt.of(0);
    } catch (Refusal unsuited) {
      return OptionalInt.empty();
    }
  }

  private static FreeBodies truss(Request request) {
    FreeBodies bodies = FreeBodies.of(request.evaluator(), request.loading());
    Set<Integer> bars = bodies.links().stream().map(Member::index).collect(Collectors.toSet());
    for (Member member : request.frame().members()) {
      if (!bars.contains(member.index())) {
        boolean loaded =
            request.loading().parts().stream()
                .flatMap(part -> part.loads().stream())
                .anyMatch(
                    load -> load.isForce() && load.onMember().filter(member::equals).isPresent());
        String fault = member.bend().isPresent() ? "curved" : loaded ? "loaded" : "joined";
        throw Preamble.MESSAGES.unsolvable("not-a-truss." + fault, member.source(), member.name());
      }
    }
    return bodies;
  }

  private static List<Member> asked(Request request) {
    List<Member> bars = new ArrayList<>();
    for (Expr query : request.list("find")) {
      QuantityTerm term = QuantityTerm.force(query, request.evaluator(), EXAMPLES);
      if (term.quantity() != Quantity.N) {
        throw Refusal.badInput(
            "wrong-quantity",
            Preamble.MESSAGES.plain("not.a.bar.force", query, EXAMPLES.get(0)),
            query);
      }
      bars.add(term.member(request.frame()));
    }
    return bars.stream().distinct().toList();
  }
}
