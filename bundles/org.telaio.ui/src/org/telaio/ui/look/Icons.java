package org.telaio.ui.look;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.telaio.drawing.Ink;

/**
 * The workbench's icons. They are drawn in the light theme's inks, and follow those into the dark.
 */
public final class Icons {
  private Icons() {}

  public static Image get(String name) {
    String key = "org.telaio." + name;
    ImageRegistry registry = JFaceResources.getImageRegistry();
    if (registry.getDescriptor(key) == null) {
      URL light = FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg");
      registry.put(
          key, ImageDescriptor.createFromURL(Theme.isDark() ? darkened(light, name) : light));
    }
    return registry.get(key);
  }

  private static URL darkened(URL light, String name) {
    try (InputStream in = light.openStream()) {
      String svg =
          new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("#fff\"", "#ffffff\"");
      for (Ink ink : Ink.values()) {
        svg =
            svg.replace(
                String.format("#%06x", ink.rgb(false)), String.format("#%06x", ink.rgb(true)));
      }
      Path file = Settings.stateFolder("icons").resolve(name.replace('/', '-') + ".svg");
      return Files.writeString(file, svg).toUri().toURL();
    } catch (IOException e) {
      return light;
    }
  }
}
