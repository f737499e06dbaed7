package org.telaio.analysis.freebody;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.telaio.algebra.Cancellation;

/**
 * The order in which a good student finds the unknowns: from free body to free body, one unknown at
 * a time. Where no equation has just one, a few are solved together, and failing that the rest.
 */
final class Itinerary {
  /** What a free body would give next. */
  private record Offer(Isolation body, List<Deduction> steps, boolean complete) {
    boolean givesMoreThanReleases() {
      return steps.stream()
          .anyMatch(step -> step.found().get(0).kind() != Interaction.Kind.RELEASE);
    }
  }

  private final BalancedFrame frame;
  private final List<Interaction> unknowns;
  private final List<Isolation> bodies;
  private final EquationChoice rough;
  private final EquationChoice choice;
  private final BitSet known = new BitSet();
  private final List<Deduction> steps = new ArrayList<>();

  Itinerary(BalancedFrame frame, List<Interaction> given) {
    this.frame = frame;
    this.unknowns = frame.assemblage.unknowns();
    this.bodies = Isolations.of(frame.assemblage);
    this.rough = EquationChoice.rough(frame);
    this.choice = EquationChoice.deciding(frame);
    given.forEach(each -> known.set(each.index()));
  }

  /** A part that can be solved outright goes first, so a Gerber beam is undone from the top. */
  private Comparator<Offer> partByPart() {
    return Comparator.<Offer, Boolean>comparing(
            offer -> !(isDrawn(offer.body) && offer.givesMoreThanReleases()))
        .thenComparing(offer -> !offer.complete)
        .thenComparingInt(offer -> offer.complete ? 0 : -offer.steps.size())
        .thenComparing(offer -> !(offer.body.whole() && isUntouched(offer.body)))
        .thenComparingInt(offer -> offer.body.pieces().cardinality());
  }

  /** The reactions, then joints from left to right, and a section only where no joint will do. */
  private Comparator<Offer> jointByJoint() {
    return Comparator.<Offer, Boolean>comparing(offer -> !(offer.body.whole() && offer.complete))
        .thenComparing(offer -> !offer.body.isJoint())
        .thenComparing(offer -> !offer.complete)
        .thenComparing(offer -> !offer.body.whole())
        .thenComparingInt(offer -> offer.body.pieces().cardinality())
        .thenComparingInt(offer -> offer.body.isJoint() ? 0 : offer.body.crossing().size())
        .thenComparingDouble(
            offer ->
                frame
                    .evaluator
                    .position(frame.assemblage.nodeOf(offer.body.pieces().nextSetBit(0)))
                    .x()
                    .doubleValue());
  }

  private boolean isUntouched(Isolation body) {
    return body.open(known).size() == body.crossing().size();
  }

  private boolean isDrawn(Isolation body) {
    return steps.stream()
        .flatMap(step -> step.equations().stream())
        .anyMatch(equation -> equation.body() == body);
  }

  /** To the reactions alone. */
  List<Deduction> toReactions() {
    List<Interaction> reactions = unknowns.stream().filter(Interaction::isReaction).toList();
    reach(reactions, partByPart());
    return leadingTo(reactions);
  }

  /** To all that the cuts need: reactions and links, and the releases if they close a loop. */
  List<Deduction> toCuts() {
    boolean loop = releasesCloseALoop();
    List<Interaction> wanted =
        unknowns.stream().filter(each -> loop || each.kind() != Interaction.Kind.RELEASE).toList();
    reach(wanted, frame.assemblage.beams().isEmpty() ? jointByJoint() : partByPart());
    return leadingTo(wanted);
  }

  private boolean releasesCloseALoop() {
    int[] group = IntStream.range(0, frame.assemblage.bodies().size()).toArray();
    for (List<Integer> joint :
        unknowns.stream()
            .filter(each -> each.kind() == Interaction.Kind.RELEASE)
            .map(Interaction::joint)
            .distinct()
            .toList()) {
      int one = group[frame.assemblage.bodyOf(joint.get(0))];
      int other = group[frame.assemblage.bodyOf(joint.get(1))];
      if (one == other) {
        return true;
      }
      Arrays.setAll(group, body -> group[body] == one ? other : group[body]);
    }
    return false;
  }

