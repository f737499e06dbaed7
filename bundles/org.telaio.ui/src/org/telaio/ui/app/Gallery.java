package org.telaio.ui.app;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.telaio.algebra.Field;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.engine.Study;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Style;
import org.telaio.drawing.layout.Camera;
import org.telaio.drawing.layout.Layout;
import org.telaio.drawing.sketch.Sketch;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Frame;
import org.telaio.ui.editor.Examples;
import org.telaio.ui.editor.Opener;
import org.telaio.ui.editor.StructureInput;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.ui.look.Painter;
import org.telaio.ui.look.Theme;

/** Pictures of structures to begin from. A click opens one as a copy. */
public final class Gallery extends Dialog {
  private static final Point CARD = new Point(280, 190);
  private static final int CAPTION = 42;

  /** It cuts through a row, which shows that there are more. */
  private static final int TALLEST = 580;

  /** A picture is laid out at this multiple of its size, so that its symbols shrink with it. */
  private static final float SHRINKING = 1.7f;

  private final IWorkbenchPage page;
  private final String title;
  private final Map<String, List<StructureInput>> inputs;

  private final UnaryOperator<StructureInput> opened;

  private Gallery(
      IWorkbenchPage page,
      String title,
      Map<String, List<StructureInput>> inputs,
      UnaryOperator<StructureInput> opened) {
    super(page.getWorkbenchWindow().getShell());
    this.opened = opened;
    this.page = page;
    this.title = title;
    this.inputs = inputs;
  }

  public static void ofTemplates(IWorkbenchPage page) {
    new Gallery(
            page,
            "New Structure",
            Map.of("", Examples.bundled("templates")),
            template -> StructureInput.untitled(template.initialText()))
        .open();
  }

  public static void ofExamples(IWorkbenchPage page) {
    new Gallery(page, "Examples", Examples.byTopic(), example -> example).open();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite cards = new Composite(scroller, SWT.NONE);
    int columns = inputs.size() > 1 ? 4 : 3;
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .margins(12, 12)
        .spacing(10, 10)
        .applyTo(cards);
    inputs.forEach(
        (topic, ofTopic) -> {
          if (!topic.isEmpty()) {
            Label heading = new Label(cards, SWT.NONE);
            heading.setText(topic);
            heading.setFont(JFaceResources.getHeaderFont());
            GridDataFactory.fillDefaults().span(columns, 1).indent(0, 10).applyTo(heading);
          }
          ofTopic.forEach(input -> card(cards, input));
          // The next heading must begin a row.
          IntStream.range(0, Math.floorMod(-ofTopic.size(), columns))
              .forEach(i -> new Label(cards, SWT.NONE));
        });
    cards.pack();
    scroller.setContent(cards);
    scroller.setShowFocusedControl(true);
    scroller.getVerticalBar().setIncrement(40);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(cards.getSize().x, Math.min(cards.getSize().y, TALLEST))
        .applyTo(scroller);
    return scroller;
  }

  private void card(Composite parent, StructureInput input) {
    Optional<Frame> frame =
        Loader.load(input.initialText(), LiveAnalysis.catalogue()).study().map(Study::frame);
    String name = frame.map(Frame::title).filter(text -> !text.isEmpty()).orElse("Empty sheet");
    Set<Show> shown = Set.of(Show.LOADS);
    List<Shape> shapes =
        frame
            .map(
                known ->
                    Sketch.of(
                        new Step.Figure(
                            org.telaio.analysis.Text.EMPTY,
                            new Evaluator(known, Field.doubles()),
                            known.allLoads(),
                            Optional.empty(),
                            shown),
                        Style.DEFAULT))
            .map(
                sketch ->
                    Layout.of(
                            sketch,
                            shown,
                            Camera.fitting(
                                sketch,
                                shown,
                                SHRINKING * CARD.x + 60,
                                SHRINKING * (CARD.y - CAPTION) + 60),
                            Painter::measure)
                        .moved(-30, -30))
            .orElse(List.of())
            .stream()
            .filter(shape -> !(shape instanceof Shape.Label))
            .toList();
    Canvas card = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    GridDataFactory.swtDefaults().hint(CARD).applyTo(card);
    card.setToolTipText(name);
    card.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    card.addListener(SWT.Paint, event -> paint(event.gc, shapes, name, card.isFocusControl()));
    card.addListener(SWT.FocusIn, event -> card.redraw());
    card.addListener(SWT.FocusOut, event -> card.redraw());
    card.addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
    card.addListener(SWT.MouseUp, event -> choose(input));
    card.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR || event.character == ' ') {
            choose(input);
          }
        });
  }

  private void choose(StructureInput input) {
    close();
    Opener.open(page, opened.apply(input));
  }

  private static void paint(GC gc, List<Shape> shapes, String name, boolean focused) {
    gc.setBackground(Theme.color(Ink.PAPER));
    gc.fillRectangle(0, 0, CARD.x, CARD.y);
    gc.setForeground(Theme.color(focused ? Ink.N : Ink.FAINT));
    gc.drawRectangle(0, 0, CARD.x - 1, CARD.y - 1);
    TextLayout caption = new TextLayout(gc.getDevice());
    caption.setFont(Painter.font(Shape.Face.VALUE));
    caption.setText(name);
    caption.setWidth(CARD.x - 16);
    caption.setAlignment(SWT.CENTER);
    gc.setForeground(Theme.color(Ink.STRUCTURE));
    caption.draw(gc, 8, CARD.y - (CAPTION + caption.getBounds().height) / 2);
    caption.dispose();
    Transform shrink = new Transform(gc.getDevice(), 1 / SHRINKING, 0, 0, 1 / SHRINKING, 0, 0);
    gc.setTransform(shrink);
    Painter.paint(gc, shapes);
    shrink.dispose();
  }
}
