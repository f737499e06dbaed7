package org.telaio.ui.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.telaio.analysis.Show;
import org.telaio.analysis.engine.Study;
import org.telaio.drawing.Box;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.drawing.layout.Camera;
import org.telaio.drawing.layout.Layout;
import org.telaio.drawing.layout.PlotLayout;
import org.telaio.dsl.assist.Navigation;
import org.telaio.dsl.edit.Gestures;
import org.telaio.dsl.edit.Spot;
import org.telaio.dsl.syntax.Statement;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Source;
import org.telaio.ui.diagram.forms.DiagramHost;
import org.telaio.ui.diagram.parts.Animation;
import org.telaio.ui.diagram.parts.Backdrop;
import org.telaio.ui.diagram.parts.PartEditPart;
import org.telaio.ui.diagram.parts.Picking;
import org.telaio.ui.diagram.parts.SceneEditPart;
import org.telaio.ui.diagram.parts.Subject;
import org.telaio.ui.diagram.parts.Viewpoint;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.look.Painter;
import org.telaio.ui.look.Settings;

/**
 * The GEF viewer with its camera. It shows the structure, or for a while one figure of a worksheet.
 */
public final class DiagramPane {
  /** Over a crowded picture, no more parts than this are shown as chosen. */
  private static final int MOST_MARKED = 1500;

  private final DiagramHost host;
  private final Backdrop backdrop;
  private final GraphicalViewerImpl viewer = new GraphicalViewerImpl();
  private final SceneEditPart contents = new SceneEditPart();
  private final Input input;
  private final Footer footer;
  private final DiagramCommands commands;
  private final Animation animation;
  private final Viewpoint ofStructure = new Viewpoint();
  private final Viewpoint ofExhibit = new Viewpoint();
  private Set<Show> shown = EnumSet.of(Show.LOADS, Show.REACTIONS, Show.M, Show.DIMENSIONS);
  private boolean formulas;
  private boolean animated = true;
  private Snapshot snapshot = Snapshot.NONE;
  private Optional<Snapshot.Exhibit> exhibit = Optional.empty();
  private Optional<Pointer> pointer = Optional.empty();
  private Scene scene = new Scene(List.of());
  private Optional<PlotLayout.Posed> pose = Optional.empty();
  private Optional<Subject> drawn = Optional.empty();
  private boolean crowded;

