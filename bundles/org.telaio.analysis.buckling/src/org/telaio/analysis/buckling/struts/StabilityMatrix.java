package org.telaio.analysis.buckling.struts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.buckling.equation.Alphabet;
import org.telaio.analysis.buckling.equation.Multinomial;
import org.telaio.analysis.buckling.equation.Variable;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.joint.Connections;
import org.telaio.mechanics.joint.Framework;

/**
 * The stiffness of a small frame by the displacement method, with stability functions for its
 * compressed members. Entries are in units of EI/L of the strut of reference, and translations in
 * units of its L.
 */
public final class StabilityMatrix {
  private static final int MOST_COORDINATES = 4;

  /** A rotation or translation of a node, or the rotation of a member's own end there. */
  public record Unknown(Node node, Quantity quantity, Optional<Member> end) {}

  /**
   * A strut, with its compression over that of the strut of reference.
   *
   * @param angle the index of its αl, or −1 if it stays straight
   * @param pins how many of its ends are pinned
   */
  public record Loaded(Strut strut, Multinomial force, int angle, int pins) {}

  public final Strut reference;
  public final List<Unknown> unknowns;
  public final List<Loaded> loaded = new ArrayList<>();
  private final Connections joints;
  private final Framework skeleton;
  private final Alphabet alphabet;
  private final Surroundings around;
  private final Multinomial[][] entries;

  private StabilityMatrix(
      StrutFrame frame,
      Strut reference,
      Alphabet alphabet,
      Surroundings around,
      List<Unknown> unknowns) {
    this.skeleton = frame.skeleton();
    this.joints = skeleton.joints();
    this.reference = reference;
    this.alphabet = alphabet;
    this.around = around;
    this.unknowns = unknowns;
    this.entries = new Multinomial[unknowns.size()][unknowns.size()];
    Arrays.stream(entries).forEach(row -> Arrays.fill(row, Multinomial.ZERO));
    alphabet.angle(Multinomial.ONE);
    frame.struts().forEach(this::addStrut);
    around.parts.forEach(this::addPart);
  }

  static Optional<StabilityMatrix> of(StrutFrame frame, Alphabet alphabet) {
    Framework skeleton = frame.skeleton();
    Optional<Strut> reference =
        frame.struts().stream()
            .filter(own -> own.bending().isPresent() && own.share().signum() > 0)
            .max(Comparator.comparingDouble(own -> (float) own.share().doubleValue()));
    // A beam in tension would need hyperbolic functions.
    if (reference.isEmpty()
        || frame.struts().stream()
            .anyMatch(
                own ->
                    own.share().signum() < 0
                        && own.bending().isPresent()
                        && pins(own, skeleton) < 2)) {
      return Optional.empty();
    }
    Map<Integer, Unknown> candidates = candidates(frame);
    Scalar one = frame.field().one();
    Scalar perLength = one.over(reference.get().length());
    Surroundings around =
        new Surroundings(
            frame,
            candidates.keySet().stream()
                .map(dof -> SparseRow.of(dof, skeleton.joints().isRotation(dof) ? one : perLength))
                .toList());
    List<Unknown> unknowns =
        around.chosen.stream().map(List.copyOf(candidates.values())::get).toList();
    return unknowns.size() > MOST_COORDINATES
        ? Optional.empty()
        : Optional.of(new StabilityMatrix(frame, reference.get(), alphabet, around, unknowns));
  }

