package org.telaio.analysis.kinematics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.NoClosedFormException;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.chain.Alignments;
import org.telaio.analysis.worksheet.MechanismPicture;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Continuation;
import org.telaio.mechanics.rigid.Coordinate;
import org.telaio.mechanics.rigid.Linkage;
import org.telaio.mechanics.rigid.Mechanism;

/** The part of the worksheet that shows each mechanism, and what the loads do to it. */
final class MechanismSteps {
  private static final int MOST_DETAILED = 6;
  private static final int MOST_IN_OVERVIEW = 16;

  /** A large structure gets one picture, for the workbench to animate, if it is not beyond this. */
  private static final int MOST_DRAWN_MEMBERS = 2000;

  private final Linkage linkage;
  private final Linkage numbers;
  private final Frame frame;
  private final DisplacementSymbols symbols;
  private final Optional<Alignments> centres;
  private final boolean small;

  /** Takes the argument that has found the centres, if there is one. */
  MechanismSteps(Linkage linkage, DisplacementSymbols symbols, Optional<Alignments> centres) {
    this.centres = centres;
    this.frame = linkage.evaluator().frame();
    this.small = frame.members().size() <= KinematicWorksheet.MOST_LISTED;
    this.numbers = linkage.inNumbers();
    this.linkage = small ? linkage : numbers;
    this.symbols = symbols;
  }

  static Step figure(Text caption, Linkage linkage, List<Overlay> overlays) {
    return new Step.Figure(
        caption,
        linkage.evaluator(),
        linkage.evaluator().frame().allLoads(),
        Optional.empty(),
        Set.of(),
        overlays);
  }

  List<Step> all() {
    int count = linkage.lability();
    int detailed = Math.min(count, small ? MOST_DETAILED : 1);
    List<Step> steps = new ArrayList<>();
    if (count > 1) {
      overview(steps, Math.min(count, small ? MOST_IN_OVERVIEW : MOST_DETAILED));
      if (detailed < count) {
        steps.add(new Step.Sentence(KinematicWords.counted("mechanisms.rest", detailed, count)));
      }
    }
    for (int i = 0; i < detailed; i++) {
      steps.add(
          new Step.Heading(
              count == 1
                  ? KinematicWords.text("mechanism")
                  : KinematicWords.text("mechanism.number", i + 1)));
      try {
        steps.addAll(describe(linkage.mechanism(i), i));
      } catch (NoClosedFormException e) {
        steps.add(
            new Step.Sentence(
                KinematicWords.text(
                    "mechanism.numbers",
                    Phrasebook.translate(Objects.requireNonNullElse(e.getMessage(), "")))));
        steps.addAll(describe(numbers.mechanism(i), i));
      }
    }
    return steps;
  }

  private void overview(List<Step> steps, int listed) {
    steps.add(new Step.Heading(KinematicWords.text("mechanisms")));
    steps.add(new Step.Sentence(KinematicWords.text("mechanisms.basis", linkage.lability())));
    List<Integer> loaded =
        IntStream.range(0, listed).filter(i -> isLoaded(i, frame.allLoads())).boxed().toList();
    List<List<Text>> rows = new ArrayList<>();
    for (int i = 0; i < listed; i++) {
      List<Text> row =
          List.of(
              Text.of(i + 1),
              Text.of(symbol(numbers.coordinates().get(i))),
              Text.of(members(numbers.mechanism(i), false)),
              KinematicWords.text(loaded.contains(i) ? "yes" : "no"));
      rows.add(loadings().isEmpty() ? row.subList(0, 3) : row);
    }
    steps.add(
        new Step.Table(
            KinematicWords.text(
                listed < linkage.lability() ? "mechanisms.first" : "mechanisms.table", listed),
            Stream.of("mechanism", "coordinate", "moves", "loaded")
                .limit(rows.get(0).size())
                .map(key -> KinematicWords.text("column." + key))
                .toList(),
            rows));
    // The first moving picture is the one that is animated, so it shows what the loads do.
    if (!loaded.isEmpty() && loaded.get(0) > 0 && frame.members().size() <= MOST_DRAWN_MEMBERS) {
      steps.add(
          figure(
              KinematicWords.text("figure.loaded", loaded.get(0) + 1),
              numbers,
              new MechanismPicture(numbers.mechanism(loaded.get(0))).overlays(false)));
    }
  }

