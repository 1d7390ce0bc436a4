package gr1.lang.types;

import java.util.Set;
import java.util.stream.Collectors;

/** The type of an expression. Bounds and sizes are kept as text; lowering computes them. */
public sealed interface Type {
  Type BOOLEAN = new Bool("boolean");
  Type INTEGER = new Int("integer");
  Type UNKNOWN = new Unknown("unknown");

  /** As the user would write it. */
  String text();

  /** True or false. */
  record Bool(String text) implements Type {}

  /** Any integer. Those of different ranges mix freely. */
  record Int(String text) implements Type {}

  /** An enumeration. Two with the same values are the same. */
  record Enumeration(Set<String> values) implements Type {
    @Override
    public String text() {
      return listed(values);
    }
  }

  /** Values on their own, which fit every enumeration that has them. */
  record Values(Set<String> values) implements Type {
    @Override
    public String text() {
      return listed(values);
    }
  }

  /** An array of scalars with one or more dimensions. */
  record Array(Type cell, int dimensions, String text) implements Type {
    /** What is left after some indices. */
    Type indexed(int indices) {
      int left = dimensions - indices;
      return left == 0 ? cell : new Array(cell, left, cell.text() + "[]".repeat(left));
    }
  }

  /** The type of something that has an error. It fits everywhere, so one error stays one. */
  record Unknown(String text) implements Type {}

  private static String listed(Set<String> values) {
    String end = values.size() > 12 ? ", ...}" : "}";
    return values.stream().limit(12).collect(Collectors.joining(", ", "{", end));
  }
}