  /** By their numbers: the rotations that something resists, and then the translations. */
  private static Map<Integer, Unknown> candidates(StrutFrame frame) {
    Framework skeleton = frame.skeleton();
    List<Strut> all = new ArrayList<>(frame.struts());
    frame
        .idle()
        .forEach(member -> all.add(StrutFrame.alone(member, frame.field().zero(), skeleton)));
    Map<Integer, Unknown> rotations = new TreeMap<>();
    Map<Integer, Unknown> translations = new TreeMap<>();
    for (Strut strut : all) {
      for (boolean atLast : List.of(false, true)) {
        Node node = strut.node(atLast);
        int[] dofs = strut.dofs(skeleton.joints(), atLast);
        translations.put(dofs[0], new Unknown(node, Quantity.UX, Optional.empty()));
        translations.put(dofs[1], new Unknown(node, Quantity.UY, Optional.empty()));
        if (strut.bending().isPresent() && !isPinned(dofs[2], skeleton)) {
          Optional<Member> end =
              Optional.of(strut.members().get(atLast ? strut.members().size() - 1 : 0))
                  .filter(member -> dofs[2] != 3 * node.index() + 2);
          rotations.put(dofs[2], new Unknown(node, Quantity.RZ, end));
        }
      }
    }
    // Springs in series would otherwise share a deformation in a proportion that their letters
    // hide.
    for (Release release : skeleton.frame.joints().releases()) {
      int own = 3 * release.node().index() + 2;
      if (tiesAt(own, skeleton) > 1) {
        rotations.putIfAbsent(own, new Unknown(release.node(), Quantity.RZ, Optional.empty()));
      }
    }
    Map<Integer, Unknown> both = new LinkedHashMap<>(rotations);
    both.putAll(translations);
    return both;
  }

  private static long tiesAt(int dof, Framework skeleton) {
    return skeleton.joints().ties().stream()
        .filter(tie -> Arrays.stream(tie.row().columns()).anyMatch(column -> column == dof))
        .count();
  }

  private static boolean isPinned(int rotation, Framework skeleton) {
    return tiesAt(rotation, skeleton) == 0
        && skeleton.frame.members().stream()
                .flatMapToInt(member -> Arrays.stream(skeleton.joints().ends(member)))
                .filter(dof -> dof == rotation)
                .count()
            == 1;
  }

  private static int pins(Strut strut, Framework skeleton) {
    return (int)
        Stream.of(false, true)
            .filter(atLast -> isPinned(strut.dofs(skeleton.joints(), atLast)[2], skeleton))
            .count();
  }

  private List<Multinomial> levers(List<Scalar> values, String owner) {
    return values.stream()
        .map(value -> alphabet.ratio(value, Alphabet.Meaning.LEVER, owner))
        .toList();
  }

  private static List<Multinomial> sum(List<Multinomial> one, int times, List<Multinomial> other) {
    return IntStream.range(0, one.size())
        .mapToObj(j -> one.get(j).plus(other.get(j).times(times)))
        .toList();
  }

  private void add(Multinomial stiffness, List<Multinomial> deformation) {
    for (int i = 0; i < entries.length; i++) {
      for (int j = 0; j < entries.length; j++) {
        entries[i][j] =
            entries[i][j].plus(stiffness.times(deformation.get(i)).times(deformation.get(j)));
      }
    }
  }

  private void addStrut(Strut strut) {
    String name = strut.name();
    List<Multinomial> turn = levers(around.along(strut.turn(joints)), name);
    Scalar longer = strut.length().over(reference.length());
    Multinomial force =
        alphabet.ratio(strut.share().over(reference.share()), Alphabet.Meaning.FORCE, name);
    if (!turn.stream().allMatch(Multinomial::isZero)) {
      add(
          force
              .times(alphabet.ratio(longer, Alphabet.Meaning.LENGTH, name))
              .times(Variable.ROOT.pow(2))
              .times(-1),
          turn);
    }
    if (strut.bending().isEmpty() || strut.share().signum() < 0) {
      loaded.add(new Loaded(strut, force, -1, 0));
      return;
    }
    int angle =
        alphabet.angle(
            alphabet
                .ratio(strut.waveOver(reference), Alphabet.Meaning.WAVE, name)
                .times(alphabet.ratio(longer, Alphabet.Meaning.LENGTH, name)));
    List<List<Multinomial>> ends =
        Stream.of(false, true)
            .map(atLast -> strut.dofs(joints, atLast)[2])
            .filter(dof -> !isPinned(dof, skeleton))
            .map(dof -> sum(levers(around.along(joints.unit(dof)), name), -1, turn))
            .toList();
    loaded.add(new Loaded(strut, force, angle, 2 - ends.size()));
    if (ends.isEmpty()) {
      return;
    }
    Multinomial stiffness =
        alphabet.ratio(
            strut.bending().orElseThrow().over(reference.bending().orElseThrow()).over(longer),
            Alphabet.Meaning.STIFFNESS,
            name);
    if (ends.size() == 1) {
      add(stiffness.times(Variable.Kind.PROPPED.of(angle).alone()), ends.get(0));
    } else {
      add(
          stiffness.times(Variable.Kind.DOUBLE_CURVATURE.of(angle).alone()),
          sum(ends.get(0), 1, ends.get(1)));
      add(
          stiffness.times(Variable.Kind.SINGLE_CURVATURE.of(angle).alone()),
          sum(ends.get(0), -1, ends.get(1)));
    }
  }

