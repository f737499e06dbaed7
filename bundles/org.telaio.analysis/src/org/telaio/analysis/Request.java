package org.telaio.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.system.Statics;

/** What an analysis is asked. Its options have been checked against their declarations. */
public final class Request {
  private final Evaluator evaluator;
  private final Map<String, Expr> options;
  private final BiFunction<Loading, Set<Strain>, Response> statics;
  private final Supplier<Request> numeric;

  private Request(
      Evaluator evaluator,
      Map<String, Expr> options,
      BiFunction<Loading, Set<Strain>, Response> statics,
      Supplier<Request> numeric) {
    this.evaluator = evaluator;
    this.options = Map.copyOf(options);
    this.statics = statics;
    this.numeric = numeric;
  }

  /** For the host, and for a plug-in's own tests. The function solves linear statics. */
  public static Request of(
      Evaluator evaluator,
      Map<String, Expr> options,
      BiFunction<Loading, Set<Strain>, Response> statics) {
    return new Request(
        evaluator,
        options,
        statics,
        () -> {
          Evaluator doubles = new Evaluator(evaluator.frame(), Field.doubles());
          return of(
              doubles, options, (loading, ignored) -> new Statics(doubles, ignored).solve(loading));
        });
  }

  public Frame frame() {
    return evaluator.frame();
  }

  /** Gives the frame's expressions their values in this run's field. */
  public Evaluator evaluator() {
    return evaluator;
  }

  /** The same request in doubles, for the parts of a worksheet that have no closed form. */
  public Request inNumbers() {
    return evaluator.field().isExact() ? numeric.get() : this;
  }

  public Optional<Expr> option(String name) {
    return Optional.ofNullable(options.get(name));
  }

  /** The items of a list; none if the option was left out. */
  public List<Expr> list(String name) {
    return option(name)
        .map(
            value ->
                value instanceof Expr.Sequence list && !list.tuple()
                    ? list.children()
                    : List.of(value))
        .orElse(List.of());
  }

  /** The choices, or the names of nodes, members, params or cases, that an option gives. */
  public List<String> words(String name) {
    return list(name).stream()
        .filter(Expr.Name.class::isInstance)
        .map(word -> ((Expr.Name) word).name())
        .toList();
  }

  public Optional<Scalar> number(String name) {
    return option(name).map(evaluator::scalar);
  }

  /** What the option {@code case} names; by default all cases together. */
  public Loading loading() {
    return words("case").stream()
        .findFirst()
        .flatMap(frame()::loading)
        .orElseGet(frame()::allLoads);
  }

  /** What the option {@code ignore} names. */
  public Set<Strain> ignored() {
    return words("ignore").stream()
        .map(word -> Strain.valueOf(word.toUpperCase(Locale.ROOT)))
        .collect(Collectors.toSet());
  }

  /** The linear static response to a loading, without the {@link #ignored()} strains. */
  public Response statics(Loading loading) {
    return statics.apply(loading, ignored());
  }

  /** The sentences with which a worksheet says what is taken to be rigid. */
  public List<Text> assumptions() {
    Messages messages = Messages.beside(Request.class);
    Set<Strain> ignored = ignored();
    BiPredicate<Member, Strain> lacks =
        (member, strain) -> strain.stiffnessOf(member.section(), ignored).isEmpty();
    Predicate<Member> rigid =
        member -> Arrays.stream(Strain.values()).allMatch(strain -> lacks.test(member, strain));
    List<Text> sentences = new ArrayList<>(List.of(messages.text("linear")));
    frame()
        .units()
        .ifPresent(units -> sentences.add(messages.text("units", units.force(), units.length())));
    named(messages, rigid).ifPresent(names -> sentences.add(messages.text("rigid", names)));
    List<Member> elastic =
        frame().members().stream()
            .filter(rigid.negate())
            .filter(member -> member.section().spring().isEmpty())
            .toList();
    List<Text> nowhere = new ArrayList<>();
    for (Strain strain : Strain.values()) {
      // A bar neither bends nor shears.
      List<Member> strained =
          elastic.stream()
              .filter(
                  member -> strain == Strain.AXIAL || !member.bar() || member.bend().isPresent())
              .toList();
      List<String> names =
          strained.stream().filter(member -> lacks.test(member, strain)).map(Member::name).toList();
      if (!names.isEmpty() && names.size() == strained.size()) {
        nowhere.add(messages.text("strain." + strain));
      } else if (!names.isEmpty()) {
        sentences.add(messages.text("no." + strain, Phrasebook.all(names)));
      }
    }
    if (!nowhere.isEmpty()) {
      sentences.add(messages.text("neglected", messages.joined(nowhere, "nor")));
    }
    frame()
        .value(Language.symbol(Quantity.V))
        .ifPresent(value -> sentences.add(messages.text("shear.letter", Expr.name(value.name()))));
    return sentences;
  }

  /**
   * The {@link #assumptions()} in two paragraphs: the linear theory with its signs, and then, if
   * there is anything to say, the units and what is rigid. A report prints each once, however many
   * worksheets begin with it.
   */
  public List<Text> premises() {
    List<Text> all = assumptions();
    Text rest =
        Text.of(
            all.stream().skip(1).flatMap(sentence -> Stream.of(" ", sentence)).skip(1).toArray());
    return Stream.of(Text.of(all.get(0), " ", signs()), rest)
        .filter(text -> !text.runs().isEmpty())
        .toList();
  }

  /** The sign conventions, which are part of the {@link #premises()}. */
  public Text signs() {
    Text shear =
        Text.of(
            Expr.name(Language.symbol(Quantity.V)), " = d", Expr.name("M"), "/d", Expr.name("s"));
    return Messages.beside(Request.class)
        .text(
            frame().members().stream().allMatch(member -> member.bar() && member.bend().isEmpty())
                ? "signs.truss"
                : "signs",
            Expr.name("s"),
            Expr.name("N"),
            Expr.name("M"),
            shear);
  }

  private Optional<Text> named(Messages messages, Predicate<Member> chosen) {
    List<String> names = frame().members().stream().filter(chosen).map(Member::name).toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        names.size() == frame().members().size() && names.size() > 1
            ? messages.text("all")
            : Text.of(Phrasebook.all(names)));
  }
}
