package org.telaio.ui.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.telaio.drawing.Xy;
import org.telaio.dsl.edit.Spot;
import org.telaio.ui.diagram.forms.DiagramHost;

/** Hands the mouse and the keys to the palette's tool, and pans. */
final class Input {
  private final DiagramPane pane;
  private final DiagramHost host;
  private final Palette palette;
  private final Drawing drawing;
  private final Selecting selecting;
  private Xy mouse = new Xy(0, 0);
  private boolean inside;

  Input(Composite paletteParent, DiagramPane pane, DiagramHost host) {
    this.pane = pane;
    this.host = host;
    this.palette = new Palette(paletteParent, this::toolChanged);
    this.drawing = new Drawing(pane, host);
    this.selecting = new Selecting(pane, host);
    GridDataFactory.fillDefaults()
        .span(1, 2)
        .grab(false, true)
        .hint(SWT.DEFAULT, 50)
        .applyTo(palette.control());
  }

  void listenTo(Canvas canvas) {
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1) {
            selecting.release(event.count < 2);
            showFeedback();
          }
        });
    canvas.addListener(
        SWT.MouseExit,
        event -> {
          inside = false;
          host.say("");
          showFeedback();
        });
    canvas.addListener(SWT.MouseDoubleClick, event -> doubleClick());
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> pane.zoom(Integer.signum(event.count), new Xy(event.x, event.y)));
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(
        SWT.MenuDetect,
        event -> {
          event.doit = palette.tool().isEmpty() && !pane.isExhibiting();
          if (event.doit) {
            Point at = canvas.toControl(event.x, event.y);
            mouse = new Xy(at.x, at.y);
            selecting.point(mouse);
          } else {
            escape();
          }
        });
  }

  /** Whether something is being drawn or dragged, which nothing should distract from. */
  boolean isBusy() {
    return palette.tool().isPresent() || selecting.isDragging();
  }

  /** Where the mouse last was on the diagram. */
  Xy mouse() {
    return mouse;
  }

  boolean isMouseInside() {
    return inside;
  }

  private void toolChanged() {
    drawing.endChain();
    pane.closeExhibit();
    pane.holdStill(palette.tool().isPresent());
    showHint();
    pane.canvas().setFocus();
    showFeedback();
  }

  void showHint() {
    pane.footer().hint(palette.tool().map(tool -> tool.title() + ": " + tool.hint()).orElse(""));
  }

  private void escape() {
    if (!selecting.cancel() && !drawing.endChain()) {
      if (palette.isSelecting() && !pane.isExhibiting()) {
        host.select(List.of());
      }
      palette.chooseSelecting();
    }
    showFeedback();
  }

  private void key(Event event) {
    int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
    int up = event.keyCode == SWT.ARROW_UP ? 1 : event.keyCode == SWT.ARROW_DOWN ? -1 : 0;
    if (event.keyCode == SWT.ESC) {
      escape();
    } else if (event.keyCode == SWT.BS) {
      pane.commands().delete();
    } else if (right != 0 || up != 0) {
      pane.commands().nudge(new Xy(right, up).times((event.stateMask & SWT.SHIFT) == 0 ? 1 : 0.1));
    }
  }

  private boolean isPanning() {
    return pane.isExhibiting() || !palette.isSelecting() && palette.tool().isEmpty();
  }

  private void press(Event event) {
    mouse = new Xy(event.x, event.y);
    pane.canvas().setFocus();
    if (event.button == 1 && !isPanning()) {
      showHint();
      palette
          .tool()
          .ifPresentOrElse(
              tool -> drawing.click(tool, mouse),
              () -> selecting.press(mouse, (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0));
      showFeedback();
    }
  }

  private void doubleClick() {
    if (palette.tool().isEmpty() && (isPanning() || host.selection().places().isEmpty())) {
      pane.fit();
    } else if (palette.isSelecting()) {
      selecting.cancel();
      pane.commands().editInPlace();
    }
  }

  private void move(Event event) {
    Xy from = mouse;
    mouse = new Xy(event.x, event.y);
    inside = true;
    boolean held = (event.stateMask & SWT.BUTTON1) != 0;
    if (held && isPanning() || (event.stateMask & SWT.BUTTON2) != 0) {
      pane.pan(mouse.minus(from));
    } else if (held && palette.isSelecting()) {
      selecting.drag(mouse);
    } else {
      pane.pointer()
          .ifPresent(
              pointer ->
                  host.say(
                      pointer
                          .member(mouse, false)
                          .filter(any -> palette.tool().isEmpty())
                          .flatMap(on -> pane.readout((Spot.OnMember) on.spot()))
                          .orElse(Pointer.coordinates(pointer.hit(mouse).at()))));
    }
    showFeedback();
  }

  void showFeedback() {
    Optional<Pointer> pointer = pane.pointer();
    pane.feedback(
        pointer.filter(any -> isBusy()).map(Pointer::grid).orElse(List.of()),
        pointer
            .map(
                known ->
                    palette.tool().isPresent()
                        ? drawing.feedback(known, Optional.of(mouse).filter(any -> inside))
                        : selecting.feedback())
            .orElse(List.of()));
  }
}
