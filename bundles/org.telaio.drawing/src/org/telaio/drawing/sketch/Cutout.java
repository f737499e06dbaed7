package org.telaio.drawing.sketch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.telaio.algebra.function.Piecewise;
import org.telaio.analysis.Overlay;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** The part of a frame that a figure shows: all of it, or a free body. */
final class Cutout {
  /** Relative to a member's extent. */
  private static final double SAME_PLACE = 1e-9;

  /** A part of a member, between two values of its parameter. */
  record Piece(Member member, double from, double to) {}

  private final Evaluator doubles;
  private final Optional<Overlay.FreeBody> body;
  private final Set<String> nodes = new HashSet<>();
  private final Map<String, List<Piece>> pieces = new HashMap<>();

  Cutout(Evaluator doubles, List<Overlay> overlays) {
    this.doubles = doubles;
    this.body =
        overlays.stream()
            .filter(Overlay.FreeBody.class::isInstance)
            .map(Overlay.FreeBody.class::cast)
            .findFirst();
    body.ifPresent(this::remember);
  }

  private void remember(Overlay.FreeBody free) {
    free.nodes().forEach(node -> nodes.add(node.name()));
    for (Overlay.Portion portion : free.portions()) {
      double first = portion.from().doubleValue();
      double second = portion.to().doubleValue();
      pieces
          .computeIfAbsent(portion.member().name(), name -> new ArrayList<>())
          .add(new Piece(portion.member(), Math.min(first, second), Math.max(first, second)));
    }
  }

  boolean isWhole() {
    return body.isEmpty();
  }

  List<Piece> of(Member member) {
    return isWhole()
        ? List.of(new Piece(member, 0, extent(member)))
        : pieces.getOrDefault(member.name(), List.of());
  }

  /** Whether the node and its loads belong to the body. */
  boolean has(Node node) {
    return isWhole() || nodes.contains(node.name());
  }

  boolean has(Member member, double parameter) {
    double slack = SAME_PLACE * extent(member);
    return isWhole()
        || of(member).stream()
            .anyMatch(piece -> piece.from - slack <= parameter && parameter <= piece.to + slack);
  }

  boolean reaches(Member member, Node node) {
    return isWhole() || has(member, member.start().index() == node.index() ? 0 : extent(member));
  }

  /** Whether the node is drawn, if only as the end of a portion. */
  boolean shows(Node node) {
    return has(node)
        || doubles.frame().membersAt(node).stream().anyMatch(member -> reaches(member, node));
  }

  /** The law on the portions of its member, each alone. */
  List<Piecewise> clip(Member member, Piecewise law) {
    return body.map(
            free ->
                free.portions().stream()
                    .filter(portion -> portion.member().name().equals(member.name()))
                    .map(portion -> law.between(portion.from(), portion.to()))
                    .toList())
        .orElse(List.of(law));
  }

  private double extent(Member member) {
    return doubles.axis(member).extent().doubleValue();
  }
}
