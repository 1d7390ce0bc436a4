package gr1.ui.editor;

import gr1.lang.ide.Symbol;
import gr1.ui.icons.Icons;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;

/** How a declaration looks in a list. */
final class Labels {
  private Labels() {}

  static StyledString styled(String label, String detail) {
    return new StyledString(label)
        .append(detail.isEmpty() ? "" : " : " + detail, StyledString.QUALIFIER_STYLER);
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
