package org.telaio.mechanics.system;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Rational;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.assembly.Assembly;
import org.telaio.mechanics.assembly.Form;
import org.telaio.mechanics.assembly.LoadedMembers;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberLoads;
import org.telaio.mechanics.member.MemberState;

/** The strain-free motions that a structure gains when restraints are removed. */
public final class Openings {
  /**
   * A law of N, V or M has three coefficients, so it is zero if it is at these parts of a member.
   */
  private static final List<Rational> STATIONS =
      List.of(Rational.ZERO, Rational.of(1, 3), Rational.of(3, 4), Rational.ONE);

  /** The ux, uy and rz of every node and of every member's two ends. */
  public final class Motion {
    private final Scalar[] displacements;

    private Motion(Form strains) {
      Scalar[] deformations = new Scalar[structure.forces()];
      Arrays.setAll(deformations, row -> strains.coefficient(row).orElse(deciding.zero()));
      this.displacements =
          assembly.from(
              Arrays.stream(structure.displacements(deformations))
                  .map(Scalar::simplified)
                  .toArray(Scalar[]::new));
    }

    public Scalar at(Node node, int component) {
      return displacements[3 * node.index() + component];
    }

    public Scalar at(Member member, boolean atEnd, int component) {
      return displacements[assembly.dofs(member)[component + (atEnd ? 3 : 0)]];
    }
  }

  private final Structure structure;
  private final Assembly assembly;
  private final Field deciding;
  private final Scalar[] selfStress;

  public Openings(Structure structure) {
    this.structure = structure;
    this.assembly = structure.assembly();
    this.deciding = assembly.evaluator().field().deciding();
    this.selfStress =
        new Elimination(
                deciding,
                SparseRow.transpose(assembly.compatibility(), assembly.dofs()),
                structure.forces())
            .genericNullVector();
  }

  /** Whether equilibrium alone decides the restraint, so that removing it leaves a mechanism. */
  public boolean isDeterminate(Restraint restraint) {
    return Restraints.form(restraint, assembly).at(selfStress, deciding).isZero();
  }

  /** The same, at every section of a member. */
  public boolean isDeterminate(Member member, Quantity action) {
    Scalar extent = assembly.evaluator().deciding().axis(member).extent();
    return STATIONS.stream()
        .allMatch(
            part ->
                Restraints.form(member, action, extent.times(deciding.of(part)), assembly)
                    .at(selfStress, deciding)
                    .isZero());
  }

  /** Whether there is a support or a spring that can exert the reaction. */
  public boolean exists(Restraint.Reaction reaction) {
    return !Restraints.form(reaction, assembly).isZero();
  }

  /** The motion that follows a determinate restraint's {@link Restraints#opening} by 1. */
  public Motion of(Restraint restraint) {
    return new Motion(Restraints.form(restraint, assembly));
  }

  /** Three motions. With the {@link #weights}, they add up to that of an opening at any section. */
  public List<Motion> basis(Member member) {
    return IntStream.range(0, Element.FORCES)
        .mapToObj(j -> new Motion(Form.of(Element.FORCES * member.index() + j, deciding.one())))
        .toList();
  }

  /** How much a unit opening adds to each deformation of its member, as a function of its place. */
  public List<Piecewise> weights(Member member, Quantity action) {
    Element element = assembly.element(member);
    return IntStream.range(0, Element.FORCES)
        .mapToObj(
            j -> {
              Scalar[] unit = assembly.zeros(Element.FORCES);
              unit[j] = assembly.evaluator().field().one();
              return new MemberState(element, element.actions(unit), assembly.zeros(6)).law(action);
            })
        .toList();
  }

  /** The members that a {@link #shape} displaces. */
  public static List<Member> moving(Response shape, Frame frame) {
    return frame.members().stream()
        .filter(
            member ->
                Stream.of(Quantity.UX, Quantity.UY)
                    .flatMap(component -> shape.law(member, component).stretches().stream())
                    .anyMatch(stretch -> !stretch.first().isZero() || !stretch.last().isZero()))
        .toList();
  }

  /** The displacements of every section, for openings of deciding sizes that strain nothing. */
  public Response shape(List<Restraint> restraints, List<Scalar> sizes) {
    Evaluator evaluator = assembly.evaluator();
    Form strains = Form.ZERO;
    LoadedMembers gaps = new LoadedMembers();
    for (int i = 0; i < sizes.size(); i++) {
      strains = strains.plus(Restraints.form(restraints.get(i), assembly).times(sizes.get(i)));
      if (Restraints.opening(restraints.get(i), Expr.of(1), evaluator.frame())
          instanceof Load.Dislocation gap) {
        gaps.add(
            gap.member().index(),
            MemberLoads.of(gap, evaluator).times(evaluator.field().from(sizes.get(i))));
      }
    }
    Motion motion = new Motion(strains);
    return new Equilibrium(
        structure,
        assembly.zeros(structure.forces()),
        () -> motion.displacements,
        gaps,
        Optional.empty());
  }
}
