package org.telaio.analysis.modal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.telaio.algebra.eigen.Eigenpair;
import org.telaio.analysis.Request;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rod.Mesh;
import org.telaio.mechanics.rod.RodStructure;
import org.telaio.mechanics.rod.StagedLoads;

/** The vibration of one structure in doubles. It finds more modes when they are asked for. */
final class Vibration {
  private static final int MOST_MODES = 100;
  private static final int USUALLY_SHOWN = 3;

  final RodStructure structure;
  final Masses masses;

  /** How many modes there are; the greatest int if they have no end. */
  final int count;

  private final Request request;
  private final ModeSearch search;
  private final List<Diagnostic> remarks;

  /** A mode stays as it was found, so that asking for more changes no answer. */
  private final List<NaturalMode> modes = new ArrayList<>();

  private final Map<Integer, Response> responses = new HashMap<>();

  Vibration(Request numeric) {
    this.request = numeric;
    this.masses = new Masses(numeric.evaluator());
    if (masses.isEmpty()) {
      throw ModalWords.unsolvable("no-mass", Source.NONE);
    }
    Loading none = new Loading("", List.of());
    StagedLoads loads =
        new StagedLoads(
            numeric.words("constant").stream()
                .findFirst()
                .flatMap(numeric.frame()::loading)
                .orElse(none),
            none);
    this.structure =
        new RodStructure(numeric.evaluator(), numeric.ignored(), loads, masses::perLength);
    Mesh mesh = structure.mesh();
    // Linear statics refuses, in its own words, loads that the structure cannot take at all.
    this.remarks =
        loads.hasConstant()
            ? numeric.statics(loads.constant()).remarks().stream()
                .filter(remark -> !remark.code().equals("unloaded-mechanism"))
                .toList()
            : List.of();
    this.count = new MassMotions(structure.skeleton, masses).count();
    if (count == 0) {
      throw ModalWords.unsolvable(
          "masses-held",
          masses.members.isEmpty()
              ? masses.source(masses.node(masses.atNodes.firstKey()))
              : masses.members.get(0).source());
    }
    this.search = new ModeSearch(mesh, masses);
    mode(shown() - 1);
  }

  List<Diagnostic> remarks() {
    return remarks;
  }

  /** How many modes the worksheet shows. */
  int shown() {
    return Math.min(
        count,
        request
            .number("modes")
            .map(given -> (int) Math.rint(given.doubleValue()))
            .orElse(count <= LumpedSystem.MOST_COORDINATES ? count : USUALLY_SHOWN));
  }

  /** Counted from 0. */
  NaturalMode mode(int index) {
    if (index >= count) {
      throw ModalWords.unsolvable("no-such-mode", Source.NONE, index + 1, count);
    }
    if (index >= MOST_MODES) {
      throw ModalWords.badInput("too-many-modes", Source.NONE, MOST_MODES);
    }
    if (index >= modes.size()) {
      // Twice as many, so that a run through the modes does not begin again for each.
      int wanted = Math.max(index + 1, Math.min(Math.min(count, MOST_MODES), 2 * modes.size()));
      List<Eigenpair> pairs = search.lowest(wanted, Math.min(count, MOST_MODES));
      List<NaturalMode> found = NaturalMode.of(search.pencil(), pairs);
      modes.addAll(found.subList(modes.size(), found.size()));
    }
    return modes.get(index);
  }

  Response response(int index) {
    return responses.computeIfAbsent(index, key -> mode(index).response());
  }
}
