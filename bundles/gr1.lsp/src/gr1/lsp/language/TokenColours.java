package gr1.lsp.language;

import gr1.lang.ide.Coloured;
import gr1.lang.ide.Style;
import gr1.lsp.document.Positions;
import gr1.lsp.document.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** The colours of a text, as semantic tokens of the standard types, which themes know. */
public final class TokenColours {
  private TokenColours() {}

  public static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        Stream.of(Style.values()).map(TokenColours::type).toList(), List.of());
  }

  private static String type(Style style) {
    return switch (style) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case TEMPORAL -> SemanticTokenTypes.Macro;
      case COMMENT -> SemanticTokenTypes.Comment;
      case PATH -> SemanticTokenTypes.String;
      case INPUT -> SemanticTokenTypes.Parameter;
      case OUTPUT -> SemanticTokenTypes.Variable;
      case AUXILIARY -> SemanticTokenTypes.Property;
      case CONSTANT -> SemanticTokenTypes.EnumMember;
      case DEFINITION -> SemanticTokenTypes.Function;
    };
  }

  /** A comment of several lines is a token on each, because not every client takes longer ones. */
  public static SemanticTokens of(Snapshot snapshot) {
    List<Integer> data = new ArrayList<>();
    Positions positions = snapshot.positions();
    Position last = new Position(0, 0);
    for (Coloured token : snapshot.typed().index().colours()) {
      Position start = positions.position(token.range().offset());
      for (String piece : token.range().in(snapshot.text()).lines().toList()) {
        if (!piece.isEmpty()) {
          int lines = start.getLine() - last.getLine();
          int column = start.getCharacter() - (lines == 0 ? last.getCharacter() : 0);
          data.addAll(List.of(lines, column, piece.length(), token.style().ordinal(), 0));
          last = start;
        }
        start = new Position(start.getLine() + 1, 0);
      }
    }
    return new SemanticTokens(data);
  }
}
