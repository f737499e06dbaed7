package org.telaio.dsl.load;

import java.util.Optional;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.telaio.model.Structure;

/** Stays on a model that was read from a text, and holds that text until the model is changed. */
public final class OriginalText extends EContentAdapter {
  private final String text;
  private boolean changed;

  private OriginalText(String text) {
    this.text = text;
  }

  public static void keep(Structure model, String text) {
    model.eAdapters().add(new OriginalText(text));
  }

  public static Optional<String> of(Structure model) {
    return model.eAdapters().stream()
        .filter(OriginalText.class::isInstance)
        .map(OriginalText.class::cast)
        .filter(kept -> !kept.changed)
        .map(kept -> kept.text)
        .findFirst();
  }

  /** After the first change there is nothing more to watch for. */
  @Override
  public void notifyChanged(Notification notification) {
    changed |= !notification.isTouch();
  }
}
