package org.telaio.analysis.engine;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Extreme;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Arguments;
import org.telaio.analysis.LawValue;
import org.telaio.analysis.Result;
import org.telaio.analysis.query.Readings;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.member.Dependence;

/**
 * The one way that a query takes: quantities, extremes and named results, of linear statics or of
 * what stands before a dot. The evaluator does its arithmetic, and the session its solving.
 */
final class Queries implements Evaluator.Oracle {
  private final Session session;
  private final Evaluator evaluator;
  private final Frame frame;
  private final Optional<Owner> owner;

  /** A result, and the task whose plug-in answers for it; a load case has none. */
  private record Owner(Result result, Optional<Study.Task> task) {}

  Queries(Session session) {
    this(session, Optional.empty());
  }

  private Queries(Session session, Optional<Owner> owner) {
    this.session = session;
    this.evaluator = session.evaluator();
    this.frame = evaluator.frame();
    this.owner = owner;
  }

  /** The query as a law along the member if one is given, and else as a number. */
  Answer answer(Expr asked, Optional<Member> member) {
    Expr query = spelledOut(asked);
    return member
        .<Answer>map(
            along -> new Answer.Law(evaluator.axis(along), evaluator.function(query, along, this)))
        .orElseGet(() -> new Answer.Single(evaluator.scalar(query, this)));
  }

  Answer answer(Expr query) {
    return answer(query, lawMember(query));
  }

  private static String nameOf(Expr item) {
    return item instanceof Expr.Call call
        ? call.function()
        : item instanceof Expr.Name name ? name.name() : "";
  }

  private <T> T ask(Supplier<T> question) {
    return owner
        .flatMap(Owner::task)
        .map(task -> session.guarded(task, question::get))
        .orElseGet(question);
  }

  private Queries select(Expr path) {
    if (path instanceof Expr.Selection selection) {
      Queries outer = select(selection.owner());
      Owner whole = outer.owner.orElseThrow();
      Result part =
          outer.ask(
              () ->
                  whole
                      .result
                      .part(nameOf(selection.item()))
                      .orElseThrow(() -> missing(selection.item()))
                      .apply(arguments(selection.item())));
      return new Queries(session, Optional.of(new Owner(part, whole.task)));
    }
    Optional<Study.Task> task = session.study().task(nameOf(path));
    Result result =
        task.map(session::run)
            .orElseGet(
                () ->
                    Result.builder()
                        .quantities(session.statics(frame.loading(nameOf(path)).orElseThrow()))
                        .build());
    return new Queries(session, Optional.of(new Owner(result, task)));
  }

  private Arguments arguments(Expr item) {
    return new Arguments(
        item.children(), frame, argument -> evaluator.scalar(argument, new Queries(session)));
  }

  private static Refusal missing(Expr item) {
    return Refusal.unsolvable(
        "no-such-result",
        "The analysis gives no " + nameOf(item) + " for this structure.",
        Source.NONE);
  }

  private Response response(Expr query) {
    return owner
        .map(known -> known.result.quantities().orElseThrow(() -> missing(query)))
        .orElseGet(() -> session.statics(frame.allLoads()));
  }

  @Override
  public Scalar value(Expr query) {
    if (query instanceof Expr.Selection selection) {
      return select(selection.owner()).value(selection.item());
    }
    String name = nameOf(query);
    Optional<Function<Arguments, Scalar>> named = owner.flatMap(known -> known.result.value(name));
    if (named.isPresent()) {
      return ask(() -> named.get().apply(arguments(query)));
    }
    if (Dependence.EXTREMES.contains(name)) {
      return extreme(name, query.children().get(0));
    }
    if (name.equals("root")) {
      return ParamRoot.find(session, query.children().get(0), nameOf(query.children().get(1)));
    }
    if (Quantity.named(name).isEmpty()) {
      throw missing(query);
    }
    return ask(
        () ->
            Readings.quantity(
                query, response(query), evaluator, part -> evaluator.scalar(part, this)));
  }

  private Member member(Expr quantity) {
    return frame.member(nameOf(quantity.children().get(0))).orElseThrow();
  }

