package org.telaio.analysis.energy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.statics.Configuration;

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
  final Quadratic whole;
  final Scalar[] firstOrderValues;

  /** The coordinates that the energy determines. */
  final int[] determined;

  final Verdict verdict;
  final Response response;
  private final Optional<Scalar[]> values;
  private final List<Diagnostic> remarks = new ArrayList<>();
  private final Lazy<Optional<CriticalFactors>> factors = new Lazy<>(this::findFactors);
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
    this.whole = geometric.map(elastic::plus).orElse(elastic);
    List<Scalar[]> neutral =
        secondOrder
            .filter(work -> !mechanisms.isEmpty())
            .map(work -> system.freedoms.mechanisms(work.conditions()))
            .orElse(mechanisms);
    this.determined = second ? system.apartFrom(neutral) : strained;
    this.values = second ? solve(whole, determined) : Optional.of(firstOrderValues);
    this.verdict =
        second && !whole.on(determined).isPositive() && !isLeast()
            ? Verdict.UNSTABLE
            : values.isEmpty()
                ? Verdict.CRITICAL
                : neutral.isEmpty() ? Verdict.STABLE : Verdict.NEUTRAL;
    mechanism.filter(warning -> !neutral.isEmpty()).ifPresent(remarks::add);
    secondOrder.flatMap(SecondOrderWork::warning).ifPresent(remarks::add);
    if (verdict == Verdict.UNSTABLE) {
      remarks.add(WORDS.warning("unstable-equilibrium", Applied.place(system.loads)));
    }
    this.response =
        values.isEmpty()
            ? new Deferred(
                () -> system.configurations.loaded(system.displacements(values())), remarks)
            : secondOrder
                .map(work -> work.equilibrium(system.displacements(values()), neutral, remarks))
                .orElseGet(
                    () ->
                        system.configurations.equilibrium(
                            linear, Map.of(), Map.of(), neutral, remarks));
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

  Scalar strain() {
    return system.strainEnergy(configuration());
  }

  Scalar potential() {
    Configuration configuration = configuration();
    return secondOrder
        .map(work -> work.at(configuration))
        .orElse(system.field.zero())
        .minus(system.work(configuration));
  }

  /** Empty at first order, and where only the axial forces hold a mechanism. */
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
