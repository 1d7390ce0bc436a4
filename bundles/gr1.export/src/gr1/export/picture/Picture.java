package gr1.export.picture;

import java.util.List;

/** Shapes, from back to front, on paper of a size. */
public record Picture(double width, double height, List<Figure> shapes) {
  public Picture {
    shapes = List.copyOf(shapes);
  }
}
