package org.telaio.ui.diagram.parts;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Shape;
import org.telaio.ui.look.Painter;
import org.telaio.ui.look.Theme;

/** The figure of one part of the scene. */
final class PartFigure extends Figure {

  private List<Shape> shapes = List.of();

  private boolean selected;

  void show(Scene.Part part, Rectangle page) {
    shapes = part.shapes();
    Box box = part.bounds().grown(Picking.GRIP);
    IntUnaryOperator clampX = x -> Math.max(0, Math.min(page.width, x));
    IntUnaryOperator clampY = y -> Math.max(0, Math.min(page.height, y));
    int left = clampX.applyAsInt((int) box.min().x());
    int top = clampY.applyAsInt((int) box.min().y());
    setBounds(
        new Rectangle(
            left,
            top,
            clampX.applyAsInt((int) box.max().x()) - left,
            clampY.applyAsInt((int) box.max().y()) - top));
    repaint();
  }

  void setSelected(boolean isSelected) {
    selected = isSelected;
    repaint();
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    if (selected) {
      Painter.glow(graphics, shapes, Theme.color(Ink.SELECTION));
    }
    Painter.paint(graphics, shapes);
  }
}
