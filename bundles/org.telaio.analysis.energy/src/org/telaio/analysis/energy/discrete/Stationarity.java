package org.telaio.analysis.energy.discrete;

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
import org.telaio.analysis.Messages;
import org.telaio.analysis.energy.forms.CriticalFactors;
import org.telaio.analysis.energy.forms.Deferred;
import org.telaio.analysis.energy.forms.Formulas;
import org.telaio.analysis.energy.forms.Memo;
import org.telaio.analysis.energy.forms.Quadratic;
import org.telaio.analysis.energy.forms.ScalarVectors;
import org.telaio.analysis.energy.loads.AppliedLoad;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.system.Configuration;

/** The configuration in which a quadratic energy is stationary, to first or second order. */
public final class Stationarity {
  private static final Messages WORDS = Formulas.wording(Formulas.class);

  /** What the second variation says. */
  public enum Verdict {
    STABLE,
    NEUTRAL,
    CRITICAL,
    UNSTABLE
  }

  public final DiscreteSystem system;
  public final Quadratic elastic;
  public final Optional<SecondOrderWork> secondOrder;
  public final Optional<Quadratic> geometric;

  /** Present where a member bends under axial force, unless the coordinates are named. */
  public final Optional<InnerCoordinates> inner;

  public final Optional<CountedFactors> counted;

  /** With the inner coordinates eliminated. */
  public final Quadratic whole;

  public final Scalar[] firstOrderValues;

  /** The coordinates that the energy determines. */
  public final int[] determined;

  public final Verdict verdict;
  public final Response response;
  private final Optional<Scalar[]> values;
  private final List<Diagnostic> remarks = new ArrayList<>();
  private final Memo<Optional<CriticalFactors>> factors = new Memo<>(this::findFactors);
  private final Memo<Map<Member, InnerShapes.Bow>> bows = new Memo<>(this::findBows);
  private final int[] strained;

  public Stationarity(DiscreteSystem system, boolean second) {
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
      remarks.add(WORDS.warning("unstable-equilibrium", AppliedLoad.place(system.loads)));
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
                remarks.add(WORDS.warning("digits-lost", AppliedLoad.place(system.loads)));
              }
              Scalar[] all = ScalarVectors.zeros(system.field, system.size());
              IntStream.range(0, kept.length).forEach(i -> all[kept[i]] = point.values()[i]);
              return all;
            });
  }

  public boolean isSolved() {
    return values.isPresent();
  }

  public Scalar[] values() {
    return values.orElseThrow(() -> WORDS.unsolvable("at-critical-load", Source.NONE));
  }

  public Configuration configuration() {
    return system.configurations.loaded(system.displacements(values()));
  }

  private Scalar ofBows(ToDoubleFunction<InnerShapes.Bow> reading) {
    return bows.get().values().stream()
        .map(bow -> system.field.approximately(reading.applyAsDouble(bow)))
        .reduce(system.field.zero(), Scalar::plus);
  }

  public Scalar memberEnergy(Strain strain) {
    return system
        .memberEnergy(configuration(), strain)
        .plus(ofBows(bow -> bow.energies().getOrDefault(strain, 0.0)));
  }

  public Scalar strain() {
    return Arrays.stream(Strain.values())
        .map(this::memberEnergy)
        .reduce(system.springEnergy(configuration()), Scalar::plus);
  }

  public Scalar potential() {
    Configuration configuration = configuration();
    return secondOrder
        .map(work -> work.at(configuration, bows.get()))
        .orElse(system.field.zero())
        .minus(system.work(configuration))
        .minus(ofBows(InnerShapes.Bow::work));
  }

  /** Answers {@code factor(i)}. */
  public Scalar factor(int number) {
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
  public Optional<CriticalFactors> factors() {
    return factors.get();
  }

  private Optional<CriticalFactors> findFactors() {
    return geometric
        .filter(work -> determined.length == strained.length)
        .map(work -> new CriticalFactors(elastic.on(determined), work.on(determined)));
  }

  /** The determinants of the leading blocks of the second variation. */
  public List<Scalar> minors() {
    return IntStream.rangeClosed(1, determined.length)
        .mapToObj(
            size -> {
              Elimination block =
                  ScalarVectors.eliminate(
                      system.field,
                      List.of(whole.on(Arrays.copyOf(determined, size)).matrix()),
                      size);
              return block.rank() < size ? system.field.zero() : block.minor();
            })
        .toList();
  }
}
