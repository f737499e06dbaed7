package org.telaio.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.look.Painter;
import org.telaio.ui.look.Theme;

/**
 * The lines under the diagram: how things stand, what a tool wants, and the structure's verdict.
 */
public final class Footer {

  private final Link message;
  private final Link verdict;

  private String status = "";
  private Ink statusInk = Ink.GROUND;
  private String hint = "";
  private boolean refused;
  private String caption = "";

  private List<Snapshot.Sheet> pictured = List.of();

  /** Its links lead to the mechanism, to each analysis's outcome, and back. */
  Footer(Composite parent, DiagramPane pane) {
    Composite footer = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 2).spacing(0, 0).applyTo(footer);
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(footer);
    verdict = line(footer, Shape.Face.NODE, 1);
    message = line(footer, Shape.Face.VALUE, 2);
    verdict.addListener(
        SWT.Selection,
        event ->
            pictured.stream()
                .filter(sheet -> sheet.name().equals(event.text))
                .flatMap(sheet -> sheet.outcome().stream())
                .findFirst()
                .ifPresentOrElse(pane::exhibit, pane::showMotion));
    message.addListener(SWT.Selection, event -> pane.closeExhibit());
  }

  /** Its height is fixed, so that the drawing does not jump as messages come and go. */
  private static Link line(Composite parent, Shape.Face face, int lines) {
    Link link = new Link(parent, SWT.NO_FOCUS);
    link.setFont(Painter.font(face));
    link.setLinkForeground(Theme.color(Ink.N));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, lines * (int) Painter.measure("M", face).y() + 1)
        .applyTo(link);
    return link;
  }

  private static String escaped(String text) {
    return text.replace("&", "&&").replace("<", "<\u200b");
  }

  void hint(String text) {
    hint = text;
    refused = false;
    update();
  }

  /** Stays until the next gesture or edit. */
  void refuse(String reason) {
    hint = reason;
    refused = true;
    update();
  }

  /** Of the figure that stands in for the structure; empty when there is none. */
  void caption(String text) {
    caption = text;
    update();
  }

  public void show(Snapshot snapshot, String progress) {
    String headline =
        snapshot
            .solution()
            .filter(any -> !snapshot.stale())
            .map(Snapshot.Solution::headline)
            .orElse("");
    int motions =
        snapshot
            .solution()
            .filter(any -> !snapshot.stale())
            .map(known -> known.motions().size())
            .orElse(0);
    pictured =
        snapshot.solution().filter(any -> !snapshot.stale()).stream()
            .flatMap(known -> known.sheets().stream())
            .filter(sheet -> sheet.declared() && sheet.outcome().isPresent())
            .toList();
    String toMotion =
        motions == 0
            ? ""
            : "    <a>" + (motions == 1 ? "Show how it moves" : "Show each way it moves") + "</a>";
    String toOutcomes =
        pictured.isEmpty()
            ? ""
            : pictured.stream()
                .map(sheet -> "<a>" + sheet.name() + "</a>")
                .collect(Collectors.joining("  ", "    Show: ", ""));
    set(
        verdict,
        escaped(headline) + toMotion + toOutcomes,
        motions == 0 ? Ink.STRUCTURE : Ink.LOAD);
    Optional<Diagnostic> problem =
        snapshot.diagnostics().stream()
            .filter(each -> each.severity() != Diagnostic.Severity.NOTE)
            .min(Comparator.comparing(Diagnostic::severity));
    long failed = snapshot.verdicts().stream().filter(each -> !each.passed()).count();
    if (snapshot.stage() == Snapshot.Stage.STOPPED) {
      show("Stopped. Type, or press Run, to go on.", Ink.GROUND);
    } else if (snapshot.stage() == Snapshot.Stage.SOLVING) {
      show(("Solving... " + progress).strip(), Ink.GROUND);
    } else {
      show(
          problem
              .map(
                  each ->
                      (each.source().line() > 0 ? "Line " + each.source().line() + ": " : "")
                          + each.message())
              .orElse(solved(snapshot, failed)),
          failed > 0 || problem.filter(Diagnostic::isError).isPresent()
              ? Ink.M
              : problem.isPresent() ? Ink.LOAD : Ink.GROUND);
    }
  }

  private static String solved(Snapshot snapshot, long failed) {
    if (snapshot.solution().filter(known -> known.numbers().members().isEmpty()).isPresent()) {
      return "Nothing to solve yet. Pick the beam tool and click two points, or type.";
    }
    return "Solved."
        + (snapshot.verdicts().isEmpty()
            ? ""
            : " Checks: "
                + (snapshot.verdicts().size() - failed)
                + " passed, "
                + failed
                + " failed.");
  }

  private void show(String text, Ink ink) {
    status = text;
    statusInk = ink;
    update();
  }

  private void update() {

    set(
        message,
        (caption.isEmpty() ? "" : "<a>Back to the structure</a>   ") + escaped(text()),
        !caption.isEmpty() ? Ink.GROUND : hint.isEmpty() ? statusInk : refused ? Ink.M : Ink.N);
  }

  private static void set(Link link, String text, Ink ink) {
    if (!text.equals(link.getText()) || !link.getForeground().equals(Theme.color(ink))) {
      link.setText(text);
      link.setToolTipText(text.replaceAll("<a>.*</a>", "").strip());
      link.setForeground(Theme.color(ink));
    }
  }

  public String text() {
    return !caption.isEmpty() ? caption : hint.isEmpty() ? status : hint;
  }

  public Link verdict() {
    return verdict;
  }
}
