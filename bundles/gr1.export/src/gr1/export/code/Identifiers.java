package gr1.export.code;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * One namespace of a target language. The user's names enter code only as these identifiers, or
 * through {@link CodeText}, so none of them can become anything else.
 */
final class Identifiers {
  /** Short enough for every compiler, and for the file names of Java's nested classes. */
  private static final int LONGEST = 60;

  private final Predicate<String> reserved;
  private final Set<String> taken = new HashSet<>();

  Identifiers(Predicate<String> reserved) {
    this.reserved = reserved;
  }

  /** The words of a list with blanks between them. */
  static Set<String> words(String list) {
    return Set.of(list.strip().split("\\s+", -1));
  }

  /** ASCII letters, digits and underscores, starting with a letter. */
  static String clean(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("[\\p{M}\\]]", "");
    String ascii =
        plain
            .codePoints()
            .mapToObj(
                c ->
                    !Character.isLetterOrDigit(c)
                        ? "_"
                        : c < 0x80 ? Character.toString(c) : "u" + Integer.toHexString(c))
            .collect(Collectors.joining());
    String word = ascii.matches("[A-Za-z].*") ? ascii : "v" + ascii;
    return word.substring(0, Math.min(word.length(), LONGEST));
  }

  /** A new identifier for each name. Those that need no change are served first, and keep it. */
  List<String> of(List<String> names) {
    String[] chosen = new String[names.size()];
    for (int i = 0; i < chosen.length; i++) {
      if (clean(names.get(i)).equals(names.get(i)) && take(names.get(i))) {
        chosen[i] = names.get(i);
      }
    }
    for (int i = 0; i < chosen.length; i++) {
      String word = clean(names.get(i));
      for (int tries = 0; chosen[i] == null; tries++) {
        String candidate = tries == 0 ? word : word + "_" + (tries == 1 ? "" : tries);
        if (take(candidate)) {
          chosen[i] = candidate;
        }
      }
    }
    return List.of(chosen);
  }

  String of(String name) {
    return of(List.of(name)).get(0);
  }

  /** Claims a word as it is, and says whether it was free. */
  boolean take(String word) {
    return !reserved.test(word) && taken.add(word);
  }
}
