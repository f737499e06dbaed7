package org.telaio.analysis.freebody;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.system.Structure;

/**
 * A statically determinate frame under one loading, solved by the equilibrium of its parts alone.
 * It gives the forces, and writes their derivation on a worksheet. A frame that is too large to be
 * followed step by step gets a short page that says so.
 */
public final class FreeBodies {
  private final BalancedFrame frame;

  private FreeBodies(BalancedFrame frame) {
    this.frame = frame;
  }

  /**
   * Solves a frame, which may be a mechanism if the loads do no work on it. Throws a {@code
   * Refusal} if they do, or if the frame is redundant or has a coil between two nodes.
   */
  public static FreeBodies of(Evaluator evaluator, Loading loading) {
    Evaluator numbers =
        evaluator.field().isExact() ? new Evaluator(evaluator.frame(), Field.doubles()) : evaluator;
    if (!evaluator.frame().coils().isEmpty()) {
      throw Glossary.MESSAGES.unsolvable(
          "unhandled-feature", evaluator.frame().coils().get(0).source());
    }
    Structure structure = new Structure(numbers, Set.of());
    structure.requireBalance(loading);
    if (structure.degree() > 0) {
      throw Glossary.MESSAGES.unsolvable(
          structure.degree() == 1 ? "redundant.one" : "redundant.many",
          Source.NONE,
          structure.degree());
    }
    return new FreeBodies(
        new BalancedFrame(evaluator, loading, structure.mechanismWarning().stream().toList()));
  }

  /** The reactions and internal actions. It refuses displacements. */
  public Response forces() {
    return frame;
  }

  /** The straight members that turn freely at both ends and have no force along them. */
  public List<Member> links() {
    return frame.assemblage.links();
  }

  /** Adds the whole solution under headings of its own: reactions, cuts, diagrams and checks. */
  public void writeInFull(Worksheet.Builder sheet) {
    new Derivation(frame, sheet).inFull();
  }

  /**
   * Adds a table of the equations that give the reactions, and the free bodies and cuts as an
   * aside. It adds nothing if there is no force, or if the table would be long.
   *
   * @param title the table's caption
   * @param mark what tells this system's symbols from those of others: a number, a prime or nothing
   */
  public void writeInBrief(Worksheet.Builder sheet, Text title, String mark) {
    new Derivation(frame, sheet).inBrief(title, mark);
  }

  /**
   * Adds a like table, and the law of N, V or M along one member from its cuts. It adds nothing,
   * and gives false, if there is no force or the table would be long.
   */
  public boolean writeLaw(Worksheet.Builder sheet, Member member, Quantity action) {
    return new Derivation(frame, sheet).ofLaw(member, action);
  }

  /**
   * Adds the way to the reactions and to the forces of some {@link #links()}, and a check.
   *
   * @param idle links that the page has already shown to carry nothing
   * @param bySections whether to try Ritter's sections first, and not joints
   */
  public void writeLinks(
      Worksheet.Builder sheet, List<Member> wanted, List<Member> idle, boolean bySections) {
    new Derivation(frame, sheet).ofBars(wanted, idle, bySections);
  }

  /**
   * Adds the three cardinal equations, with the loads and known reactions put in and added up. The
   * frame may be redundant. Only Rx, Ry and Rm are asked for.
   */
  public static void writeCheck(
      Worksheet.Builder sheet,
      Evaluator evaluator,
      Loading loading,
      BiFunction<Node, Quantity, Scalar> reactions) {
    CheckSteps.ofReactions(sheet, evaluator, loading, reactions);
  }
}
