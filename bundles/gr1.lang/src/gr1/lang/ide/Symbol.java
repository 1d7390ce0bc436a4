package gr1.lang.ide;

import gr1.lang.scope.Namespace;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that has been given a name.
 *
 * @param nameRange the name in its declaration
 * @param scope where a local name is known; null for a name of the whole file
 * @param detail its type, parameters or formula, on one line
 * @param values those of its enumeration, if that is its type
 */
public record Symbol(
    Kind kind,
    String name,
    Source source,
    Range nameRange,
    @Nullable Range scope,
    String detail,
    List<String> values,
    List<String> parameters,
    String comment) {

  /** What a name can stand for. */
  public enum Kind {
    MODULE("module", null, null),
    IMPORT("import", null, null),
    INPUT("input", Namespace.VALUE, Style.INPUT),
    OUTPUT("output", Namespace.VALUE, Style.OUTPUT),
    AUXILIARY("auxiliary variable", Namespace.VALUE, Style.AUXILIARY),
    MONITOR("monitor", Namespace.VALUE, Style.AUXILIARY),
    COUNTER("counter", Namespace.VALUE, Style.AUXILIARY),
    LOCAL("pattern variable", Namespace.VALUE, Style.AUXILIARY),
    PARAMETER("parameter", Namespace.VALUE, null),
    VALUE("enumeration value", Namespace.VALUE, Style.CONSTANT),
    /** A define that depends on no variable. */
    CONSTANT("constant", Namespace.VALUE, Style.CONSTANT),
    DEFINE("define", Namespace.VALUE, Style.DEFINITION),
    TYPE("type", Namespace.TYPE, Style.DEFINITION),
    PREDICATE("predicate", Namespace.CALLABLE, Style.DEFINITION),
    PATTERN("pattern", Namespace.CALLABLE, Style.DEFINITION),
    REGEX("regular expression", Namespace.REGEX, Style.DEFINITION),
    ASSUMPTION("assumption", Namespace.REQUIREMENT, null),
    GUARANTEE("guarantee", Namespace.REQUIREMENT, null);

    private final String noun;
    private final @Nullable Namespace namespace;
    private final @Nullable Style style;

    Kind(String noun, @Nullable Namespace namespace, @Nullable Style style) {
      this.noun = noun;
      this.namespace = namespace;
      this.style = style;
    }

    public String noun() {
      return noun;
    }

    /** What stands between a name of this kind and its detail. */
    public String joint() {
      return switch (this) {
        case MODULE, PREDICATE, PATTERN -> "";
        case CONSTANT, DEFINE, REGEX -> " := ";
        case TYPE -> " = ";
        default -> " : ";
      };
    }

    @Nullable Namespace namespace() {
      return namespace;
    }

    @Nullable Style style() {
      return style;
    }
  }

  /** Whether a file that imports its source can use it. */
  boolean isExported() {
    return scope == null
        && (kind == Kind.VALUE || kind == Kind.TYPE || kind.namespace == Namespace.CALLABLE);
  }

  /**
   * Whether two symbols, perhaps from two readings of a file, are one. Enumerations that share a
   * value's name share the value.
   */
  boolean isSame(Symbol other) {
    if (!name.equals(other.name) || kind != other.kind) {
      return false;
    } else if (kind == Kind.VALUE && scope == null) {
      return other.scope == null;
    } else if (!source.isSameFile(other.source)) {
      return false;
    } else if (!source.text().equals(other.source.text())) {
      return scope == null && other.scope == null;
    }
    return kind == Kind.VALUE
        ? Objects.equals(scope, other.scope)
        : nameRange.equals(other.nameRange);
  }
}
