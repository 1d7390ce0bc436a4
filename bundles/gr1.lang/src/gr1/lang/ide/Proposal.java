package gr1.lang.ide;

import org.jspecify.annotations.Nullable;

/**
 * One way to go on typing.
 *
 * @param kind null for a keyword or a template
 * @param snippet what is inserted; <code>${name}</code> is a field to fill in, and <code>${cursor}
 *     </code> is where the caret ends
 * @param documentation plain text
 */
public record Proposal(
    Symbol.@Nullable Kind kind,
    String label,
    String detail,
    String snippet,
    String documentation,
    Range replaced) {

  public boolean isTemplate() {
    return snippet.contains("${");
  }
}
