package org.telaio.analysis.displacement.solution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Messages;
import org.telaio.analysis.query.QuantityTerm;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Vec;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.joint.Connections;
import org.telaio.mechanics.member.MemberAxis;
import org.telaio.mechanics.system.Freedoms;
import org.telaio.mechanics.system.Structure;

/**
 * The unknowns of the method: those that the file names, or else the fewest. It is made at the
 * params' values, so that numbers and closed forms have the same.
 *
 * <p>Postcondition: with the unknowns and the {@link #held()} motions locked, only {@link
 * LocalMotions} are left.
 */
public final class UnknownChoice {
  private static final Messages MESSAGES = Messages.beside(UnknownChoice.class);
  private static final List<String> EXAMPLES = List.of("rz(B)", "ux(B)", "rz(AB, 0)");
  private static final int MOST_NAMED_IN_MESSAGE = 12;

  private final Freedoms freedoms;
  private final LocalMotions local;
  private final RowSpace rigid = new RowSpace();

  /** For each displacement, its size in each motion that strains nothing. */
  private final List<SparseRow> mechanisms;

  private final List<JointMotion> unknowns;
  private final List<JointMotion> held;

  /** Takes the structure in numbers, and the items of the option, which may be none. */
  public UnknownChoice(Structure structure, List<Expr> option) {
    this.freedoms = new Freedoms(structure.evaluator(), structure.ignored());
    this.local = new LocalMotions(freedoms);
    IntStream.range(0, freedoms.rows().size())
        .filter(freedoms::isRigid)
        .forEach(row -> rigid.add(freedoms.rows().get(row)));
    Elimination all =
        new Elimination(
            structure.evaluator().field().deciding(), freedoms.rows(), freedoms.count());
    this.mechanisms =
        SparseRow.transpose(
            all.freeColumns().stream().mapToObj(i -> SparseVectors.of(all.nullVector(i))).toList(),
            freedoms.count());
    List<JointMotion> named = option.stream().map(item -> read(item, structure)).toList();
    List<JointMotion> fewest = fewest();
    this.held = holding(named, fewest);
    if (!named.isEmpty()) {
      check(named, fewest);
    }
    this.unknowns =
        named.isEmpty() ? fewest.stream().filter(motion -> !held.contains(motion)).toList() : named;
  }

  public List<JointMotion> unknowns() {
    return unknowns;
  }

  /** What is kept at zero to stop the mechanisms, on which the loads do no work. */
  public List<JointMotion> held() {
    return held;
  }

  public boolean isMovedByMechanism(JointMotion motion) {
    return inMechanisms(motion).size() > 0;
  }

  private SparseRow inMechanisms(JointMotion motion) {
    return SparseVectors.sum(motion.row(freedoms), mechanisms);
  }

  /** Whether a displacement belongs to a joint, and not to a free end or an overhang. */
  public boolean isOfJoint(int dof) {
    return local.isShared(dof) && !local.moves(JointMotion.of(freedoms.place(dof)).row(freedoms));
  }

  private List<JointMotion> fewest() {
    Connections joints = new Connections(freedoms.evaluator());
    Stream<JointMotion> plain =
        IntStream.range(0, freedoms.count())
            .filter(
                dof -> freedoms.belongsToMember(dof) || local.isShared(dof) && !isSpin(dof, joints))
            .boxed()
            .sorted(Comparator.comparingInt(this::reluctance))
            .map(dof -> JointMotion.of(freedoms.place(dof)));
    // What a slanting guide passes on is neither ux nor uy.
    Stream<JointMotion> guided =
        freedoms.evaluator().frame().joints().releases().stream()
            .flatMap(
                release ->
                    Stream.of(Quantity.UT, Quantity.UN)
                        .map(
                            q ->
                                new JointMotion(release.node(), Optional.of(release.member()), q)));
    RowSpace taken = rigid.copy();
    List<JointMotion> chosen = new ArrayList<>();
    for (JointMotion motion : Stream.concat(plain, guided).toList()) {
      SparseRow row = motion.row(freedoms);
      if (!local.moves(row) && taken.add(row)) {
        chosen.add(motion);
      }
    }
    chosen.sort(
        Comparator.comparing((JointMotion motion) -> !motion.isRotation())
            .thenComparing(motion -> motion.node().index())
            .thenComparing(JointMotion::quantity));
    return chosen;
  }

