package org.telaio.analysis.registry;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.telaio.analysis.Messages;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.member.Dependence;

/**
 * The kinds of part that an analysis must declare that it handles. It is never run on a frame that
 * has any other, so a new kind of part cannot be silently ignored by an old plug-in.
 */
public final class Features {
  /** What the word {@code standard}, or no declaration, stands for. It never grows. */
  private static final Set<String> STANDARD =
      Set.of("curved", "tapered", "springs", "releases", "strains", "settlements", "followers");

  /** The devices that an analysis must name one by one. */
  private static final Set<String> DEVICES =
      Set.of("oblique_springs", "slides", "spring_members", "coils");

  /** A feature, and the first place at which a frame has it. */
  private record Use(String feature, Source source) {}

  private Features() {}

  /** Takes the words of the attribute {@code handles}. */
  static Set<String> declared(List<String> words) {
    Set<String> features = new HashSet<>(words);
    if (words.isEmpty() || features.remove("standard")) {
      features.addAll(STANDARD);
    }
    return Set.copyOf(features);
  }

  /**
   * Throws a {@link Refusal}, at the part, if the frame has one that the analysis does not handle.
   */
  public static void require(Descriptor analysis, Frame frame, Catalogue catalogue) {
    Stream<Use> attached =
        frame.attachments().stream()
            .filter(
                part -> catalogue.attachment(part.word()).filter(AttachmentKind::passive).isEmpty())
            .map(part -> new Use(part.word(), part.source()));
    Optional<Use> unhandled =
        Stream.of(
                analysis.features().containsAll(STANDARD) ? Stream.<Use>empty() : standard(frame),
                devices(frame),
                attached)
            .flatMap(uses -> uses)
            .filter(use -> !analysis.features().contains(use.feature))
            .findFirst();
    if (unhandled.isPresent()) {
      Messages messages = Messages.beside(Features.class);
      String feature = unhandled.get().feature;
      Object what =
          STANDARD.contains(feature) || DEVICES.contains(feature)
              ? messages.text("feature." + feature)
              : messages.text("feature.attachment", feature);
      throw Refusal.unsolvable(
          "unhandled-feature",
          messages.text("unhandled", analysis.id(), what).toString(),
          unhandled.get().source);
    }
  }

  private static Stream<Use> devices(Frame frame) {
    return Stream.of(
            frame.joints().springs().stream()
                .filter(spring -> spring.oblique().isPresent())
                .map(spring -> new Use("oblique_springs", spring.source())),
            frame.joints().releases().stream()
                .filter(release -> release.kind() == Release.Kind.SLIDE)
                .map(release -> new Use("slides", release.source())),
            frame.members().stream()
                .filter(member -> member.section().spring().isPresent())
                .map(member -> new Use("spring_members", member.source())),
            frame.coils().stream().map(coil -> new Use("coils", coil.source())))
        .flatMap(uses -> uses);
  }

  private static Stream<Use> standard(Frame frame) {
    Dependence dependence = new Dependence(frame);
    Frame.Joints joints = frame.joints();
    return Stream.of(
            frame.members().stream()
                .filter(member -> member.bend().isPresent())
                .map(member -> new Use("curved", member.source())),
            frame.members().stream()
                .filter(
                    member ->
                        member.section().properties().values().stream().anyMatch(dependence::onS))
                .map(member -> new Use("tapered", member.source())),
            joints.springs().stream().map(spring -> new Use("springs", spring.source())),
            joints.hinges().stream()
                .filter(hinge -> hinge.stiffness().isPresent())
                .map(hinge -> new Use("springs", hinge.source())),
            joints.releases().stream().map(release -> new Use("releases", release.source())),
            frame.allLoads().parts().stream()
                .flatMap(part -> part.loads().stream())
                .flatMap(
                    load ->
                        featureOf(load).map(feature -> new Use(feature, load.source())).stream()))
        .flatMap(uses -> uses);
  }

  private static Optional<String> featureOf(Load load) {
    if (load.isForce()) {
      return Optional.of("followers").filter(any -> !load.aim().equals(Load.Aim.FIXED));
    }
    return Optional.of(load.atNode().isPresent() ? "settlements" : "strains");
  }
}
