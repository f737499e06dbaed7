package org.telaio.analysis.kinematics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.chain.Alignments;
import org.telaio.analysis.chain.DegreeCount;
import org.telaio.analysis.worksheet.MechanismPicture;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.rigid.Body;
import org.telaio.mechanics.rigid.Constraint;
import org.telaio.mechanics.rigid.Linkage;

/**
 * Writes the worked solution: the count, the verdict by centres or else by the rank of the
 * constraints, then the mechanisms.
 */
final class KinematicWorksheet {
  /** Beyond this many members or bodies, a list or a picture of them helps nobody. */
  static final int MOST_LISTED = 60;

  /** The largest matrix that is written out. */
  private static final int MOST_UNKNOWNS = 21;

  private static final int MOST_EQUATIONS = 30;

  private final Worksheet.Builder sheet = Worksheet.builder();
  private final Linkage linkage;
  private final Frame frame;
  private final List<Node> poles;
  private final Optional<Closeness.Finding> near;
  private final DisplacementSymbols symbols;
  private final boolean polesGiven;
  private final boolean truss;
  private final int unknowns;
  private final int equations;
  private final int rank;

  KinematicWorksheet(
      Linkage linkage, List<Node> poles, boolean polesGiven, Optional<Closeness.Finding> near) {
    this.linkage = linkage;
    this.frame = linkage.evaluator().frame();
    this.poles = poles;
    this.polesGiven = polesGiven;
    this.near = near;
    this.symbols = new DisplacementSymbols(linkage);
    this.truss = !polesGiven && Tableau.isTruss(linkage);
    this.unknowns = truss ? 2 * Tableau.joints(frame).size() : linkage.freedoms();
    this.rank = unknowns - linkage.lability();
    this.equations = rank + linkage.redundancy() - Linkage.FREEDOMS * linkage.loops();
  }

  Worksheet build() {
    DegreeCount count = new DegreeCount(linkage);
    // Whoever names poles asks for the matrix.
    Optional<Alignments> centres = polesGiven ? Optional.empty() : Alignments.of(linkage);
    sheet.heading(KinematicWords.text("count"));
    if (centres.isPresent()) {
      List<Overlay> overlays = new ArrayList<>(count.groups());
      if (linkage.lability() == 0) {
        overlays.addAll(centres.get().lines());
        overlays.addAll(centres.get().centres());
      }
      sheet.add(
          MechanismSteps.figure(
              KinematicWords.text(
                  overlays.size() > count.groups().size() ? "figure.centres" : "figure.bodies"),
              linkage,
              overlays));
    }
    count.steps().forEach(sheet::add);
    if (centres.isPresent()) {
      sheet.heading(KinematicWords.text("alignment"));
      centres.get().steps().forEach(sheet::add);
      meaning();
      if (linkage.lability() > 0 && linkage.redundancy() > 0) {
        sheet.sentence(KinematicWords.text("count.misleads"));
      }
      sheet.aside(KinematicWords.text("by.matrix"), () -> matrix(false));
    } else {
      matrix(true);
    }
    if (linkage.lability() > 0) {
      new MechanismSteps(linkage, symbols, centres).all().forEach(sheet::add);
    }
    return sheet.build();
  }

  private void matrix(boolean deciding) {
    boolean small = unknowns <= MOST_UNKNOWNS && equations <= MOST_EQUATIONS;
    bodies(small);
    sheet.heading(KinematicWords.text("constraints"));
    Optional<Tableau> tableau =
        small && equations > 0 ? Optional.of(tableau(linkage)) : Optional.empty();
    tableau.ifPresentOrElse(
        this::constraints,
        () ->
            sheet.sentence(
                equations == 0
                    ? KinematicWords.text("constraints.none")
                    : KinematicWords.text("constraints.many", equations, unknowns)));
    rank();
    if (deciding) {
      meaning();
    }
    spare(tableau.isPresent());
    tableau.ifPresent(known -> new ExceptionalGeometry(sheet, linkage, known).write());
  }

