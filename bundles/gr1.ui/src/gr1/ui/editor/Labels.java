package gr1.ui.editor;

import gr1.lang.ide.Symbol;
import gr1.ui.icons.Icons;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;

/** How a declaration looks in a list. */
final class Labels {
  private Labels() {}

  static StyledString styled(Symbol.@Nullable Kind kind, String label, String detail) {
    String joint = kind == null ? " - " : kind.joint();
    return new StyledString(label)
        .append(detail.isEmpty() ? "" : joint + detail, StyledString.QUALIFIER_STYLER);
  }

  static Image icon(Symbol.Kind kind) {
    return Icons.image(
        switch (kind) {
          case MODULE, IMPORT -> "spec";
          case INPUT -> "input";
          case OUTPUT -> "output";
          case AUXILIARY, MONITOR, COUNTER, LOCAL -> "monitor";
          case TYPE -> "type";
          case VALUE, CONSTANT -> "constant";
          case DEFINE, REGEX, PARAMETER -> "define";
          case PREDICATE, PATTERN -> "pattern";
          case ASSUMPTION -> "assumption";
          case GUARANTEE -> "guarantee";
        });
  }
}
