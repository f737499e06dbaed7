package org.telaio.ui.diagram;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.telaio.analysis.Show;
import org.telaio.drawing.Camera;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Layout;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Sketch;
import org.telaio.drawing.Xy;
import org.telaio.dsl.assist.Navigation;
import org.telaio.dsl.edit.Spot;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.ui.app.Controls;
import org.telaio.ui.live.Snapshot;

/** The GEF viewer with its camera, and a line below it that says how things stand. */
public final class DiagramPane {
  private static final double ZOOM_STEP = 1.25;

  /** How far the user may zoom in and out from the fitted view. */
  private static final double GREATEST_ZOOM = 2000;

  private static final double LEAST_ZOOM = 0.05;

  private final GraphicalViewerImpl viewer = new GraphicalViewerImpl();
  private final SceneEditPart contents = new SceneEditPart();
  private final Label status;
  private Set<Show> shown = EnumSet.of(Show.LOADS, Show.REACTIONS, Show.M);
  private boolean formulas;
  private Optional<Snapshot.Solution> solution = Optional.empty();
  private String drawnText = "";
  private boolean stale;

  /** The user's own view; without one, the diagram keeps fitting itself. */
  private Optional<Camera> chosen = Optional.empty();

  private Scene scene = new Scene(List.of());
  private final Drawing drawing;
  private final Label hint;

  /** What the diagram needs of its editor. */
  public interface Host {
    String text();

    void change(String text);

    /** Begins or ends a run of changes that undo as one. */
    void group(boolean begin);

    void reveal(Source source);

    /** Writes in the window's status line. */
    void say(String message);
  }

  /** Selection also changes as parts come and go, which must not move the caret. */
  private boolean pressed;

  public DiagramPane(Composite parent, Host host) {
    Composite pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(pane);
    drawing = new Drawing(pane, this, host);
    Canvas canvas = new Canvas(pane, SWT.NO_BACKGROUND);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.addListener(SWT.MouseDown, event -> pressed = drawing.isSelecting());
    canvas.addListener(SWT.MouseUp, event -> canvas.getDisplay().asyncExec(() -> pressed = false));
    viewer.setControl(canvas);
    viewer.setRootEditPart(new SimpleRootEditPart());
    viewer.setEditPartFactory(
        (context, model) -> {
          PartEditPart part = new PartEditPart();
          part.setModel(model);
          return part;
        });
    new EditDomain().addViewer(viewer);
    contents.setModel(this);
    viewer.setContents(contents);
    viewer.addSelectionChangedListener(
        event -> {
          if (!stale
              && event.getStructuredSelection().getFirstElement() instanceof PartEditPart part
              && part.getParent() != null
              && part.part() != null
              && pressed) {
            host.reveal(part.part().source());
          }
        });
    listenToMouse(canvas);

    // Its height is fixed, so that the drawing does not jump as messages come and go.
    Composite footer = new Composite(pane, SWT.NONE);
    StackLayout oneAtATime = new StackLayout();
    oneAtATime.marginWidth = 8;
    oneAtATime.marginHeight = 3;
    footer.setLayout(oneAtATime);
    status = new Label(footer, SWT.WRAP);
    hint = new Label(footer, SWT.WRAP);
    hint.setFont(Painter.font(org.telaio.drawing.Shape.Face.VALUE));
    oneAtATime.topControl = status;
    status.setFont(Painter.font(org.telaio.drawing.Shape.Face.VALUE));
    GridDataFactory.fillDefaults()
        .hint(100, 2 * (int) Painter.measure("M", org.telaio.drawing.Shape.Face.VALUE).y() + 6)
        .applyTo(footer);
  }