  private Tableau tableau(Linkage of) {
    return truss ? Tableau.ofTruss(of, symbols) : Tableau.ofBodies(of, poles, symbols);
  }

  private void bodies(boolean withPoles) {
    List<Body> bodies = linkage.bodies();
    sheet.heading(KinematicWords.text("bodies"));
    List<Overlay> overlays = new ArrayList<>(MechanismPicture.bodies(linkage));
    if (truss) {
      sheet.sentence(
          KinematicWords.text(
              "bodies.truss",
              bodies.size(),
              unknowns / 2,
              symbols.plain(0),
              symbols.plain(1),
              unknowns));
    } else {
      sheet.sentence(KinematicWords.counted("bodies.count", bodies.size(), unknowns));
      if (bodies.size() <= MOST_LISTED) {
        table(withPoles);
      }
      for (Body body : withPoles ? bodies : List.<Body>of()) {
        overlays.add(
            new Overlay.Spot(
                linkage.evaluator().position(poles.get(body.index())),
                Text.of(Expr.name("O_" + body.number()))));
      }
    }

    if (frame.members().size() <= MOST_LISTED) {
      sheet.add(
          MechanismSteps.figure(
              KinematicWords.text(withPoles && !truss ? "figure.poles" : "figure.bodies"),
              linkage,
              overlays));
    }
  }

  private void table(boolean withPoles) {
    List<Text> headers =
        new ArrayList<>(
            List.of(KinematicWords.text("column.body"), KinematicWords.text("column.members")));
    if (withPoles) {
      headers.addAll(
          List.of(KinematicWords.text("column.pole"), KinematicWords.text("column.unknowns")));
    }
    if (linkage.loops() > 0) {
      headers.add(KinematicWords.text("column.loops"));
    }
    List<List<Text>> rows = new ArrayList<>();
    for (Body body : linkage.bodies()) {
      int number = body.number();
      List<Text> row =
          new ArrayList<>(
              List.of(Text.of(number), Text.of(KinematicWords.members(body.members()))));
      if (withPoles) {
        row.add(Text.of(Expr.name("O_" + number), " = ", poles.get(body.index()).name()));
        row.add(
            Text.of(
                symbols.freedom(number, 0),
                ", ",
                symbols.freedom(number, 1),
                ", ",
                symbols.freedom(number, 2)));
      }
      if (linkage.loops() > 0) {
        row.add(Text.of(body.loops()));
      }
      rows.add(row);
    }
    sheet.add(new Step.Table(KinematicWords.text("bodies.table"), headers, rows));
  }

  private void constraints(Tableau tableau) {
    if (truss) {
      sheet.sentence(KinematicWords.text("constraints.truss"));
    } else {
      rigidMotion();
    }
    if (linkage.constraints().stream()
        .anyMatch(
            c ->
                c.kind() == Constraint.Kind.GROUND_SPRING
                    || c.kind() == Constraint.Kind.JOINT_SPRING)) {
      sheet.sentence(KinematicWords.text("constraints.springs"));
    }
    List<Text> labels = new ArrayList<>();
    for (Tableau.Row row : tableau.rows()) {
      Expr expanded = truss ? row.stated() : tableau.expanded(row.entries());
      // The rows keep their numbers in a fold too, since the matrix refers to them.
      int number = labels.size() + 1;
      sheet.add(
          new Step.Equation(
              number,
              Stream.of(row.stated(), expanded, Expr.of(0)).distinct().toList(),
              row.origin()));
      labels.add(Text.of("(", number, ") ", row.place()));
    }
    sheet.sentence(KinematicWords.text("matrix", Expr.name("A")));
    sheet.add(
        new Step.Matrix(
            Expr.name("A"),
            labels,
            tableau.unknowns().stream().map(Text::of).toList(),
            tableau.matrix().stream()
                .map(row -> tableau.coefficients(row).stream().map(Scalar::toExpr).toList())
                .toList()));
  }

