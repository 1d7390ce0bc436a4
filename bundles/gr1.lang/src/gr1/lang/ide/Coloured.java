package gr1.lang.ide;

import gr1.lang.syntax.Keywords;
import gr1.lang.syntax.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stretch of text that has a style. */
public record Coloured(Range range, Style style) {
  /** In the order of the text. */
  static List<Coloured> of(List<Token> tokens, List<Occurrence> occurrences) {
    Map<Integer, Symbol> names = new HashMap<>();
    occurrences.forEach(name -> names.put(name.range().offset(), name.symbol()));
    List<Coloured> colours = new ArrayList<>();
    for (Token token : tokens) {
      Symbol symbol = names.get(token.offset());
      Style style = symbol != null ? symbol.kind().style() : style(token);
      if (style != null) {
        colours.add(new Coloured(Range.of(token), style));
      }
    }
    return List.copyOf(colours);
  }

  private static @Nullable Style style(Token token) {
    if (TemporalOperators.meaning(token).isPresent()) {
      return Style.TEMPORAL;
    } else if (token.in(Keywords.TRUTHS)) {
      return Style.CONSTANT;
    }
    return switch (token.kind()) {
      case KEYWORD -> Style.KEYWORD;
      case NUMBER -> Style.CONSTANT;
      case STRING -> Style.PATH;
      case COMMENT -> Style.COMMENT;
      case INVALID -> token.text().startsWith("/*") ? Style.COMMENT : null;
      case NAME, SYMBOL, EDGE -> null;
    };
  }
}
