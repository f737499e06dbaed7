package org.telaio.ui.diagram.parts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.ui.look.Painter;
import org.telaio.ui.look.Theme;

/** Paints a scene's lines and areas into pixels. Unlike SWT's painting, it works on any thread. */
final class Raster {
  private static final float[] DASHES = {4, 4};

  /** In pixels. Points that are closer would only take time. */
  private static final double LEAST_STEP = 0.5;

  private Raster() {}

  /** Takes the screen's zoom in percent. What is not drawn on stays transparent. */
  static ImageData of(Scene scene, Xy page, int zoom) {
    BufferedImage image =
        new BufferedImage(
            (int) page.x() * zoom / 100, (int) page.y() * zoom / 100, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.scale(zoom / 100.0, zoom / 100.0);
    for (Scene.Part part : scene.parts()) {
      part.shapes().forEach(shape -> paint(graphics, shape));
    }
    graphics.dispose();
    return converted(image);
  }

  private static void paint(Graphics2D graphics, Shape shape) {
    if (shape instanceof Shape.Stroke stroke) {
      graphics.setColor(new Color(Theme.rgb(stroke.ink())));
      graphics.setStroke(
          stroke.dashed()
              ? new BasicStroke(
                  stroke.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, DASHES, 0)
              : new BasicStroke(stroke.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
      graphics.draw(path(stroke.points()));
    } else if (shape instanceof Shape.Area area) {
      int alpha = area.tint() ? Painter.TINT_ALPHA : 255;
      graphics.setColor(new Color(alpha << 24 | Theme.rgb(area.ink()), true));
      graphics.fill(path(area.points()));
    }
  }

  private static Path2D path(List<Xy> points) {
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, points.size());
    Xy last = points.get(0);
    path.moveTo(last.x(), last.y());
    for (int i = 1; i < points.size(); i++) {
      Xy point = points.get(i);
      if (i + 1 == points.size()
          || Math.abs(point.x() - last.x()) + Math.abs(point.y() - last.y()) >= LEAST_STEP) {
        path.lineTo(point.x(), point.y());
        last = point;
      }
    }
    return path;
  }

  private static ImageData converted(BufferedImage image) {
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    ImageData data =
        new ImageData(width, image.getHeight(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
    data.setPixels(0, 0, pixels.length, pixels, 0);
    data.alphaData = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      data.alphaData[i] = (byte) (pixels[i] >>> 24);
    }
    return data;
  }
}
