package org.telaio.study;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.Elementary;
import org.telaio.algebra.Field;
import org.telaio.algebra.Rational;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.engine.Answer;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.load.Query;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.frame.Value;

/**
 * A structure's text, to be solved at other values of its params. Any thread may solve it.
 *
 * <p>Each point is loaded afresh, as with {@code --set}: only the loader checks shapes, options and
 * the layout, and a point must not be answered that the file with those values would refuse.
 */
public final class ParametricStructure {
  /** What is wrong with a quantity whatever the params are. */
  private static final Set<String> MISTAKES =
      Set.of("no-such-quantity", "not-a-law", "misplaced-s", "unknown-analysis", "wrong-quantity");

  private final String text;
  private final Map<String, String> settings;
  private final Loader.Loaded loaded;
  private final Study study;
  private final Set<String> ownWarnings;

  /** Takes a text that has been loaded with these settings, and has no error. */
  public ParametricStructure(String text, Map<String, String> settings, Loader.Loaded loaded) {
    this.text = text;
    this.settings = Map.copyOf(settings);
    this.loaded = loaded;
    this.study = loaded.study().orElseThrow();
    this.ownWarnings =
        loaded.diagnostics().stream().map(Diagnostic::message).collect(Collectors.toSet());
  }

  public Study study() {
    return study;
  }

  public List<String> params() {
    return study.frame().values().stream().filter(Value::param).map(Value::name).toList();
  }

  /** The value of an expression at the file's own values. */
  public double number(String expression) {
    return single(Session.inNumbers(study), loaded.query(expression));
  }

  Expr query(String written) {
    return loaded.query(written);
  }

  public Query ask(String written) {
    return loaded.ask(written);
  }

  /**
   * Gives a quantity back, or throws a {@link Refusal} if no value of the params could answer it.
   */
  public Expr quantity(Expr query) {
    Session session = Session.inNumbers(study);
    try {
      if (session.evaluator().dependsOnS(query)) {
        throw isALaw();
      }
      single(session, query);
    } catch (Refusal refusal) {
      if (MISTAKES.contains(refusal.diagnostic().code())) {
        throw refusal;
      }
    }
    return query;
  }

  private static Refusal isALaw() {
    return Refusal.badInput(
        "misplaced-s",
        "This is a law along a member, and a study needs one number. Give a position, as in M(AB, L/2), or ask for its max or min.",
        Source.NONE);
  }

  private static double single(Session session, Expr query) {
    if (session.answer(query) instanceof Answer.Single single) {
      return ((Expr.Decimal) single.value().toExpr()).value();
    }
    throw isALaw();
  }

  /** A value for a param, with the names in it taken at the file's own values. */
  Expr valueFor(String param, String written) {
    if (!params().contains(param)) {
      throw Refusal.badInput(
          "unknown-name",
          "There is no param named "
              + param
              + "."
              + Wording.suggestion(param, params())
              + (params().isEmpty()
                  ? " Declare one, as in: param L = 4"
                  : " The file has " + Wording.list(params(), "and") + "."),
          Source.NONE);
    }
    Expr value = loaded.query(written);
    double number = single(Session.inNumbers(study), value);
    for (Diagnostic fault : load(Map.of(param, written)).diagnostics()) {
      if (fault.code().equals("wrong-dimension")) {
        throw Refusal.badInput(fault.code(), fault.message(), Source.NONE);
      }
    }
    Expr closed = withoutNames(value);
    return isArithmetic(closed) ? closed : new Expr.Decimal(number);
  }

  private Expr withoutNames(Expr e) {
    Optional<Rational> fraction = fraction(e);
    if (fraction.isPresent()) {
      return new Expr.Constant(fraction.get());
    }
    return e instanceof Expr.Name name
        ? study.frame().value(name.name()).map(value -> withoutNames(value.expression())).orElse(e)
        : e.map(this::withoutNames);
  }

  private Optional<Rational> fraction(Expr e) {
    try {
      return e instanceof Expr.Comparison
          ? Optional.empty()
          : new Evaluator(study.frame(), Field.doubles().deciding()).scalar(e).asRational();
    } catch (Refusal notOfTheFile) {
      return Optional.empty();
    }
  }

  private static boolean isArithmetic(Expr e) {
    if (e instanceof Expr.Name name) {
      return name.name().equals("pi");
    }
    boolean asks =
        e instanceof Expr.Selection
            || e instanceof Expr.Call call && Elementary.named(call.function()).isEmpty();
    return !asks && e.children().stream().allMatch(ParametricStructure::isArithmetic);
  }

  private Loader.Loaded load(Map<String, String> changes) {
    Map<String, String> all = new HashMap<>(settings);
    all.putAll(changes);
    return Loader.load(text, study.catalogue(), all);
  }

  /** Takes values without names. Whatever fails there is a reason in the row. */
  Row solve(List<String> params, List<Expr> values, List<Expr> quantities) {
    Evaluator evaluator = new Evaluator(study.frame(), Field.doubles());
    Map<String, String> changes = new HashMap<>();
    for (int i = 0; i < params.size(); i++) {
      Expr value = values.get(i);
      changes.put(
          params.get(i),
          Printer.SYNTAX.print(fraction(value).<Expr>map(Expr.Constant::new).orElse(value)));
    }
    List<Double> place =
        values.stream().map(value -> evaluator.scalar(value).doubleValue()).toList();
    Loader.Loaded there = load(changes);
    if (there.study().isEmpty()) {
      Diagnostic error =
          there.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
      return new Row(
          place,
          Collections.nCopies(
              quantities.size(), Row.Cell.failed(Phrasebook.translate(error.message()))),
          List.of());
    }
    Session session = Session.inNumbers(there.study().get());
    List<Row.Cell> cells = quantities.stream().map(quantity -> cell(session, quantity)).toList();
    List<String> warnings =
        Stream.concat(
                there.diagnostics().stream().filter(each -> !ownWarnings.contains(each.message())),
                session.remarks().stream())
            .filter(each -> each.severity() == Diagnostic.Severity.WARNING)
            .map(each -> Phrasebook.translate(each.message()))
            .toList();
    return new Row(place, cells, warnings);
  }

  private static Row.Cell cell(Session session, Expr quantity) {
    try {
      return new Row.Cell(single(session, quantity), "");
    } catch (Refusal refusal) {
      return Row.Cell.failed(Phrasebook.translate(refusal.diagnostic().message()));
    }
  }
}
