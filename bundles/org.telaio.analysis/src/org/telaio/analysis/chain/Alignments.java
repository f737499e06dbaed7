package org.telaio.analysis.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.chain.CentreSearch.Clue;
import org.telaio.analysis.chain.CentreSearch.Conflict;
import org.telaio.analysis.chain.CentreSearch.Found;
import org.telaio.analysis.chain.CentreSearch.Pair;
import org.telaio.analysis.worksheet.MechanismPicture;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Centre;
import org.telaio.mechanics.rigid.Constraint;
import org.telaio.mechanics.rigid.Linkage;
import org.telaio.mechanics.rigid.Mechanism;

/**
 * The kinematics of a linkage by the alignment theorems: where the centres of its one mechanism
 * are, or why it has none.
 */
public final class Alignments {
  /** The search takes the fourth power of this, and a longer argument is read by nobody. */
  private static final int MOST_BODIES = 25;

  private static final int MOST_ROWS = 14;

  private final Linkage linkage;
  private final Linkage numbers;
  private final CentreSearch search;
  private final List<Found> told = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Overlay> construction = new ArrayList<>();

  private Alignments(Linkage linkage) {
    this.linkage = linkage;
    this.numbers = linkage.inNumbers();
    this.search = new CentreSearch(numbers);
  }

  /**
   * None where the theorems do not decide, as with several mechanisms: the matrix is needed then.
   */
  public static Optional<Alignments> of(Linkage linkage) {
    if (linkage.bodies().size() > MOST_BODIES
        || linkage.lability() > 1
        || linkage.constraints().size() != linkage.inNumbers().constraints().size()) {
      return Optional.empty();
    }
    Alignments reasoning = new Alignments(linkage);
    return reasoning.decides() && reasoning.tell() ? Optional.of(reasoning) : Optional.empty();
  }

  /** The argument, in sentences and tables. */
  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /** The lines that the argument uses, to be drawn. */
  public List<Overlay> lines() {
    return construction.stream().filter(Overlay.Line.class::isInstance).distinct().toList();
  }

  /** The centres that it finds, to be drawn. */
  public List<Overlay> centres() {
    return construction.stream().filter(overlay -> !(overlay instanceof Overlay.Line)).toList();
  }

  private boolean decides() {
    List<Integer> moving = search.moving();
    if (linkage.lability() == 0 || moving.isEmpty()) {
      return linkage.lability() == 0 && moving.isEmpty();
    }
    Mechanism mechanism = numbers.mechanism(0);
    return moving.stream()
        .allMatch(
            part ->
                search.centre(CentreSearch.GROUND, part).isPresent()
                    && !(mechanism.centre(numbers.bodies().get(part)) instanceof Centre.None));
  }

  private boolean tell() {
    steps.add(
        new Step.Sentence(
            ChainWords.text(
                search.moving().size() > 1
                        || linkage.bodies().stream()
                                .filter(body -> !search.isPendulum(body.index()))
                                .count()
                            > 1
                    ? "theorems"
                    : "theorems.one")));
    if (search.conflicts().stream().anyMatch(this::isTriangle)) {
      steps.add(new Step.Sentence(ChainWords.text("triangles")));
    }
    for (Conflict conflict : search.conflicts()) {
      if (!isTriangle(conflict)) {
        tell(conflict);
      }
    }
    int first = told.size();
    search
        .moving()
        .forEach(part -> search.centre(CentreSearch.GROUND, part).ifPresent(this::recall));
    table(first);
    return told.size() <= MOST_ROWS && steps.size() <= MOST_ROWS;
  }

  private boolean isTriangle(Conflict conflict) {
    Pair pair = conflict.centre().pair();
    return search.isBar(pair.one()) && search.isBar(pair.other());
  }

  private void tell(Conflict conflict) {
    Pair pair = conflict.centre().pair();
    Text outcome =
        pair.one() == CentreSearch.GROUND
            ? ChainWords.text("still", body(pair.other()))
            : ChainWords.text("together", body(pair.one()), body(pair.other()));
    Text against = reason(conflict.clue());
    if (against.equals(reasons(conflict.centre()))) {
      steps.add(new Step.Sentence(ChainWords.text("held", against, outcome)));
      return;
    }
    int first = told.size();
    recall(conflict.centre());
    recall(conflict.clue());
    if (told.size() == first + 1 && told.get(first) == conflict.centre()) {
      steps.add(
          new Step.Sentence(
              ChainWords.text(
                  "conflict.short",
                  reasons(conflict.centre()),
                  name(pair),
                  place(conflict.centre()),
                  against,
                  outcome)));
    } else {
      table(first);
      steps.add(new Step.Sentence(ChainWords.text("conflict", name(pair), against, outcome)));
    }
  }