  private Expr symbol(Coordinate coordinate) {
    int component = coordinate.quantity().ordinal() - Quantity.UX.ordinal();
    return isOfNode(coordinate)
        ? symbols.at(coordinate.node(), component)
        : symbols.at(linkage.bodyOf(coordinate.member()), coordinate.node(), component);
  }

  /** A translation needs its body's name only where ends can slide past each other. */
  private boolean isOfNode(Coordinate coordinate) {
    return coordinate.quantity() != Quantity.RZ
        && frame.joints().releases().stream()
            .noneMatch(
                release ->
                    release.kind() != Release.Kind.MOMENT
                        && release.node().index() == coordinate.node().index());
  }

  private static String members(Mechanism mechanism, boolean still) {
    return KinematicWords.members(
        mechanism.parts().stream()
            .filter(part -> part.still() == still)
            .flatMap(part -> part.members().stream())
            .sorted(Comparator.comparingInt(Member::index))
            .toList());
  }

  private List<Step> describe(Mechanism mechanism, int index) {
    Coordinate coordinate = mechanism.coordinate();
    Body body = linkage.bodyOf(coordinate.member());
    List<Step> steps = new ArrayList<>();
    Text meaning =
        KinematicWords.text(
            (isOfNode(coordinate) ? "coordinate.node." : "coordinate.") + coordinate.quantity(),
            body.number(),
            KinematicWords.members(body.members()),
            coordinate.node().name());
    steps.add(
        new Step.Sentence(
            KinematicWords.text(
                linkage.lability() == 1 ? "coordinate.only" : "coordinate.among",
                symbol(coordinate),
                meaning)));
    MechanismTables tables = new MechanismTables(mechanism, symbols);
    if (small) {
      steps.addAll(tables.displacements());
    }
    if (mechanism.parts().stream().filter(part -> !part.still()).count()
        <= MechanismPicture.MOST_PARTS_WITH_CENTRES) {
      steps.addAll(tables.centres(centres.isEmpty()));
    } else {
      String still = members(mechanism, true);
      steps.add(
          new Step.Sentence(
              KinematicWords.text(
                  still.isEmpty() ? "moves.all" : "moves.some", members(mechanism, false), still)));
    }
    if (frame.members().size() <= MOST_DRAWN_MEMBERS) {
      steps.add(
          figure(
              KinematicWords.text(small ? "figure.diagrams" : "figure.motion"),
              mechanism.linkage(),
              Stream.concat(
                      centres.stream().flatMap(found -> found.lines().stream()),
                      new MechanismPicture(mechanism).overlays(small).stream())
                  .toList()));
    }
    Continuation continuation = Continuation.of(numbers.mechanism(index));
    boolean alone = continuation == Continuation.INFINITESIMAL && linkage.lability() > 1;
    steps.add(
        new Step.Sentence(
            KinematicWords.text(alone ? "continuation.alone" : "continuation." + continuation)));
    loadings().forEach(loading -> steps.add(new Step.Sentence(work(mechanism, index, loading))));
    return steps;
  }

  /** Each case that has loads and, if there are several, their sum and the combinations. */
  private List<Loading> loadings() {
    List<Loading> cases =
        frame.cases().stream()
            .filter(loading -> loading.parts().stream().anyMatch(part -> !part.loads().isEmpty()))
            .toList();
    return cases.size() <= 1
        ? cases.stream().map(only -> frame.allLoads()).toList()
        : Stream.of(cases, frame.combinations(), List.of(frame.allLoads()))
            .flatMap(List::stream)
            .toList();
  }

  private boolean isLoaded(int index, Loading loading) {
    return !numbers.mechanism(index).work(loading).isZero();
  }

  private Text work(Mechanism mechanism, int index, Loading loading) {
    Text loads =
        !loading.name().isEmpty()
            ? KinematicWords.text("loads.of", loading.name())
            : KinematicWords.text(loadings().size() > 1 ? "loads.together" : "loads");
    try {
      Scalar work = mechanism.work(loading);
      return KinematicWords.text(
          isLoaded(index, loading) ? "work" : work.isZero() ? "work.none" : "work.today",
          loads,
          work);
    } catch (NoClosedFormException e) {
      Text number = KinematicWords.text("work.number", numbers.mechanism(index).work(loading));
      return KinematicWords.text(isLoaded(index, loading) ? "work" : "work.none", loads, number);
    }
  }
}
