package org.telaio.ui.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITextViewerExtension4;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationPainter;
import org.eclipse.jface.text.source.AnnotationRulerColumn;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.IAnnotationAccess;
import org.eclipse.jface.text.source.IAnnotationAccessExtension;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.IAnnotationPresentation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.telaio.drawing.Ink;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.look.Icons;
import org.telaio.ui.look.Theme;

/** Shows problems and marked checks in the source: an icon in the margin, and a line underneath. */
public final class Markers implements IAnnotationAccess, IAnnotationAccessExtension {
  /** From the lowest layer up. */
  private static final List<String> KINDS = List.of("passed", "note", "warning", "error");

  private static final int ICON_SIZE = 16;

  private ISourceViewer viewer;

  private Annotation[] annotations = {};

  public IVerticalRuler ruler() {
    AnnotationRulerColumn icons = new AnnotationRulerColumn(ICON_SIZE + 2, this);
    KINDS.forEach(icons::addAnnotationType);
    LineNumberRulerColumn numbers = new LineNumberRulerColumn();
    numbers.setForeground(Theme.color(Ink.QUIET));
    CompositeRuler ruler = new CompositeRuler();
    ruler.addDecorator(0, icons);
    ruler.addDecorator(1, numbers);
    return ruler;
  }

  public void install(ISourceViewer source) {
    viewer = source;
    viewer.getTextWidget().setLeftMargin(6);
    AnnotationPainter painter = new AnnotationPainter(viewer, this);
    painter.addTextStyleStrategy(
        "underline", new AnnotationPainter.UnderlineStrategy(SWT.UNDERLINE_SQUIGGLE));
    Map.of("error", Ink.M, "warning", Ink.LOAD)
        .forEach(
            (kind, ink) -> {
              painter.addAnnotationType(kind, "underline");
              painter.setAnnotationTypeColor(kind, Theme.color(ink));
            });
    ((ITextViewerExtension2) viewer).addPainter(painter);
    ((ITextViewerExtension4) viewer).addTextPresentationListener(painter);
  }

  /** While new text is being read, the old markers stay and move along with it. */
  public void show(Snapshot snapshot) {
    boolean current =
        snapshot.stage() == Snapshot.Stage.FORMULAS || snapshot.stage() == Snapshot.Stage.DONE;
    if (!current) {
      return;
    }
    Map<Annotation, Position> fresh = new HashMap<>();
    snapshot.markers().stream()
        .filter(marker -> marker.source().line() > 0)
        .forEach(
            marker ->
                fresh.put(
                    new Annotation(marker.kind(), false, marker.message()),
                    new Position(marker.source().offset(), marker.source().length())));
    ((IAnnotationModelExtension) viewer.getAnnotationModel())
        .replaceAnnotations(annotations, fresh);
    annotations = fresh.keySet().toArray(Annotation[]::new);
  }

  @Override
  public void paint(Annotation annotation, GC gc, Canvas canvas, Rectangle bounds) {
    if (annotation instanceof IAnnotationPresentation fold) {
      fold.paint(gc, canvas, bounds);
      return;
    }
    gc.drawImage(
        Icons.get(annotation.getType()),
        bounds.x + 1,
        bounds.y + (viewer.getTextWidget().getLineHeight() - ICON_SIZE) / 2);
  }

  @Override
  public boolean isPaintable(Annotation annotation) {
    return KINDS.contains(annotation.getType());
  }

  @Override
  public int getLayer(Annotation annotation) {
    return Math.max(0, KINDS.indexOf(annotation.getType()));
  }

  @Override
  public String getTypeLabel(Annotation annotation) {
    return annotation.getType();
  }

  @Override
  public boolean isSubtype(Object type, Object potentialSupertype) {
    return type.equals(potentialSupertype);
  }

  @Override
  public Object[] getSupertypes(Object type) {
    return new Object[0];
  }

  @Deprecated
  @Override
  public Object getType(Annotation annotation) {
    return annotation.getType();
  }

  @Deprecated
  @Override
  public boolean isMultiLine(Annotation annotation) {
    return true;
  }

  @Deprecated
  @Override
  public boolean isTemporary(Annotation annotation) {
    return true;
  }
}
