package gr1.lang.ide;

import java.util.Optional;

/**
 * What to say about a name or a temporal operator.
 *
 * @param text plain text, never markup
 */
public record Hover(Range range, String text) {
  /** For the character at an offset, or the name just before it. */
  public static Optional<Hover> at(SourceIndex index, int offset) {
    return index
        .syntax()
        .tokenAt(offset)
        .flatMap(
            token -> TemporalOperators.meaning(token).map(text -> new Hover(Range.of(token), text)))
        .or(
            () ->
                index
                    .occurrenceAt(offset)
                    .map(name -> new Hover(name.range(), describe(index, name.symbol()))));
  }

  static String describe(SourceIndex index, Symbol symbol) {
    String noun = symbol.kind().noun();
    String role = Character.toUpperCase(noun.charAt(0)) + noun.substring(1) + owner(symbol.kind());
    if (symbol.source().builtIn()) {
      role += ", from the built-in library";
    } else if (!symbol.source().file().equals(index.source().file())) {
      role += ", from " + symbol.source().name();
    }
    String comment = symbol.comment().isEmpty() ? "" : "\n\n" + symbol.comment();
    return signature(symbol) + "\n" + role + comment;
  }

  private static String signature(Symbol symbol) {
    String values = "{" + String.join(", ", symbol.values()) + "}";
    boolean aliased = !symbol.values().isEmpty() && !symbol.detail().startsWith("{");
    return symbol.name() + symbol.kind().joint() + symbol.detail() + (aliased ? "  " + values : "");
  }

  private static String owner(Symbol.Kind kind) {
    return switch (kind) {
      case INPUT -> ", set by the environment";
      case OUTPUT, AUXILIARY, MONITOR, COUNTER, LOCAL -> ", set by the system";
      case ASSUMPTION -> ", kept by the environment";
      case GUARANTEE -> ", kept by the system";
      default -> "";
    };
  }
}