  public DiagramPane(Composite parent, DiagramHost host) {
    this.host = host;
    Composite pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(pane);
    input = new Input(pane, this, host);
    commands = new DiagramCommands(this, host, input);
    Canvas canvas = new Canvas(pane, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    footer = new Footer(pane, this);
    animation = new Animation(canvas, contents::motion);
    backdrop = new Backdrop(canvas, this::arrived);
    contents.paintOn(backdrop);
    viewer.setControl(canvas);
    viewer.setRootEditPart(new SimpleRootEditPart());
    viewer.setEditPartFactory(
        (context, model) -> {
          PartEditPart part = new PartEditPart();
          part.setModel(model);
          return part;
        });
    contents.setModel(this);
    viewer.setContents(contents);
    canvas.addListener(SWT.Resize, event -> redraw());
    input.listenTo(canvas);
    new DiagramMenu(this, host, input).install();
    host.selection().addListener(this::showSelection);
  }

  public Footer footer() {
    return footer;
  }

  public DiagramCommands commands() {
    return commands;
  }

  public Control canvas() {
    return viewer.getControl();
  }

  /** What is on the screen. */
  public Scene scene() {
    return scene;
  }

  /** What moves on it, at this instant. */
  public List<Shape> moving() {
    return contents.motion();
  }

  /** Makes a gesture, or says why not. */
  boolean attempt(Function<Gestures, String> gesture) {
    try {
      host.change(gesture.apply(host.gestures()));
      input.showHint();
      return true;
    } catch (Refusal refusal) {
      footer.refuse(refusal.getMessage());
      return false;
    }
  }

  public void show(Snapshot next) {
    if (next.navigation().orElse(null) != snapshot.navigation().orElse(null)
        && !next.stale()
        && snapshot.stale()) {
      input.showHint();
    }
    pose = pose.filter(any -> next.stage() != Snapshot.Stage.SOLVING);
    snapshot = next;

    if (figure().isEmpty() && next.stage() != Snapshot.Stage.SOLVING) {
      exhibit = Optional.empty();
    }
    redraw();
  }

  public boolean isStale() {
    return snapshot.stale();
  }

  /** Whether the picture is of the text as it is now, so that its places mean something. */
  boolean isCurrent() {
    return !isStale()
        && !backdrop.isAwaited()
        && !isExhibiting()
        && snapshot.navigation().filter(read -> read.text().equals(host.text())).isPresent();
  }

  Optional<Frame> frame() {
    return snapshot
        .navigation()
        .filter(any -> isCurrent())
        .flatMap(Navigation::study)
        .map(Study::frame);
  }

  Optional<Pointer> pointer() {
    return pointer;
  }

  String loading() {
    return snapshot.solution().map(Snapshot.Solution::loading).orElse("");
  }

  Optional<String> readout(Spot.OnMember spot) {
    return snapshot
        .solution()
        .filter(any -> isCurrent())
        .map(known -> known.probes().get(spot.name()))
        .map(probe -> probe.at(spot.fraction(), Settings.style()));
  }

  /** The statements drawn at a point: a node first, and then from the top down. */
  List<Source> sourcesAt(Xy page) {
    List<Source> under = new ArrayList<>(new Picking(scene).at(page).toList());
    pointer.flatMap(known -> known.node(page)).ifPresent(node -> under.add(node.source()));
    Collections.reverse(under);
    return isCurrent() ? under.stream().distinct().toList() : List.of();
  }

  /** Those whose lines lie wholly in a box. */
  List<Source> sourcesWithin(Box box) {
    return Stream.concat(
            new Picking(scene).within(box),
            pointer.stream().flatMap(known -> known.nodesWithin(box)))
        .distinct()
        .toList();
  }

  Optional<Xy> labelOf(Statement statement) {
    return new Picking(scene).labelOf(statement);
  }

  private void showSelection() {
    if (isCurrent() || isExhibiting()) {
      List<Statement> all = snapshot.navigation().map(Navigation::statements).orElse(List.of());
      List<Statement> statements =
          host.selection().places().stream()
              .filter(any -> !isExhibiting())
              .sorted()
              .flatMap(place -> Statement.at(all, place).stream())
              .toList();
      List<Scene.Part> chosen = new Picking(scene).partsOf(statements);
      if (crowded) {
        contents.show(chosen.subList(0, Math.min(chosen.size(), MOST_MARKED)));
      }
      Set<String> ids = chosen.stream().map(Scene.Part::id).collect(Collectors.toSet());
      viewer.setSelection(
          new StructuredSelection(
              contents.parts().stream().filter(part -> ids.contains(part.part().id())).toList()));
    }
    input.showFeedback();
  }

  /** The ids of the scene's parts that are shown as chosen. */
  public List<String> selectedParts() {
    return contents.parts().stream()
        .filter(part -> part.getSelected() != EditPart.SELECTED_NONE)
        .map(part -> part.part().id())
        .toList();
  }

  void feedback(List<Shape> under, List<Shape> over) {
    contents.feedback(under, over);
    redraw();
  }

  /** Shows a worksheet's figure in place of the structure, and follows it through edits. */
  public void exhibit(Snapshot.Exhibit figure) {
    exhibit = Optional.of(figure);
    ofExhibit.fit();
    redraw();
  }

  /** Shows the structure as it is at a point of a plot; with none, as before. */
  public void showPose(Optional<PlotLayout.Posed> posed) {
    pose = posed;
    redraw();
  }

  /** The structure's mechanism; if that is shown already, the next one. */
  public void showMotion() {
    snapshot
        .solution()
        .map(Snapshot.Solution::motions)
        .filter(all -> !all.isEmpty())
        .ifPresent(
            all -> exhibit(all.get((exhibit.map(all::indexOf).orElse(-1) + 1) % all.size())));
  }

  public void closeExhibit() {
    exhibit = Optional.empty();
    redraw();
  }

  boolean isExhibiting() {
    return pose.isPresent() || figure().isPresent();
  }

  private Optional<Snapshot.Picture> figure() {
    return exhibit.flatMap(
        which -> snapshot.solution().flatMap(known -> known.picture(which, formulas)));
  }

  public Set<Show> shown() {
    return shown;
  }

  public void setShown(Set<Show> layers) {
    shown = layers;
    closeExhibit();
  }

  public void setFormulas(boolean asFormulas) {
    formulas = asFormulas;
    redraw();
  }

  /** Whether a mechanism moves on the diagram of its own accord. */
  public void setAnimated(boolean moves) {
    animated = moves;
    redraw();
  }

  private Viewpoint viewpoint() {
    return isExhibiting() ? ofExhibit : ofStructure;
  }

  public void fit() {
    viewpoint().fit();
    redraw();
  }

  public void zoom(int steps) {
    zoom(steps, new Xy(canvas().getSize().x / 2.0, canvas().getSize().y / 2.0));
  }

  void zoom(int steps, Xy about) {
    viewpoint().zoom(steps, about);
    redraw();
  }

  public void pan(Xy shift) {
    viewpoint().pan(shift);
    redraw();
  }

  /** A view that fitted itself after every click would move from under the mouse. */
  void holdStill(boolean hold) {
    if (hold) {
      pan(Xy.ZERO);
    }
  }

  /** Where a point of the model is on the canvas. */
  public Xy toPage(double x, double y) {
    return pointer.orElseThrow().camera().toPage(new Xy(x, y));
  }

  private Optional<Subject> subject() {
    boolean moving =
        animated && !isStale() && !input.isBusy() && snapshot.stage() != Snapshot.Stage.SOLVING;
    return snapshot
        .solution()
        .map(
            known ->
                pose.map(posed -> Subject.of(known, posed))
                    .or(() -> figure().map(Subject::of))
                    .orElseGet(() -> Subject.of(known, shown, formulas, moving)));
  }

  private void redraw() {
    Point size = canvas().getSize();
    Optional<Camera> before = pointer.map(Pointer::camera);
    subject()
        .filter(any -> size.x > 0 && size.y > 0)
        .ifPresent(
            subject -> {
              Camera camera = viewpoint().camera(subject.fitting(size.x, size.y));
              if (drawn.filter(subject::isSameAs).isEmpty()
                  || !before.equals(Optional.of(camera))) {
                draw(subject, camera);
              }
            });
    if (contents.setStale(isStale())) {
      showSelection();
    }
  }

  private void draw(Subject subject, Camera camera) {
    drawn = Optional.of(subject);
    pointer = Optional.of(new Pointer(subject.sketch(), camera));
    crowded = subject.isCrowded(camera);
    contents.setLegend(Layout.legend(subject.sketch(), subject.layers()));
    footer.caption(subject.caption());
    if (crowded) {
      backdrop.show(subject, camera);
      animation.play(Optional.empty());
      contents.show(List.of());
      input.showFeedback();
    } else {
      backdrop.clear();
      scene = subject.scene(camera, Painter::measure);
      contents.show(scene.parts());
      animation.play(subject.animation(camera));
      showSelection();
    }
  }

  private void arrived(Scene painted) {
    scene = painted;
    contents.show(List.of());
    showSelection();
  }
}
