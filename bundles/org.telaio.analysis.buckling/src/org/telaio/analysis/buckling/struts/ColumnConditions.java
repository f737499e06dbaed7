package org.telaio.analysis.buckling.struts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.analysis.buckling.equation.Alphabet;
import org.telaio.analysis.buckling.equation.Multinomial;
import org.telaio.analysis.buckling.equation.Variable;
import org.telaio.mechanics.frame.Node;

/**
 * The conditions at a column's stations, as rows for the four constants of each span's deflection
 * C₁ sin αs + C₂ cos αs + C₃ s/L + C₄. L and EI are those of the first span.
 */
public final class ColumnConditions {
  private static final Multinomial ZERO = Multinomial.ZERO;
  private static final Multinomial ONE = Multinomial.ONE;

  /** v, v′, EI v″, and EI v‴ + P v′. */
  public enum State {
    DEFLECTION,
    SLOPE,
    MOMENT,
    FORCE
  }

  /** A state at one end of a span, with a sign, and perhaps times a spring's stiffness. */
  public record Term(
      int sign, State state, int span, boolean atLast, Optional<ElasticColumn.Hold> spring) {
    Term negated() {
      return new Term(-sign, state, span, atLast, spring);
    }

    Term times(ElasticColumn.Hold hold) {
      return new Term(sign, state, span, atLast, Optional.of(hold));
    }
  }

  /** Terms whose sum vanishes. */
  public record Condition(Node node, List<Term> terms, List<Multinomial> row) {}

  public final List<Condition> all = new ArrayList<>();
  private final List<Strut> spans;
  private final Alphabet alphabet;

  ColumnConditions(ElasticColumn column, Alphabet alphabet) {
    this.spans = column.spans();
    this.alphabet = alphabet;
    for (int i = 0; i <= spans.size(); i++) {
      ElasticColumn.Station station = column.stations().get(i);
      Node node = station.node();
      if (station.sideways().isRigid()) {
        sides(State.DEFLECTION, i).forEach(term -> add(node, List.of(term)));
      } else {
        match(node, State.DEFLECTION, i);
      }
      if (station.hinged()) {
        List<Term> kink = jump(State.SLOPE, i).stream().map(Term::negated).toList();
        sides(State.MOMENT, i)
            .forEach(term -> balance(node, List.of(term), kink, station.turning()));
      } else if (station.turning().isRigid()) {
        sides(State.SLOPE, i).forEach(term -> add(node, List.of(term)));
      } else {
        match(node, State.SLOPE, i);
        balance(
            node,
            jump(State.MOMENT, i),
            List.of(sides(State.SLOPE, i).get(0).negated()),
            station.turning());
      }
      if (!station.sideways().isRigid()) {
        balance(
            node,
            jump(State.FORCE, i),
            sides(State.DEFLECTION, i).subList(0, 1),
            station.sideways());
      }
    }
  }

  /** Just before a station and just after it, where there is a span. */
  private List<Term> sides(State state, int station) {
    return Stream.of(
            new Term(1, state, station - 1, true, Optional.empty()),
            new Term(1, state, station, false, Optional.empty()))
        .filter(term -> term.span >= 0 && term.span < spans.size())
        .toList();
  }

  private List<Term> jump(State state, int station) {
    return sides(state, station).stream().map(term -> term.atLast ? term.negated() : term).toList();
  }

  private void match(Node node, State state, int station) {
    if (sides(state, station).size() == 2) {
      add(node, jump(state, station));
    }
  }

  private void balance(Node node, List<Term> actions, List<Term> strain, ElasticColumn.Hold hold) {
    Stream<Term> resisting =
        strain.stream().filter(any -> hold.spring().isPresent()).map(term -> term.times(hold));
    add(node, Stream.concat(actions.stream(), resisting).toList());
  }

  private void add(Node node, List<Term> terms) {
    List<Term> signed = terms.get(0).sign > 0 ? terms : terms.stream().map(Term::negated).toList();
    List<Multinomial> row = new ArrayList<>(Collections.nCopies(4 * spans.size(), ZERO));
    for (Term term : signed) {
      Multinomial factor =
          term.spring
              .map(hold -> ratio(hold, term.state == State.SLOPE, node))
              .orElse(ONE)
              .times(term.sign);
      List<Multinomial> entries = entries(term);
      for (int k = 0; k < 4; k++) {
        row.set(4 * term.span + k, row.get(4 * term.span + k).plus(entries.get(k).times(factor)));
      }
    }
    // Each entry is marked by its column, so that no two cancel.
    Multinomial marked =
        IntStream.range(0, row.size())
            .mapToObj(j -> row.get(j).times(Variable.Kind.TAN.of(j).alone()))
            .reduce(ZERO, Multinomial::plus);
    Multinomial common =
        marked.content(own -> !own.isCircular()).times(marked.leadingFactor().signum());
    all.add(new Condition(node, signed, row.stream().map(entry -> entry.over(common)).toList()));
  }

  /** kL/EI against turning, and kL³/EI against deflection. */
  public Multinomial ratio(ElasticColumn.Hold hold, boolean turning, Node node) {
    Strut first = spans.get(0);
    return alphabet.ratio(
        hold.spring()
            .orElseThrow()
            .times(first.length().pow(turning ? 1 : 3))
            .over(first.bending().orElseThrow()),
        turning ? Alphabet.Meaning.COIL : Alphabet.Meaning.SPRING,
        node.name());
  }

  /** A span's α over the first one's. */
  public Multinomial wave(int span) {
    return alphabet.ratio(
        spans.get(span).waveOver(spans.get(0)), Alphabet.Meaning.WAVE, spans.get(span).name());
  }

  /** Its length over the first one's. */
  public Multinomial length(int span) {
    Strut own = spans.get(span);
    return alphabet.ratio(
        own.length().over(spans.get(0).length()), Alphabet.Meaning.LENGTH, own.name());
  }

  /** Its compression over the first one's. */
  public Multinomial force(int span) {
    Strut own = spans.get(span);
    return alphabet.ratio(
        own.share().over(spans.get(0).share()), Alphabet.Meaning.FORCE, own.name());
  }

  private List<Multinomial> entries(Term term) {
    Multinomial wave = wave(term.span);
    Multinomial length = length(term.span);
    Multinomial force = force(term.span).times(Variable.ROOT.pow(2));
    int angle = alphabet.angle(wave.times(length));
    Multinomial sin = term.atLast ? Variable.Kind.SIN.of(angle).alone() : ZERO;
    Multinomial cos = term.atLast ? Variable.Kind.COS.of(angle).alone() : ONE;
    Multinomial rate = wave.times(Variable.ROOT.alone());
    return switch (term.state) {
      case DEFLECTION -> List.of(sin, cos, term.atLast ? length : ZERO, ONE);
      case SLOPE -> List.of(rate.times(cos), rate.times(sin).times(-1), ONE, ZERO);
      case MOMENT -> List.of(force.times(sin).times(-1), force.times(cos).times(-1), ZERO, ZERO);
      case FORCE -> List.of(ZERO, ZERO, force, ZERO);
    };
  }

  Multinomial determinant() {
    return Multinomial.determinant(all.stream().map(Condition::row).toList());
  }
}
