package gr1.formats.slugs;

import gr1.formats.common.ForeignFile;
import gr1.formats.common.Snippet;
import gr1.lang.source.LineMap;
import gr1.lang.syntax.Limit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of a slugs file.
 *
 * @param section that of the latest header, this line included; null if it is unknown or missing
 * @param code the line without its comment and outer blanks
 * @param comment what follows the hash signs, or null if there are none
 */
record SlugsLine(int number, @Nullable Section section, Snippet code, @Nullable String comment) {
  static List<SlugsLine> split(String text, LineMap lines) {
    Snippet whole = new Snippet(text, lines, offset -> offset);
    List<SlugsLine> result = new ArrayList<>();
    Section section = null;
    boolean afterBlank = false;
    for (int number = 1; number <= lines.count(); number++) {
      Snippet line = whole.part(lines.start(number), lines.end(number)).stripped();
      if (afterBlank && line.text().isEmpty()) {
        continue;
      }
      afterBlank = line.text().isEmpty();
      ForeignFile.check(Limit.LINES, result.size() + 1, line);
      int hash = commentStart(line.text());
      Snippet code = hash < 0 ? line : line.part(0, hash).stripped();
      String comment = hash < 0 ? null : line.text().substring(hash).replaceFirst("^#+ ?", "");
      if (code.text().startsWith("[")) {
        section = Section.withHeader(code.text()).orElse(null);
      }
      result.add(new SlugsLine(number, section, code, comment));
    }
    return result;
  }

  /** A hash sign inside a word is part of a name. */
  private static int commentStart(String line) {
    int hash = line.indexOf('#');
    while (hash > 0 && !LineMap.isBlank(line.charAt(hash - 1))) {
      hash = line.indexOf('#', hash + 1);
    }
    return hash;
  }

  boolean isHeader() {
    return code.text().startsWith("[");
  }

  boolean isEmpty() {
    return code.text().isEmpty();
  }
}