  private void addPart(Surroundings.Part part) {
    Scalar arm =
        part.meaning() == Alphabet.Meaning.SPRING
            ? reference.length()
            : reference.length().field().one();
    Scalar relative =
        part.stiffness()
            .times(arm.pow(2))
            .times(reference.length())
            .over(reference.bending().orElseThrow());
    for (int k = 0; k < part.rows().size(); k++) {
      List<Scalar> strain =
          around.along(part.rows().get(k)).stream().map(own -> own.over(arm)).toList();
      if (!strain.stream().allMatch(Scalar::isZero)) {
        add(
            alphabet.ratio(relative, part.meaning(), part.name()).times(part.weight(k)),
            levers(strain, part.name()));
      }
    }
  }

  /** In the stability functions that a page defines. */
  public List<List<Multinomial>> rows() {
    return Arrays.stream(entries)
        .map(row -> Arrays.stream(row).map(this::inEndCouples).toList())
        .toList();
  }

  private Multinomial inEndCouples(Multinomial entry) {
    Multinomial written = entry;
    for (int angle = 0; angle < alphabet.angles().size(); angle++) {
      Multinomial near = Variable.Kind.NEAR.of(angle).alone();
      Multinomial far = Variable.Kind.FAR.of(angle).alone();
      written =
          written
              .with(Variable.Kind.DOUBLE_CURVATURE.of(angle), near.plus(far).half())
              .with(Variable.Kind.SINGLE_CURVATURE.of(angle), near.minus(far).half());
    }
    return written;
  }

  /**
   * The determinant times the denominators of each member's functions. Their zeros are the loads at
   * which a member buckles between joints that stay still, which the matrix alone would miss.
   */
  Multinomial determinant() {
    Multinomial whole = Multinomial.determinant(Arrays.stream(entries).map(List::of).toList());
    for (int k = 0; k < alphabet.angles().size(); k++) {
      int angle = k;
      IntFunction<Long> members =
          pins -> loaded.stream().filter(own -> own.angle == angle && own.pins == pins).count();
      Multinomial x = alphabet.angles().get(k);
      Multinomial halfSin = Variable.Kind.HALF_SIN.of(k).alone();
      Multinomial halfCos = Variable.Kind.HALF_COS.of(k).alone();
      Multinomial sin = halfSin.times(halfCos).times(2);
      Multinomial cos = halfCos.pow(2).minus(halfSin.pow(2));
      int clamped = members.apply(0).intValue();
      whole =
          whole
              .with(Variable.Kind.SINGLE_CURVATURE.of(k), x.half().times(halfCos), halfSin, clamped)
              .with(
                  Variable.Kind.DOUBLE_CURVATURE.of(k),
                  x.half().pow(2).times(halfSin),
                  halfSin.minus(x.half().times(halfCos)),
                  clamped)
              .with(
                  Variable.Kind.PROPPED.of(k),
                  x.pow(2).times(sin),
                  sin.minus(x.times(cos)),
                  members.apply(1).intValue())
              .times(members.apply(2) > 0 ? sin : Multinomial.ONE);
    }
    return whole;
  }
}
