package gr1.lang.scope;

import gr1.lang.syntax.Syntax;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The files that were imported lately. An entry counts only while the file's text is the same. */
final class ParsedImports {
  private static final int CAPACITY = 32;
  private static final Map<Path, SoftReference<Unit>> RECENT = new LinkedHashMap<>(16, 0.75f, true);

  private ParsedImports() {}

  static Unit of(Path file, String text) {
    synchronized (RECENT) {
      SoftReference<Unit> entry = RECENT.get(file);
      Unit known = entry == null ? null : entry.get();
      if (known != null && known.syntax().text().equals(text)) {
        return known;
      }
    }
    Unit unit = new Unit(Syntax.parse(file, text));
    synchronized (RECENT) {
      RECENT.put(file, new SoftReference<>(unit));
      if (RECENT.size() > CAPACITY) {
        RECENT.remove(RECENT.keySet().iterator().next());
      }
    }
    return unit;
  }
}
