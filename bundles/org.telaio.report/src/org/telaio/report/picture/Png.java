package org.telaio.report.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.telaio.algebra.Cancellation;
import org.telaio.drawing.Xy;
import org.telaio.report.type.Mark;
import org.telaio.report.type.Tile;

/** A picture as PNG. Letters are filled as outlines, so Java's font system is never started. */
public final class Png {

  /** Pixels of the file to one of the screen: enough to print. */
  private static final double SHARPNESS = 2;

  private Png() {}

  public static byte[] of(Plate plate) {
    // Or a DISPLAY that leads nowhere would stop the painting.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    Tile tile = plate.tile().scaled(SHARPNESS);
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(tile.width()),
            (int) Math.ceil(tile.height()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.translate(0, tile.height());
    graphics.scale(1, -1);
    tile.marks().forEach(mark -> paint(graphics, mark));
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void paint(Graphics2D graphics, Mark mark) {
    Cancellation.check();
    if (mark instanceof Mark.Line line) {
      graphics.setColor(new Color(line.rgb()));
      graphics.setStroke(
          line.dashes().isEmpty()
              ? new BasicStroke((float) line.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
              : new BasicStroke(
                  (float) line.width(),
                  BasicStroke.CAP_BUTT,
                  BasicStroke.JOIN_ROUND,
                  1,
                  line.pattern(),
                  0));
      graphics.draw(path(line.points()));
    } else if (mark instanceof Mark.Fill fill) {
      graphics.setColor(new Color((int) (255 * fill.opacity()) << 24 | fill.rgb(), true));
      graphics.fill(path(fill.points()));
    } else if (mark instanceof Mark.Glyphs glyphs) {
      graphics.setColor(new Color(glyphs.rgb()));
      graphics.fill(
          new AffineTransform(
                  glyphs.size(), 0, 0, glyphs.height(), glyphs.at().x(), glyphs.at().y())
              .createTransformedShape(glyphs.face().outline(glyphs.text())));
    }
  }

  private static Path2D path(List<Xy> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).x(), points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
    return path;
  }
}