  /**
   * By hand one takes the joints' rotations first, then their shifts across a member, level ones
   * first.
   */
  private int reluctance(int dof) {
    Freedoms.Place place = freedoms.place(dof);
    if (!local.isShared(dof)) {
      return (place.member().isEmpty() ? 4 : 6) + (place.component() == 2 ? 1 : 0);
    } else if (place.component() == 2) {
      return 0;
    }
    Evaluator evaluator = freedoms.evaluator();
    Vec along = JointMotion.of(place).direction(evaluator);
    boolean across =
        evaluator.frame().membersAt(place.node()).stream()
            .anyMatch(member -> ((MemberAxis) evaluator.axis(member)).chord().dot(along).isZero());
    return across ? 1 + place.component() : 3;
  }

  /** The turn of a hinge's own pin, which a spring may hold but no member feels. */
  private boolean isSpin(int dof, Connections joints) {
    return joints.isRotation(dof) && joints.spins(freedoms.place(dof).node());
  }

  /** What stops the mechanisms that move no named coordinate. */
  private List<JointMotion> holding(List<JointMotion> named, List<JointMotion> fewest) {
    RowSpace stopped = new RowSpace();
    named.forEach(motion -> stopped.add(inMechanisms(motion)));
    return fewest.stream()
        .sorted(Comparator.comparing(JointMotion::isRotation))
        .filter(motion -> stopped.add(inMechanisms(motion)))
        .toList();
  }

  /** Naming what is missing may free a held mechanism, and so need more. */
  private List<JointMotion> missing(List<JointMotion> named, List<JointMotion> fewest) {
    RowSpace taken = rigid.copy();
    Stream.concat(named.stream(), holding(named, fewest).stream())
        .forEach(motion -> taken.add(motion.row(freedoms)));
    List<JointMotion> missing =
        fewest.stream().filter(motion -> taken.add(motion.row(freedoms))).toList();
    if (missing.isEmpty()) {
      return missing;
    }
    List<JointMotion> longer = Stream.concat(named.stream(), missing.stream()).toList();
    return Stream.concat(missing.stream(), missing(longer, fewest).stream()).toList();
  }

  private JointMotion read(Expr item, Structure structure) {
    Evaluator evaluator = structure.evaluator();
    List<QuantityTerm> terms = QuantityTerm.displacements(item, evaluator, EXAMPLES);
    QuantityTerm term = terms.get(0);
    if (terms.size() > 1 || !Terms.isOne(term.factor()) || !term.isOneDisplacement()) {
      throw Refusal.badInput("wrong-quantity", MESSAGES.plain("coordinate.compound", item), item);
    }
    term.requireDefined(structure);
    if (term.isOfNode()) {
      return new JointMotion(term.node(evaluator.frame()), Optional.empty(), term.quantity());
    }
    Member member = term.member(evaluator.frame());
    Scalar s = evaluator.scalar(term.section(evaluator));
    if (!s.isZero() && !s.minus(evaluator.axis(member).length()).isZero()) {
      throw Refusal.badInput(
          "wrong-quantity", MESSAGES.plain("coordinate.inside", item, member.name()), item);
    }
    return new JointMotion(
        s.isZero() ? member.start() : member.end(), Optional.of(member), term.quantity());
  }

  private void check(List<JointMotion> named, List<JointMotion> fewest) {
    RowSpace taken = rigid.copy();
    for (int i = 0; i < named.size(); i++) {
      if (!taken.add(named.get(i).row(freedoms))) {
        throw dependent(named.get(i), named.subList(0, i));
      }
    }
    List<JointMotion> missing = missing(named, fewest);
    if (!missing.isEmpty()) {
      throw MESSAGES.unsolvable("too-few-coordinates", Source.NONE, spelt(missing));
    }
  }

  private Refusal dependent(JointMotion motion, List<JointMotion> earlier) {
    String name = spelt(List.of(motion));
    if (earlier.contains(motion)) {
      return MESSAGES.unsolvable("bad-coordinates.twice", Source.NONE, name);
    }
    List<JointMotion> masters = new ArrayList<>(earlier);
    for (JointMotion spared : earlier) {
      RowSpace others = rigid.copy();
      masters.stream()
          .filter(each -> each != spared)
          .forEach(each -> others.add(each.row(freedoms)));
      if (!others.add(motion.row(freedoms))) {
        masters.remove(spared);
      }
    }
    return masters.isEmpty()
        ? MESSAGES.unsolvable("bad-coordinates.held", Source.NONE, name)
        : MESSAGES.unsolvable("bad-coordinates.tied", Source.NONE, name, spelt(masters));
  }

  private static String spelt(List<JointMotion> motions) {
    return motions.stream()
            .limit(MOST_NAMED_IN_MESSAGE)
            .map(motion -> Printer.SYNTAX.print(motion.query()))
            .collect(Collectors.joining(", "))
        + (motions.size() > MOST_NAMED_IN_MESSAGE ? ", …" : "");
  }
}
