package gr1.service.edit;

import gr1.core.spec.Assumption;
import gr1.core.spec.Span;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.TextEdit;
import java.util.List;

/** What an offer does to a specification. */
public sealed interface Change {
  /** The change in the file's own syntax. Throws {@code UnwritableException} if there is none. */
  TextEdit editOf(Loaded loaded);

  /** New assumptions, beside those that the file has. */
  record Addition(List<Assumption> assumptions) implements Change {
    @Override
    public TextEdit editOf(Loaded loaded) {
      return Formats.insert(loaded, assumptions);
    }
  }

  /** Other text in place of a stretch of the file, such as a guarantee's formula. */
  record Replacement(Span span, String text) implements Change {
    @Override
    public TextEdit editOf(Loaded loaded) {
      return new TextEdit(span.offset(), span.length(), text);
    }
  }
}
