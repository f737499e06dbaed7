package org.telaio.ui.look;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Span;
import org.telaio.drawing.Xy;

/** Paints device-free shapes with Draw2d. */
public final class Painter {
  public static final int TINT_ALPHA = 46;
  private static final int HALO_ALPHA = 170;

  /** From the top of a label to that of its subscript, in its height. */
  private static final double LOWERED = 0.35;

  /** Cairo's coordinates overflow far beyond the window. */
  private static final float FARTHEST = 1e6f;

  private static final int MOST_REMEMBERED = 5000;
  private static final Map<String, Xy> SIZES = new HashMap<>();

  private Painter() {}

  public static Font font(Shape.Face face) {
    FontRegistry fonts = JFaceResources.getFontRegistry();
    String key = "org.telaio." + face;
    if (!fonts.hasValueFor(key)) {
      FontData data = JFaceResources.getDefaultFont().getFontData()[0];
      int style =
          face == Shape.Face.NODE ? SWT.BOLD : face == Shape.Face.MEMBER ? SWT.ITALIC : SWT.NORMAL;
      fonts.put(
          key,
          new FontData[] {
            new FontData(
                data.getName(), data.getHeight() - (face == Shape.Face.MEMBER ? 2 : 1), style)
          });
    }
    return fonts.get(key);
  }

  public static Xy measure(String text, Shape.Face face) {
    if (SIZES.size() > MOST_REMEMBERED) {
      SIZES.clear();
    }
    return SIZES.computeIfAbsent(
        face + text,
        key -> {
          List<Dimension> sizes =
              Span.of(text, face).stream()
                  .map(span -> FigureUtilities.getStringExtents(span.text(), font(span, face)))
                  .toList();
          return new Xy(sizes.stream().mapToInt(size -> size.width).sum(), sizes.get(0).height);
        });
  }

  private static Font font(Span span, Shape.Face face) {
    if (!span.lowered()) {
      return font(face);
    }
    FontRegistry fonts = JFaceResources.getFontRegistry();
    String key = "org.telaio.lowered";
    if (!fonts.hasValueFor(key)) {
      FontData data = font(face).getFontData()[0];
      data.setHeight((int) Math.ceil(Span.SMALLER * data.getHeight()));
      fonts.put(key, new FontData[] {data});
    }
    return fonts.get(key);
  }

  public static void paint(GC gc, List<Shape> shapes) {
    SWTGraphics graphics = new SWTGraphics(gc);
    paint(graphics, shapes);
    graphics.dispose();
  }

  public static void paint(Graphics graphics, List<Shape> shapes) {
    graphics.setAntialias(SWT.ON);
    for (List<Shape> batch : Batches.of(shapes)) {
      Shape shape = batch.get(0);
      if (shape instanceof Shape.Stroke stroke) {
        graphics.setForegroundColor(Theme.color(stroke.ink()));
        graphics.setLineWidth(stroke.width());
        // Round ends take most of the time, and on a thin line nobody sees them.
        graphics.setLineCap(stroke.width() > 1 && !stroke.dashed() ? SWT.CAP_ROUND : SWT.CAP_FLAT);
        graphics.setLineJoin(stroke.width() > 1 ? SWT.JOIN_ROUND : SWT.JOIN_BEVEL);
        graphics.setLineStyle(
            stroke.dashed() ? stroke.width() > 1 ? SWT.LINE_DASH : SWT.LINE_DOT : SWT.LINE_SOLID);
        traceAll(
            batch.stream().map(each -> onPixels(((Shape.Stroke) each).points())).toList(),
            graphics::drawPath);
      } else if (shape instanceof Shape.Area area) {
        fill(graphics, area, batch);
      } else if (shape instanceof Shape.Label label) {
        write(graphics, label);
      }
      graphics.setAlpha(255);
    }
  }

  /** A batch is several coats of one tint, which are laid as one; or solid areas of one ink. */
  private static void fill(Graphics graphics, Shape.Area first, List<Shape> batch) {
    graphics.setBackgroundColor(Theme.color(first.ink()));
    graphics.setFillRule(first.tint() ? SWT.FILL_EVEN_ODD : SWT.FILL_WINDING);
    if (first.tint()) {
      graphics.setAlpha(
          (int) Math.round(255 * (1 - Math.pow(1 - TINT_ALPHA / 255.0, batch.size()))));
      trace(first.points(), graphics::fillPath);
    } else {
      traceAll(
          batch.stream().map(each -> ((Shape.Area) each).points()).toList(), graphics::fillPath);
    }
  }

  /** A broad band under lines and labels, to show that they are selected. */
  public static void glow(Graphics graphics, List<Shape> shapes, Color colour) {
    graphics.setForegroundColor(colour);
    graphics.setBackgroundColor(colour);
    for (Shape shape : shapes) {
      Box box = shape.bounds();
      if (shape instanceof Shape.Stroke stroke) {
        graphics.setLineWidth(stroke.width() + 5);
        trace(stroke.points(), graphics::drawPath);
      } else if (shape instanceof Shape.Area area && area.tint()) {
        graphics.setLineWidth(5);
        trace(area.points(), graphics::drawPath);
      } else if (shape instanceof Shape.Label) {
        graphics.fillRectangle(
            (int) box.min().x() - 2,
            (int) box.min().y(),
            (int) box.width() + 4,
            (int) box.height());
      }
    }
  }

  private static void write(Graphics graphics, Shape.Label label) {
    int x = (int) Math.round(label.bounds().min().x());
    int y = (int) Math.round(label.bounds().min().y());
    graphics.setBackgroundColor(Theme.color(Ink.PAPER));
    graphics.setAlpha(label.face() == Shape.Face.VALUE ? HALO_ALPHA : 0);
    graphics.fillRectangle(
        x, y + 2, (int) label.bounds().width(), (int) label.bounds().height() - 4);
    graphics.setAlpha(255);
    graphics.setForegroundColor(Theme.color(label.ink()));
    List<Span> spans = Span.of(label.text(), label.face());
    for (Span span : spans) {
      Font font = font(span, label.face());
      graphics.setFont(font);
      graphics.drawString(
          span.text(), x, y + (span.lowered() ? (int) (LOWERED * label.bounds().height()) : 0));
      x += spans.size() == 1 ? 0 : FigureUtilities.getStringExtents(span.text(), font).width;
    }
  }

  /** A level or upright line is sharper on whole pixels, and far quicker to draw. */
  private static List<Xy> onPixels(List<Xy> points) {
    Xy run = points.get(points.size() - 1).minus(points.get(0));
    boolean square = points.size() == 2 && Math.min(Math.abs(run.x()), Math.abs(run.y())) < 1e-6;
    return square ? List.of(rounded(points.get(0)), rounded(points.get(1))) : points;
  }

  private static Xy rounded(Xy point) {
    return new Xy(Math.rint(point.x()), Math.rint(point.y()));
  }

  private static void trace(List<Xy> points, Consumer<Path> use) {
    traceAll(List.of(points), use);
  }

  private static void traceAll(List<List<Xy>> lines, Consumer<Path> use) {
    Path path = new Path(Display.getCurrent());
    for (List<Xy> points : lines) {
      path.moveTo(near(points.get(0).x()), near(points.get(0).y()));
      points
          .subList(1, points.size())
          .forEach(point -> path.lineTo(near(point.x()), near(point.y())));
    }
    use.accept(path);
    path.dispose();
  }

  private static float near(double coordinate) {
    return (float) Math.max(-FARTHEST, Math.min(FARTHEST, coordinate));
  }
}
