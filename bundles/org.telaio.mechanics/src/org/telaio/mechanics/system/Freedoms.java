package org.telaio.mechanics.system;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.assembly.Assembly;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.member.Element;

/** The displacements and the links of a frame, named, and the motions that rigid parts allow. */
public final class Freedoms {
  /**
   * What a displacement is.
   *
   * @param component 0, 1 or 2, for ux, uy and rz
   * @param member present if it belongs to a member's freed end, and not to the node
   */
  public record Place(Node node, int component, Optional<Member> member) {}

  private final Assembly assembly;
  private final Field deciding;
  private final Place[] places;
  private final BitSet ofMembers = new BitSet();
  private final Elimination idle;

  public Freedoms(Evaluator evaluator, Set<Strain> ignored) {
    this.assembly = new Assembly(evaluator, ignored);
    this.deciding = evaluator.field().deciding();
    this.places = new Place[assembly.dofs()];
    List<Node> nodes = evaluator.frame().nodes();
    IntStream.range(0, 3 * nodes.size())
        .forEach(i -> places[i] = new Place(nodes.get(i / 3), i % 3, Optional.empty()));
    for (Member member : evaluator.frame().members()) {
      int[] dofs = dofs(member);
      for (int i = 0; i < dofs.length; i++) {
        ofMembers.set(dofs[i]);
        if (dofs[i] >= 3 * nodes.size()) {
          places[dofs[i]] =
              new Place(i < 3 ? member.start() : member.end(), i % 3, Optional.of(member));
        }
      }
    }
    this.idle = eliminate(Stream.concat(holding(ofMembers), rows().stream()));
  }

  Assembly assembly() {
    return assembly;
  }

  public Evaluator evaluator() {
    return assembly.evaluator();
  }

  public int count() {
    return places.length;
  }

  public Place place(int dof) {
    return places[dof];
  }

  /** The numbers of ux, uy and rz at the member's start and end. */
  public int[] dofs(Member member) {
    return assembly.dofs(member).clone();
  }

  public boolean belongsToMember(int dof) {
    return ofMembers.get(dof);
  }

  /** The deformations, in the deciding field: three for each member, then one for each link. */
  public List<SparseRow> rows() {
    return Collections.unmodifiableList(assembly.compatibility());
  }

  /** The rows of supports, springs and releases. */
  public IntStream links() {
    return IntStream.range(Element.FORCES * evaluator().frame().members().size(), rows().size());
  }

  public boolean isRigid(int row) {
    return assembly.isRigid(row);
  }

  public boolean isRigid(Member member) {
    return IntStream.range(0, Element.FORCES)
        .allMatch(i -> isRigid(Element.FORCES * member.index() + i));
  }

  /** Of a link that is not rigid. */
  public Scalar stiffness(int row) {
    return evaluator().field().one().over(assembly.flexibility().get(row).values()[0]);
  }

  public boolean isGrounded(int row) {
    return assembly.grounds(places[rows().get(row).columns()[0]].node).stream()
        .anyMatch(link -> link.row() == row);
  }

  /** The rigid constraints. Their null vectors are the motions that move a member or a spring. */
  public Elimination constraints() {
    return eliminate(
        Stream.concat(
            holding(idle.freeColumns()),
            IntStream.range(0, rows().size()).filter(this::isRigid).mapToObj(rows()::get)));
  }

  /** The motions of members that strain nothing, and meet some further conditions. */
  public List<Scalar[]> mechanisms(List<SparseRow> conditions) {
    Elimination all =
        eliminate(
            Stream.of(holding(idle.freeColumns()), rows().stream(), conditions.stream())
                .flatMap(part -> part));
    return all.freeColumns().stream().mapToObj(i -> assembly.from(all.nullVector(i))).toList();
  }

  /** A blend of the motions of bare nodes that nothing feels. */
  Scalar[] idleMotion() {
    return assembly.from(idle.genericNullVector());
  }

  private Stream<SparseRow> holding(BitSet dofs) {
    return dofs.stream().mapToObj(dof -> new SparseRow.Builder().add(dof, deciding.one()).build());
  }

  private Elimination eliminate(Stream<SparseRow> conditions) {
    return new Elimination(deciding, conditions.toList(), places.length);
  }
}
