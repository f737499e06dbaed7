package org.telaio.ui.app;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The workbench's icons. */
public final class Icons {
  private Icons() {}

  public static Image get(String name) {
    String key = "org.telaio." + name;
    ImageRegistry registry = JFaceResources.getImageRegistry();
    if (registry.getDescriptor(key) == null) {
      registry.put(
          key,
          ImageDescriptor.createFromURL(
              FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg")));
    }
    return registry.get(key);
  }
}
