package org.telaio.analysis.energy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.system.Configuration;

/** The configuration in which a quadratic energy is stationary, to first or second order. */
final class Stationarity {
  private static final Wordbook WORDS = new Wordbook(Stationarity.class);

  /** What the second variation says. */
  enum Verdict {
    STABLE,
    NEUTRAL,
    CRITICAL,
    UNSTABLE
  }

  final DiscreteSystem system;
  final Quadratic elastic;
  final Optional<SecondOrderWork> secondOrder;
  final Optional<Quadratic> geometric;

  /** Present where a member bends under axial force, unless the coordinates are named. */
  final Optional<InnerCoordinates> inner;

  final Optional<CountedFactors> counted;

  /** With the inner coordinates eliminated. */
  final Quadratic whole;

  final Scalar[] firstOrderValues;

  /** The coordinates that the energy determines. */
  final int[] determined;

  final Verdict verdict;
  final Response response;
  private final Optional<Scalar[]> values;
  private final List<Diagnostic> remarks = new ArrayList<>();
  private final Lazy<Optional<CriticalFactors>> factors = new Lazy<>(this::findFactors);
  private final Lazy<Map<Member, InnerShapes.Bow>> bows = new Lazy<>(this::findBows);
  private final int[] strained;

  Stationarity(DiscreteSystem system, boolean second) {
    this.system = system;
    this.elastic = system.energy();
    Optional<Diagnostic> mechanism = system.configurations.checkMechanisms();
    List<Scalar[]> mechanisms = system.freedoms.mechanisms(List.of());
    this.strained = system.apartFrom(mechanisms);
    this.firstOrderValues =
        solve(elastic, strained).orElseThrow(() -> WORDS.unsolvable("digits-lost", Source.NONE));
    Scalar[] linear = system.displacements(firstOrderValues);
    this.secondOrder =
        second
            ? Optional.of(
                new SecondOrderWork(
                    system,
                    system.configurations.equilibrium(
                        linear, Map.of(), Map.of(), mechanisms, List.of())))
            : Optional.empty();
    this.geometric = secondOrder.map(SecondOrderWork::energy);

    List<Scalar[]> neutral =
        secondOrder
            .filter(work -> !mechanisms.isEmpty())
            .map(work -> system.freedoms.mechanisms(work.conditions()))
            .orElse(mechanisms);
    this.determined = second ? system.apartFrom(neutral) : strained;
    this.inner = secondOrder.flatMap(this::innerCoordinates);
    this.counted =
        inner
            .filter(any -> determined.length == strained.length)
            .map(all -> new CountedFactors(all, secondOrder.orElseThrow().mayBuckle()));
    Quadratic ofEnds = geometric.map(elastic::plus).orElse(elastic);
    this.whole = inner.map(all -> ofEnds.plus(all.energy(1, 1))).orElse(ofEnds);
    this.values =
        !second
            ? Optional.of(firstOrderValues)
            : inner.filter(InnerCoordinates::isCritical).isPresent()
                ? Optional.empty()
                : solve(whole, determined);
    this.verdict =
        second && isPastCritical()
            ? Verdict.UNSTABLE
            : values.isEmpty()
                ? Verdict.CRITICAL
                : neutral.isEmpty() ? Verdict.STABLE : Verdict.NEUTRAL;
    mechanism.filter(warning -> !neutral.isEmpty()).ifPresent(remarks::add);
    secondOrder
        .filter(work -> inner.isEmpty())
        .flatMap(SecondOrderWork::warning)
        .ifPresent(remarks::add);
    if (verdict == Verdict.UNSTABLE) {
      remarks.add(WORDS.warning("unstable-equilibrium", Applied.place(system.loads)));
    }
    Response found =
        values.isEmpty()
            ? new Deferred(
                () -> system.configurations.loaded(system.displacements(values())), remarks)
            : secondOrder
                .map(
                    work ->
                        work.equilibrium(
                            system.displacements(values()), bows.get(), neutral, remarks))
                .orElseGet(
                    () ->
                        system.configurations.equilibrium(
                            linear, Map.of(), Map.of(), neutral, remarks));
    this.response = inner.map(all -> checked(found, all)).orElse(found);
  }

  private Response checked(Response found, InnerCoordinates all) {
    List<Member> unbalanced =
        isSolved() ? secondOrder.orElseThrow().unbalanced(found, bows.get()) : List.of();
    return new Deferred(
        () -> found,
        Stream.concat(found.remarks().stream(), all.warning(unbalanced).stream()).toList());
  }