  private void listenToMouse(Canvas canvas) {
    canvas.addListener(SWT.Resize, event -> redraw());
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> zoom(Integer.signum(event.count), new Xy(event.x, event.y)));
    drawing.listenTo(canvas);
  }

  /**
   * Shows what a tool wants, or why a gesture was refused, in place of the status. Empty brings
   * that back.
   */
  void hint(String text, boolean refusal) {
    hint.setText(text.replace("&", "&&"));
    hint.setForeground(Controls.color((refusal ? Ink.M : Ink.N).rgb()));
    ((StackLayout) hint.getParent().getLayout()).topControl = text.isEmpty() ? status : hint;
    hint.getParent().layout();
  }

  void feedback(List<org.telaio.drawing.Shape> shapes) {
    contents.feedback(shapes);
  }

  void pan(double right, double down) {
    chosen = camera().map(camera -> camera.moved(right, down));
    redraw();
  }

  /** A view that fitted itself after every click would move from under the mouse. */
  void holdStill(boolean hold) {
    chosen = hold ? camera() : chosen;
  }

  Optional<Pointer> pointer() {
    return camera().map(camera -> new Pointer(sketch().orElseThrow(), camera));
  }

  String loading() {
    return solution.map(Snapshot.Solution::loading).orElse("");
  }

  Optional<String> readout(Spot.OnMember spot) {
    return solution
        .filter(any -> !stale)
        .map(known -> known.probes().get(spot.name()))
        .map(probe -> probe.at(spot.fraction()));
  }

  /** Deletes what is selected, with what depends on it. */
  public void deleteSelection() {
    List<?> selected = viewer.getSelectedEditParts();
    drawing.delete(
        drawnText,
        selected.stream()
            .filter(PartEditPart.class::isInstance)
            .map(part -> ((PartEditPart) part).part().source())
            .toList());
    viewer.deselectAll();
  }

  /** Where a point of the model is on the canvas. */
  public Xy toPage(double x, double y) {
    return camera().orElseThrow().toPage(new Xy(x, y));
  }

  public void show(Snapshot snapshot) {
    if (drawing.isSelecting()) {
      hint("", false);
    }
    Optional<Diagnostic> error =
        snapshot.diagnostics().stream().filter(Diagnostic::isError).findFirst();
    Optional<Diagnostic> warning =
        snapshot.diagnostics().stream()
            .filter(each -> each.severity() == Diagnostic.Severity.WARNING)
            .findFirst();
    long failed = snapshot.verdicts().stream().filter(verdict -> !verdict.passed()).count();
    String checks =
        snapshot.verdicts().isEmpty()
            ? ""
            : " Checks: "
                + (snapshot.verdicts().size() - failed)
                + " passed, "
                + failed
                + " failed.";
    boolean empty =
        snapshot.solution().filter(known -> known.numbers().members().isEmpty()).isPresent();
    String text =
        switch (snapshot.stage()) {
          case SOLVING -> "Solving...";
          case STOPPED -> "Stopped. Type, or press Run, to go on.";
          case FORMULAS, DONE ->
              error
                  .or(() -> warning)
                  .map(
                      each ->
                          (each.source().line() > 0 ? "Line " + each.source().line() + ": " : "")
                              + each.message())
                  .orElse(
                      empty
                          ? "Nothing to solve yet. Pick the beam tool and click two points, or type."
                          : "Solved."
                              + checks
                              + (snapshot.stage() == Snapshot.Stage.FORMULAS
                                  ? " Working out the formulas..."
                                  : ""));
        };
    boolean speaks = snapshot.stage() != Snapshot.Stage.SOLVING;
    status.setText(text.replace("&", "&&"));
    status.setToolTipText(text);
    status.setForeground(
        Controls.color(
            (speaks && (error.isPresent() || failed > 0)
                    ? Ink.M
                    : speaks && warning.isPresent() ? Ink.LOAD : Ink.GROUND)
                .rgb()));
    Optional<Sketch> before = sketch();
    boolean wasStale = stale;
    solution = snapshot.solution();
    drawnText = snapshot.navigation().map(Navigation::text).orElse("");
    stale = snapshot.stale();
    if (stale != wasStale || sketch().orElse(null) != before.orElse(null)) {
      redraw();
    }
  }

  public Set<Show> shown() {
    return shown;
  }

  public void setShown(Set<Show> layers) {
    shown = layers;
    redraw();
  }

  public void setFormulas(boolean asFormulas) {
    formulas = asFormulas;
    redraw();
  }

  public void fit() {
    chosen = Optional.empty();
    redraw();
  }

  public void zoom(int steps) {
    camera().ifPresent(camera -> zoom(steps, new Xy(camera.page().x() / 2, camera.page().y() / 2)));
  }

  private void zoom(int steps, Xy about) {
    double fitted = fitted().map(Camera::scale).orElse(1.0);
    camera()
        .map(camera -> camera.zoomed(Math.pow(ZOOM_STEP, steps), about))
        .filter(
            camera ->
                steps > 0
                    ? camera.scale() < GREATEST_ZOOM * fitted
                    : camera.scale() > LEAST_ZOOM * fitted)
        .ifPresent(camera -> chosen = Optional.of(camera));
    redraw();
  }

  /** What is on the screen. */
  public Scene scene() {
    return scene;
  }

  public boolean isStale() {
    return stale;
  }

  public String status() {
    return (hint.getText().isEmpty() ? status : hint).getText();
  }

  public Control canvas() {
    return viewer.getControl();
  }

  private Optional<Sketch> sketch() {
    return solution.map(known -> formulas ? known.formulas() : known.numbers());
  }

  private Optional<Camera> fitted() {
    Point size = canvas().getSize();
    return sketch()
        .filter(sketch -> size.x > 0 && size.y > 0)
        .map(sketch -> Camera.fitting(sketch, size.x, size.y));
  }

  private Optional<Camera> camera() {
    return fitted()
        .map(fit -> chosen.map(own -> own.resized(fit.page().x(), fit.page().y())).orElse(fit));
  }

  private void redraw() {
    scene =
        camera()
            .map(camera -> Layout.of(sketch().orElseThrow(), shown, camera, Painter::measure))
            .orElse(new Scene(List.of()));
    contents.show(
        scene,
        sketch().map(sketch -> Layout.legend(sketch, shown)).orElse(Map.of()),
        stale && solution.isPresent());
    drawing.showFeedback(Optional.empty());
  }
}