  List<Deduction> byJoints(List<Interaction> wanted) {
    reach(wanted, jointByJoint());
    return leadingTo(wanted);
  }

  /** Each wanted bar from a section in whose equation it is, if possible, the only bar. */
  List<Deduction> bySections(List<Interaction> wanted) {
    bodies.stream().filter(Isolation::whole).forEach(whole -> take(choice.harvest(whole, known)));
    BitSet outside = new BitSet();
    unknowns.stream()
        .filter(Interaction::isReaction)
        .map(Interaction::index)
        .filter(known::get)
        .forEach(outside::set);
    while (!areKnown(wanted)) {
      if (!section(wanted, outside) && !section(wanted, known)) {
        advance(jointByJoint());
      }
    }
    return leadingTo(wanted);
  }

  private boolean section(List<Interaction> wanted, BitSet usable) {
    BiFunction<EquationChoice, Isolation, List<Deduction>> gives =
        (among, body) -> {
          List<Deduction> singles = among.singles(body, usable);
          return body.open(known).stream()
              .filter(wanted::contains)
              .flatMap(
                  bar ->
                      among
                          .cheapest(
                              singles.stream().filter(step -> step.found().contains(bar)).toList())
                          .stream())
              .toList();
        };
    return bodies.stream()
        .filter(body -> body.open(known).stream().anyMatch(wanted::contains))
        .map(body -> new Offer(body, gives.apply(rough, body), false))
        .filter(offer -> !offer.steps.isEmpty())
        .sorted(
            Comparator.<Offer>comparingInt(offer -> -offer.steps.size())
                .thenComparingDouble(
                    offer ->
                        offer.steps.stream()
                            .mapToDouble(step -> rough.cost(step.equations().get(0)))
                            .sum())
                .thenComparingInt(offer -> offer.body.pieces().cardinality()))
        .toList()
        .stream()
        .anyMatch(offer -> take(gives.apply(choice, offer.body)));
  }

  private boolean areKnown(List<Interaction> wanted) {
    return wanted.stream().allMatch(each -> known.get(each.index()));
  }

  private void reach(List<Interaction> wanted, Comparator<Offer> preference) {
    while (!areKnown(wanted)) {
      advance(preference);
    }
  }

  private void advance(Comparator<Offer> preference) {
    List<Offer> offers = new ArrayList<>();
    for (Isolation body : bodies) {
      Cancellation.check();
      List<Deduction> harvest = rough.harvest(body, known);
      if (!harvest.isEmpty()) {
        offers.add(new Offer(body, harvest, harvest.size() == body.open(known).size()));
      }
    }
    offers.sort(preference);
    if (offers.stream().noneMatch(offer -> take(choice.harvest(offer.body, known)))) {
      Coupling coupling = new Coupling(frame, bodies, known, choice);
      take(List.of(coupling.fewest(rough).orElseGet(coupling::rest)));
    }
  }

  private boolean take(List<Deduction> more) {
    steps.addAll(more);
    more.forEach(step -> step.found().forEach(each -> known.set(each.index())));
    return !more.isEmpty();
  }

  /** Without the steps whose results nothing needs. */
  private List<Deduction> leadingTo(List<Interaction> wanted) {
    BitSet needed = new BitSet();
    wanted.forEach(each -> needed.set(each.index()));
    Deque<Deduction> kept = new ArrayDeque<>();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Deduction step = steps.get(i);
      if (step.found().stream().anyMatch(each -> needed.get(each.index()))) {
        kept.push(step);
        step.equations()
            .forEach(equation -> equation.unknowns().forEach(each -> needed.set(each.index())));
      }
    }
    return List.copyOf(kept);
  }
}