  /** Notes a centre after those on which it rests. Those of a pendulum go without saying. */
  private void recall(Found found) {
    if (search.isPendulum(found.pair().one())
        || search.isPendulum(found.pair().other())
        || told.stream()
            .anyMatch(
                known -> known.pair().equals(found.pair()) && known.at().isSame(found.at()))) {
      return;
    }
    boolean byOneDevice = found.clues().stream().map(this::reason).distinct().count() == 1;
    if (!byOneDevice) {
      found.clues().forEach(this::recall);
    }
    found.coinciding().forEach(this::recall);
    told.add(found);
    Text label = Text.of(name(found.pair()));
    Centre centre = found.at().asCentre(numbers.evaluator().field());
    construction.add(
        centre instanceof Centre.AtInfinity far
            ? new Overlay.Bearing(
                numbers
                    .evaluator()
                    .position(numbers.bodies().get(found.pair().other()).nodes().get(0)),
                far.direction(),
                label)
            : new Overlay.Spot(((Centre.Point) centre).at(), label));
  }

  private void recall(Clue clue) {
    clue.through().forEach(this::recall);
    clue.line().asLine().ifPresent(construction::add);
  }

  private void table(int first) {
    List<List<Text>> rows =
        told.stream()
            .skip(first)
            .map(found -> List.of(Text.of(name(found.pair())), place(found), reasons(found)))
            .toList();
    if (!rows.isEmpty()) {
      steps.add(
          new Step.Table(
              Text.EMPTY,
              Stream.of("centre", "where", "why")
                  .map(key -> ChainWords.text("column." + key))
                  .toList(),
              rows));
    }
  }

  private Text body(int part) {
    Body body = numbers.bodies().get(part);
    return search.isBar(part)
        ? ChainWords.text("body.bars", body.number(), body.members().get(0).name())
        : ChainWords.text("body", body.number());
  }

  private Expr name(Pair pair) {
    Body other = numbers.bodies().get(pair.other());
    return pair.one() == CentreSearch.GROUND
        ? MechanismPicture.centreName(other)
        : MechanismPicture.centreName(numbers.bodies().get(pair.one()), other);
  }

  private Text place(Found found) {
    Locus own = again(found);
    // A coincidence at today's values may be none in general, and then today's place is the true
    // one.
    boolean general =
        !(own.x().isZero() && own.y().isZero() && own.w().isZero())
            && own.w().isZero() == found.at().w().isZero();
    Evaluator evaluator = (general ? linkage : numbers).evaluator();
    return ChainWords.place((general ? own : found.at()).asCentre(evaluator.field()), evaluator);
  }

  /** The same construction in the page's own field. */
  private Locus again(Found found) {
    return found.clues().isEmpty()
        ? again(found.coinciding().get(0))
        : again(found.clues().get(0)).with(again(found.clues().get(1)));
  }

  private Locus again(Clue clue) {
    return clue.constraint().isPresent()
        ? Locus.of(linkage.constraints().get(clue.constraint().getAsInt()), linkage.evaluator())
        : again(clue.through().get(0)).with(again(clue.through().get(1)));
  }

  private Text reasons(Found found) {
    return ChainWords.all(
        found.clues().isEmpty()
            ? found.coinciding().stream().map(this::reasons).distinct().toList()
            : found.clues().stream().map(this::reason).distinct().toList());
  }

  private Text reason(Clue clue) {
    if (clue.constraint().isPresent()) {
      Constraint constraint = numbers.constraints().get(clue.constraint().getAsInt());
      return ChainWords.device(constraint.kind(), constraint.node(), numbers.evaluator().frame());
    }
    Pair first = clue.through().get(0).pair();
    return IntStream.of(first.one(), first.other())
        .filter(search::isPendulum)
        .mapToObj(
            part ->
                ChainWords.text(
                    "device.pendulum", numbers.bodies().get(part).members().get(0).name()))
        .findFirst()
        .orElseGet(() -> ChainWords.text("line", name(first), name(clue.through().get(1).pair())));
  }
}
