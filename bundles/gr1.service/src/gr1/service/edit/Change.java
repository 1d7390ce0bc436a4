package gr1.service.edit;

import gr1.core.repair.weakening.Weakening;
import gr1.core.spec.Assumption;
import gr1.formats.Formats;
import gr1.lang.edit.GuaranteeEdits;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.TextEdit;
import java.util.List;

/** What an offer does to a specification. */
public sealed interface Change {
  /**
   * The change in the file's own syntax, in the order of the text. Throws {@code
   * UnwritableException} if there is none.
   */
  List<TextEdit> editsOf(Loaded loaded);

  /** New assumptions, beside those that the file has. */
  record Addition(List<Assumption> assumptions) implements Change {
    @Override
    public List<TextEdit> editsOf(Loaded loaded) {
      return List.of(Formats.insert(loaded, assumptions));
    }
  }

  /** Other text in place of some stretches of the file. */
  record Replacement(List<TextEdit> edits) implements Change {
    public static Replacement of(Weakening weakening) {
      return new Replacement(GuaranteeEdits.textEdits(weakening.relaxations()));
    }

    @Override
    public List<TextEdit> editsOf(Loaded loaded) {
      return edits;
    }
  }
}