  private Optional<InnerCoordinates> innerCoordinates(SecondOrderWork work) {
    if (work.bending().isEmpty() || system.request.option("coordinates").isPresent()) {
      return Optional.empty();
    } else if (system.field.isExact()) {
      throw new NoClosedFormException(WORDS.text("exact.inner").toString());
    }
    return Optional.of(
        new InnerCoordinates(
            work.bending().stream().map(strut -> new BeamColumn(system, strut)).toList(),
            elastic,
            geometric.orElseThrow(),
            determined));
  }

  private boolean isPastCritical() {
    return inner
        .map(InnerCoordinates::isPastCritical)
        .orElseGet(() -> !whole.on(determined).isPositive() && !isLeast());
  }

  private Map<Member, InnerShapes.Bow> findBows() {
    Map<Member, InnerShapes.Bow> found = new LinkedHashMap<>();
    inner.ifPresent(
        all -> {
          Configuration configuration = configuration();
          all.shapes(1)
              .forEach(own -> found.put(own.column.member, own.bow(values(), configuration)));
        });
    return found;
  }

  /** Whether the loads are at the first critical value, and not beyond it. */
  private boolean isLeast() {
    return values.isEmpty()
        && factors()
            .filter(found -> found.count() > 0 && found.get(0).doubleValue() < 1 - 1e-9)
            .isEmpty();
  }

  private Optional<Scalar[]> solve(Quadratic energy, int[] kept) {
    return energy
        .on(kept)
        .stationary()
        .map(
            point -> {
              if (!point.accurate() && remarks.isEmpty()) {
                remarks.add(WORDS.warning("digits-lost", Applied.place(system.loads)));
              }
              Scalar[] all = Vectors.zeros(system.field, system.size());
              IntStream.range(0, kept.length).forEach(i -> all[kept[i]] = point.values()[i]);
              return all;
            });
  }

  boolean isSolved() {
    return values.isPresent();
  }

  Scalar[] values() {
    return values.orElseThrow(() -> WORDS.unsolvable("at-critical-load", Source.NONE));
  }

  Configuration configuration() {
    return system.configurations.loaded(system.displacements(values()));
  }

  private Scalar ofBows(ToDoubleFunction<InnerShapes.Bow> reading) {
    return bows.get().values().stream()
        .map(bow -> system.field.approximately(reading.applyAsDouble(bow)))
        .reduce(system.field.zero(), Scalar::plus);
  }

  Scalar memberEnergy(Strain strain) {
    return system
        .memberEnergy(configuration(), strain)
        .plus(ofBows(bow -> bow.energies().getOrDefault(strain, 0.0)));
  }

  Scalar strain() {
    return Arrays.stream(Strain.values())
        .map(this::memberEnergy)
        .reduce(system.springEnergy(configuration()), Scalar::plus);
  }

  Scalar potential() {
    Configuration configuration = configuration();
    return secondOrder
        .map(work -> work.at(configuration, bows.get()))
        .orElse(system.field.zero())
        .minus(system.work(configuration))
        .minus(ofBows(InnerShapes.Bow::work));
  }

  /** Answers {@code factor(i)}. */
  Scalar factor(int number) {
    return counted
        .map(found -> found.asked(number))
        .or(() -> factors().map(found -> found.asked(number)))
        .orElseThrow(
            () ->
                WORDS.unsolvable(
                    secondOrder.isPresent() ? "no-such-factor.mechanism" : "no-such-factor.order",
                    Source.NONE));
  }

  /**
   * Of the end coordinates alone. Empty at first order, and where only the axial forces hold a
   * mechanism.
   */
  Optional<CriticalFactors> factors() {
    return factors.get();
  }

  private Optional<CriticalFactors> findFactors() {
    return geometric
        .filter(work -> determined.length == strained.length)
        .map(work -> new CriticalFactors(elastic.on(determined), work.on(determined)));
  }

  /** The determinants of the leading blocks of the second variation. */
  List<Scalar> minors() {
    return IntStream.rangeClosed(1, determined.length)
        .mapToObj(
            size -> {
              Elimination block =
                  Vectors.eliminate(
                      system.field,
                      List.of(whole.on(Arrays.copyOf(determined, size)).matrix()),
                      size);
              return block.rank() < size ? system.field.zero() : block.minor();
            })
        .toList();
  }
}