  private void rigidMotion() {
    Expr turn = symbols.freedom("i", 2);
    sheet.sentence(
        KinematicWords.text(
            "motion",
            Expr.name("i"),
            symbols.freedom("i", 0),
            symbols.freedom("i", 1),
            Expr.name("O"),
            turn,
            Expr.name("P")));
    Function<String, Expr> arm =
        axis -> Expr.name(axis + "_P").minus(Expr.name(axis + "_O")).times(turn);
    sheet.add(
        new Step.Equation(
            0,
            List.of(symbols.freedom("P", 0), symbols.freedom("i", 0).minus(arm.apply("y"))),
            Text.EMPTY));
    sheet.add(
        new Step.Equation(
            0,
            List.of(symbols.freedom("P", 1), symbols.freedom("i", 1).plus(arm.apply("x"))),
            Text.EMPTY));
    sheet.sentence(
        KinematicWords.text(
            linkage.constraints().stream().map(Constraint::node).anyMatch(symbols::isShared)
                ? "constraints.bodies"
                : "constraints.body"));
  }

  private void rank() {
    int inLoops = Linkage.FREEDOMS * linkage.loops();
    Expr spare = Expr.of(equations).minus(Expr.of(rank));
    sheet
        .heading(KinematicWords.text("verdict"))
        .sentence(
            Text.of(
                KinematicWords.text("rank", rank),
                " ",
                KinematicWords.text(
                    "lability", Expr.of(unknowns).minus(Expr.of(rank)), linkage.lability()),
                " ",
                inLoops == 0
                    ? KinematicWords.text("redundancy", spare, linkage.redundancy())
                    : KinematicWords.text(
                        "redundancy.loops",
                        new Expr.Sum(
                            List.of(
                                Expr.of(equations),
                                new Expr.Negation(Expr.of(rank)),
                                Expr.of(inLoops))),
                        linkage.redundancy())));
  }

  private void meaning() {
    String meaning =
        linkage.lability() > 0
            ? "mechanism"
            : linkage.redundancy() > 0 ? "redundant" : "determinate";
    sheet.sentence(KinematicWords.text("meaning." + meaning, KinematicWords.verdict(linkage)));
    near.ifPresent(finding -> sheet.sentence(KinematicWords.closeness(finding, frame)));
  }

  private void spare(boolean written) {
    if (linkage.lability() > 0 && equations > rank) {
      sheet.sentence(
          equations >= unknowns
              ? KinematicWords.text("count.enough", equations, unknowns)
              : KinematicWords.text("count.short", equations, unknowns, unknowns - equations));
    }
    if (equations > rank && written) {
      dependencies();
    } else if (equations > rank && linkage.lability() > 0) {
      sheet.sentence(
          KinematicWords.text(
              "spare.places",
              KinematicWords.names(
                  linkage.redundantConstraints().stream().map(c -> c.node().name()).distinct())));
    }
  }

  /** In numbers, since the rank is that at the params' values. */
  private void dependencies() {
    Tableau numbers = tableau(linkage.inNumbers());
    List<List<Text>> rows = new ArrayList<>();
    numbers
        .dependencies()
        .forEach(
            (row, earlier) ->
                rows.add(
                    List.of(
                        Text.of("(", row + 1, ") ", numbers.rows().get(row).origin()),
                        earlier.isEmpty()
                            ? KinematicWords.text("spare.inside")
                            : KinematicWords.joined(
                                earlier.stream().map(i -> Text.of("(", i + 1, ")")).toList(),
                                "and"))));
    sheet.add(
        new Step.Table(
            KinematicWords.text("spare"),
            List.of(
                KinematicWords.text("column.constraint"), KinematicWords.text("column.follows")),
            rows));
  }
}