  private Scalar extreme(String kind, Expr law) {
    Member member =
        lawMember(law)
            .orElseThrow(
                () ->
                    Refusal.badInput(
                        "not-a-law",
                        kind + " needs a law along a member, as in " + kind + "(M(AB, s)).",
                        law));
    Piecewise function = evaluator.function(law, member, this);
    Extreme extreme = kind.endsWith("max") ? function.max() : function.min();
    return kind.startsWith("arg")
        ? evaluator.axis(member).distanceAt(extreme.place())
        : extreme.value();
  }

  @Override
  public Piecewise law(Expr query) {
    if (query instanceof Expr.Selection selection) {
      return select(selection.owner()).law(selection.item());
    }
    Optional<LawValue> named = owner.flatMap(known -> lawValue(known.result, nameOf(query)));
    if (named.isEmpty() && Quantity.named(nameOf(query)).isEmpty()
        || !query.children().get(query.children().size() - 1).equals(Expr.name("s"))) {
      throw Refusal.badInput(
          "misplaced-s",
          "Only a quantity's position can be left free, and then it must be s alone, as in M(AB, s).",
          query);
    }
    return ask(
        () ->
            named
                .map(value -> value.law(value.member().orElseGet(() -> member(query))))
                .orElseGet(
                    () ->
                        response(query)
                            .law(member(query), Quantity.named(nameOf(query)).orElseThrow())));
  }

  private static Optional<LawValue> lawValue(Result result, String name) {
    return result.value(name).filter(LawValue.class::isInstance).map(LawValue.class::cast);
  }

  /**
   * Gives each result that is a law its member and s, so that it reads as any other law. What has
   * none stays the same object, by which its place in the text is known.
   */
  private Expr spelledOut(Expr e) {
    if (e instanceof Expr.Selection selection
        && selection.owner() instanceof Expr.Name task
        && selection.item() instanceof Expr.Name item) {
      return ownMember(selection)
          .<Expr>map(
              member ->
                  new Expr.Selection(
                      task, Expr.call(item.name(), Expr.name(member.name()), Expr.name("s"))))
          .orElse(e);
    }
    Iterator<Expr> old = e.children().iterator();
    List<Expr> children = e.children().stream().map(this::spelledOut).toList();
    Iterator<Expr> fresh = children.iterator();
    return children.stream().allMatch(child -> child == old.next())
        ? e
        : e.map(child -> fresh.next());
  }

  /** The member that goes with an analysis's result, as with {@code t.twist(s)}. */
  private Optional<Member> ownMember(Expr.Selection selection) {
    return session
        .study()
        .task(nameOf(selection.owner()))
        .flatMap(known -> lawValue(session.run(known), nameOf(selection.item())))
        .flatMap(LawValue::member);
  }

  /** The one member along which the expression's laws run, if it has any. */
  Optional<Member> lawMember(Expr expression) {
    List<String> names = lawMembers(spelledOut(expression)).distinct().toList();
    if (names.size() > 1) {
      throw Refusal.badInput(
          "misplaced-s",
          "s runs along one member at a time, and this has laws of "
              + Wording.list(names, "and")
              + ". Ask for each on its own.",
          expression);
    }
    return names.stream().findFirst().flatMap(frame::member);
  }

  private Stream<String> lawMembers(Expr e) {
    if (!evaluator.dependsOnS(e)) {
      return Stream.empty();
    }
    if (e instanceof Expr.Name name) {
      return frame.value(name.name()).stream().flatMap(let -> lawMembers(let.expression()));
    }
    if (e instanceof Expr.Selection selection
        && selection.item().children().size() == 1
        && ownMember(selection).isPresent()) {
      return ownMember(selection).map(Member::name).stream();
    }
    boolean quantity =
        e instanceof Expr.Call call
            && !Dependence.isFunction(call.function())
            && call.children().size() == 2
            && frame.member(nameOf(call.children().get(0))).isPresent();
    return quantity
        ? Stream.of(nameOf(e.children().get(0)))
        : Dependence.operands(e).stream().flatMap(this::lawMembers);
  }
}
