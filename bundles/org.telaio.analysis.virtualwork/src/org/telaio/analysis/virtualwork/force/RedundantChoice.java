package org.telaio.analysis.virtualwork.force;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.query.QuantityTerm;
import org.telaio.analysis.virtualwork.page.BodyTables;
import org.telaio.analysis.virtualwork.page.Loadings;
import org.telaio.analysis.virtualwork.page.Phrases;
import org.telaio.analysis.virtualwork.page.ReleasedFrame;
import org.telaio.analysis.virtualwork.page.WorkPage;
import org.telaio.analysis.worksheet.MechanismPicture;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.rigid.Linkage;
import org.telaio.mechanics.rigid.Mechanism;
import org.telaio.mechanics.system.Openings;
import org.telaio.mechanics.system.Primary;
import org.telaio.mechanics.system.Redundants;
import org.telaio.mechanics.system.Restraint;
import org.telaio.mechanics.system.Structure;

/**
 * The redundants: the user's, judged, or else chosen. Both fields take the choice made in numbers.
 */
public final class RedundantChoice {
  /** Past this degree the full flexibility matrix takes too long, and nobody could read it. */
  private static final int GREATEST_DEGREE = 400;

  private static final List<String> EXAMPLES = List.of("redundants = [Rx(A), M(AB, 0), N(T)]");

  private final Request request;
  private final Structure structure;
  private final List<Restraint> given;
  private final Redundants redundants;
  private final Optional<List<Scalar>> mechanism;

  public RedundantChoice(Request request, Structure structure) {
    this.request = request;
    this.structure = structure;
    Structure numbers = structure.inNumbers();
    if (numbers.degree() > GREATEST_DEGREE) {
      throw Refusal.unsolvable(
          "too-many-redundants",
          WorkPage.plain("redundants.many", numbers.degree(), GREATEST_DEGREE),
          Source.NONE);
    }
    this.given =
        request.list("redundants").stream()
            .map(item -> QuantityTerm.force(item, numbers.evaluator(), EXAMPLES))
            .map(
                asked ->
                    asked.quantity() == Quantity.N && asked.position().isEmpty()
                        ? asked.at(Expr.of(0))
                        : asked)
            .map(asked -> asked.restraint(numbers.evaluator()))
            .toList();
    this.redundants = new Redundants(numbers);
    this.mechanism = redundants.mechanism(given);
  }

  private String written(List<Restraint> restraints) {
    return Phrasebook.all(
        restraints.stream()
            .filter(restraint -> !(restraint instanceof Restraint.SpringShare))
            .map(restraint -> Printer.SYNTAX.print(Phrases.query(restraint, request.frame())))
            .toList());
  }

  public int givenCount() {
    return given.size();
  }

  public boolean isBad() {
    return mechanism.isPresent();
  }

  /** A user's list is completed only with what cannot be named, or what strains nothing. */
  public Primary primary() {
    List<Restraint> added = redundants.completion(given);
    Primary primary =
        new Primary(structure, Stream.concat(given.stream(), added.stream()).toList());
    boolean missing =
        IntStream.range(0, added.size())
            .anyMatch(
                i ->
                    !(added.get(i) instanceof Restraint.SpringShare)
                        && !primary.isInextensible(given.size() + i));
    if (missing && !given.isEmpty()) {
      throw Refusal.unsolvable(
          "too-few-redundants",
          WorkPage.plain("redundants.few", structure.degree(), written(given), written(added)),
          Source.NONE);
    }
    return primary;
  }

  /** A result that shows the mechanism, and refuses the named values and all quantities. */
  public Result refused(List<String> values) {
    List<Scalar> sizes = mechanism.orElseThrow();
    List<Restraint> culprits =
        IntStream.range(0, sizes.size())
            .filter(i -> !sizes.get(i).isZero())
            .mapToObj(given::get)
            .toList();
    Refusal refusal =
        Refusal.unsolvable(
            "bad-redundants", fault(culprits) + " " + cure(sizes.size() - 1), Source.NONE);
    Result.Builder result =
        Result.builder().quantities(new RefusedResponse(refusal)).remark(refusal.diagnostic());
    values.forEach(
        name ->
            result.value(
                name,
                arguments -> {
                  throw refusal;
                }));
    return result.worksheet(() -> worksheet(refusal, sizes)).build();
  }

  private String fault(List<Restraint> culprits) {
    if (culprits.size() > 1) {
      return WorkPage.plain("redundants.tied", written(culprits));
    }
    boolean absent =
        culprits.get(0) instanceof Restraint.Reaction reaction
            && !new Openings(structure.inNumbers()).exists(reaction);
    return WorkPage.plain(absent ? "redundants.absent" : "redundants.needed", written(culprits));
  }

  private String cure(int good) {
    int degree = structure.inNumbers().degree();
    List<Restraint> kept = given.subList(0, good);
    String better =
        written(Stream.concat(kept.stream(), redundants.completion(kept).stream()).toList());
    return WorkPage.plain(
        degree == 0 ? "cure.determinate" : better.isEmpty() ? "cure.omit" : "cure.take",
        degree,
        better);
  }

  private Worksheet worksheet(Refusal refusal, List<Scalar> sizes) {
    WorkPage page = new WorkPage(request.inNumbers());
    page.heading("bad.heading");
    List<Restraint> removed = given.subList(0, sizes.size());
    Structure numbers = structure.inNumbers();
    ReleasedFrame released = new ReleasedFrame(numbers.evaluator(), removed);
    Response shape = new Openings(numbers).shape(removed, sizes);
    Linkage linkage = new Linkage(released.evaluator());
    Optional<Mechanism> bodies =
        page.isSmall()
                && released.isComplete()
                && numbers.mechanismWarning().isEmpty()
                && linkage.lability() == 1
            ? Optional.of(linkage.mechanism(0))
            : Optional.empty();
    page.add(
        released.figure(
            WorkPage.text("bad.figure", Phrases.queries(removed, request.frame())),
            Loadings.NONE,
            Optional.empty(),
            Set.of(),
            bodies
                .map(found -> new MechanismPicture(found).overlays(false))
                .orElse(List.of(new Overlay.Motion(shape, false)))));
    page.remarks(List.of(refusal.diagnostic()));
    Phrasebook.members(Openings.moving(shape, request.frame()))
        .ifPresent(moving -> page.say("bad.moving", moving));
    bodies.ifPresent(found -> new BodyTables(found).write(page));
    return page.build();
  }
}
