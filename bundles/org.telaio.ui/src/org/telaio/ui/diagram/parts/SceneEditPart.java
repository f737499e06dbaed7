package org.telaio.ui.diagram.parts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.telaio.drawing.Box;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Scene;
import org.telaio.drawing.Shape;
import org.telaio.drawing.Xy;
import org.telaio.ui.look.Painter;
import org.telaio.ui.look.Theme;

/** The diagram's contents: one child for each part of the scene, under a legend. */
public final class SceneEditPart extends AbstractGraphicalEditPart {

  private static final int VEIL_ALPHA = 165;

  private Map<String, Scene.Part> parts = Map.of();
  private Map<Ink, String> legend = Map.of();
  private List<Shape> under = List.of();
  private List<Shape> over = List.of();
  private List<Shape> motion = List.of();
  private boolean stale;

  private Consumer<Graphics> backdrop = graphics -> {};

  public void paintOn(Backdrop picture) {
    backdrop = picture::paint;
  }

  public void setLegend(Map<Ink, String> captions) {
    legend = captions;
  }

  /** Tells whether that is a change. */
  public boolean setStale(boolean isStale) {
    boolean changed = stale != isStale;
    stale = isStale;
    if (changed) {
      getFigure().repaint();
    }
    return changed;
  }

  public void show(List<Scene.Part> shown) {
    parts = new LinkedHashMap<>();
    shown.stream()
        .filter(part -> !part.id().equals(Scene.MOTION))
        .forEach(part -> parts.put(part.id(), part));
    refreshChildren();
    parts().forEach(EditPart::refresh);
    getFigure().repaint();
  }

  public List<PartEditPart> parts() {
    List<?> all = getChildren();
    return all.stream().map(PartEditPart.class::cast).toList();
  }

  /** What the tool draws beneath the scene and on top of it. */
  public void feedback(List<Shape> beneath, List<Shape> onTop) {
    if (!beneath.equals(under) || !onTop.equals(over)) {
      under = beneath;
      over = onTop;
      getFigure().repaint();
    }
  }

  public void motion(List<Shape> shapes) {
    motion = shapes;
    getFigure().repaint();
  }

  public List<Shape> motion() {
    return motion;
  }

  Scene.Part part(String id) {
    return parts.get(id);
  }

  Rectangle page() {
    return new Rectangle(getViewer().getControl().getBounds());
  }

  @Override
  protected List<String> getModelChildren() {
    return List.copyOf(parts.keySet());
  }

  @Override
  protected void createEditPolicies() {}

  @Override
  protected IFigure createFigure() {
    Figure paper =
        new Figure() {
          @Override
          protected void paintFigure(Graphics graphics) {
            super.paintFigure(graphics);
            Painter.paint(graphics, under);
            backdrop.accept(graphics);
          }

          @Override
          protected void paintBorder(Graphics graphics) {
            paintOverlay(graphics, getBounds());
          }
        };
    paper.setOpaque(true);
    paper.setBackgroundColor(Theme.color(Ink.PAPER));
    return paper;
  }

  private void paintOverlay(Graphics graphics, Rectangle area) {
    Painter.paint(graphics, motion);
    Painter.paint(graphics, over);
    Map<Ink, String> lines = legend;
    if (stale) {
      graphics.setBackgroundColor(Theme.color(Ink.PAPER));
      graphics.setAlpha(VEIL_ALPHA);
      graphics.fillRectangle(area);
      graphics.setAlpha(255);
      lines = Map.of(Ink.LOAD, "Out of date");
    }
    double y = 6;
    for (Map.Entry<Ink, String> line : lines.entrySet()) {
      Xy size = Painter.measure(line.getValue(), Shape.Face.VALUE);
      Painter.paint(
          graphics,
          List.of(
              new Shape.Label(
                  line.getValue(),
                  new Box(new Xy(10, y), new Xy(10 + size.x(), y + size.y())),
                  line.getKey(),
                  Shape.Face.VALUE)));
      y += size.y();
    }
  }
}
