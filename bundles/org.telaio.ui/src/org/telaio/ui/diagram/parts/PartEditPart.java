package org.telaio.ui.diagram.parts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.telaio.drawing.Scene;

/** One node, member, support, load or diagram. Its model is the id of its part in the scene. */
public final class PartEditPart extends AbstractGraphicalEditPart {
  public Scene.Part part() {
    return ((SceneEditPart) getParent()).part((String) getModel());
  }

  @Override
  protected IFigure createFigure() {
    return new PartFigure();
  }

  @Override
  protected void createEditPolicies() {}

  @Override
  protected void refreshVisuals() {
    ((PartFigure) getFigure()).show(part(), ((SceneEditPart) getParent()).page());
  }

  @Override
  public void setSelected(int value) {
    super.setSelected(value);
    ((PartFigure) getFigure()).setSelected(value != SELECTED_NONE);
  }
}
