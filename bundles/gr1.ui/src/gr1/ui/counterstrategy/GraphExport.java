package gr1.ui.counterstrategy;

import gr1.core.explain.graph.Forbidden;
import gr1.export.picture.GraphFormat;
import gr1.export.picture.Layout;
import gr1.export.picture.Picture;
import gr1.export.picture.Pictures;
import gr1.export.picture.SvgFormat;
import gr1.export.picture.Viewport;
import gr1.lang.source.AtomicWrite;
import gr1.lang.source.SourceException;
import gr1.ui.play.FileExport;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;

/** The formats in which the view saves its graph. Pictures are on light paper in any theme. */
public enum GraphExport {
  SVG,
  PNG,
  DOT;

  // Sharp on dense screens, but at most 16 megapixels, as the UI thread draws it.
  private static final double PNG_ZOOM = 2;
  private static final double PNG_SIDE = 4000;

  String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** Starts a job that writes what the canvas shows. */
  public void save(GraphCanvas canvas, Path file) {
    canvas.shown().ifPresent(layout -> write(content(layout, canvas.forbidden()), file));
  }

  private Supplier<byte[]> content(Layout layout, Forbidden forbidden) {
    Picture page = Pictures.page(layout, forbidden);
    return switch (this) {
      case SVG -> () -> SvgFormat.write(page).getBytes(StandardCharsets.UTF_8);
      case DOT -> () -> GraphFormat.DOT.write(layout.graph()).getBytes(StandardCharsets.UTF_8);
      case PNG -> {
        ImageData pixels = rasterize(page);
        yield () -> encode(pixels);
      }
    };
  }

  private static void write(Supplier<byte[]> content, Path file) {
    FileExport.schedule(
        file,
        () -> {
          try {
            AtomicWrite.write(file, content.get());
            return Optional.empty();
          } catch (SourceException e) {
            return Optional.ofNullable(e.getMessage());
          }
        });
  }

  private static ImageData rasterize(Picture page) {
    double zoom = Math.min(PNG_ZOOM, PNG_SIDE / Math.sqrt(page.width() * page.height()));
    int width = (int) Math.ceil(page.width() * zoom);
    int height = (int) Math.ceil(page.height() * zoom);
    Image image = new Image(Display.getCurrent(), width, height);
    GC gc = new GC(image);
    try {
      Painter painter = new Painter(gc, false);
      painter.clear(width, height);
      painter.paint(page, new Viewport(zoom, 0, 0));
      return image.getImageData();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  private static byte[] encode(ImageData pixels) {
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {pixels};
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    return bytes.toByteArray();
  }
}
