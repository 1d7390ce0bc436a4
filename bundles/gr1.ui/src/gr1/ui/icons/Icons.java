package gr1.ui.icons;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The SVG files in the folder {@code icons}, each named without its extension. */
public final class Icons {
  private static final Map<String, ImageDescriptor> DESCRIPTORS = new ConcurrentHashMap<>();

  private Icons() {}

  public static ImageDescriptor descriptor(String name) {
    return DESCRIPTORS.computeIfAbsent(
        name,
        key ->
            ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + key + ".svg")
                .orElseThrow(() -> new IllegalArgumentException("No icon is named " + key)));
  }

  /** A shared image that lives as long as the display. Call it on the UI thread. */
  public static Image image(String name) {
    return JFaceResources.getResources().get(descriptor(name));
  }
}
