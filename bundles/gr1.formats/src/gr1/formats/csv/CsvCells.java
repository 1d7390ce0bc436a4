package gr1.formats.csv;

import gr1.core.spec.Domain;
import gr1.core.spec.Variable;
import gr1.lang.source.LineMap;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a cell means, in the spellings that people type and that spreadsheets save. */
final class CsvCells {
  /** Spreadsheets save truth values in their user's language. */
  private static final Pattern TRUE =
      Pattern.compile("(?iu)true|t|yes|y|on|wahr|vrai|vero|verdadero|verdadeiro|waar");

  private static final Pattern FALSE =
      Pattern.compile("(?iu)false|f|no|n|off|falsch|faux|falso|onwaar");

  /** Three zeros after a point or a comma may be a thousand or a fraction, so they do not match. */
  private static final Pattern INTEGER =
      Pattern.compile(
          "([-+]?)([0-9]{1,18}|[0-9]{1,3}(?:[ '’][0-9]{3}){1,4})(?:[.,](?:0{1,2}|0{4,}))?");

  private static final Pattern SCIENTIFIC =
      Pattern.compile("[-+]?[0-9](?:[.,][0-9]{1,30})?[eE]\\+?0?[0-9]");

  /** Enough of a cell to know it again in a message. */
  private static final int SHOWN = 40;

  private CsvCells() {}

  static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && LineMap.isBlank(cell.charAt(start))) {
      start++;
    }
    while (start < end && LineMap.isBlank(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  /** The option that has this name, or else the only one that has it but for its case. */
  static <T> Optional<T> named(String cell, List<T> options, Function<T, String> name) {
    String word = Normalizer.normalize(bare(cell), Normalizer.Form.NFC);
    List<T> alike =
        options.stream().filter(option -> name.apply(option).equalsIgnoreCase(word)).toList();
    return alike.stream()
        .filter(option -> alike.size() == 1 || name.apply(option).equals(word))
        .findFirst();
  }

  static OptionalLong code(String cell, Variable variable) {
    if (variable.domain() instanceof Domain.Enumeration enumeration) {
      return named(cell, enumeration.names(), name -> name).stream()
          .mapToLong(enumeration.names()::indexOf)
          .findFirst();
    }
    String word = Normalizer.normalize(bare(cell), Normalizer.Form.NFKC).replace('−', '-');
    long low = 0;
    if (variable.domain() instanceof Domain.Range range) {
      low = range.low();
    } else if (TRUE.matcher(word).matches()) {
      return OptionalLong.of(1);
    } else if (FALSE.matcher(word).matches()) {
      return OptionalLong.of(0);
    }
    OptionalLong number = number(word);
    long code = number.orElse(0) - low;
    return number.isPresent() && code >= 0 && code < variable.domain().size()
        ? OptionalLong.of(code)
        : OptionalLong.empty();
  }

  private static OptionalLong number(String word) {
    Matcher digits = INTEGER.matcher(word);
    if (digits.matches()) {
      return OptionalLong.of(
          Long.parseLong(digits.group(1) + digits.group(2).replaceAll("[^0-9]", "")));
    }
    if (SCIENTIFIC.matcher(word).matches()) {
      // A spreadsheet rounds 1234 to 1.23E+03, so the last digit must be there.
      BigDecimal value = new BigDecimal(word.replace(',', '.'));
      if (value.scale() >= 0 && value.stripTrailingZeros().scale() <= 0) {
        return OptionalLong.of(value.longValue());
      }
    }
    return OptionalLong.empty();
  }

  /** Why a cell has no {@link #code}. */
  static String complaint(String cell, Variable variable) {
    Domain domain = variable.domain();
    String wanted =
        domain instanceof Domain.Enumeration enumeration
            ? "one of " + String.join(", ", enumeration.names())
            : domain instanceof Domain.Range range
                ? "a whole number from " + range.low() + " to " + range.high() + ", in digits alone"
                : "true or false";
    String found =
        trim(cell).isEmpty() ? " has no value in this row" : " cannot be " + shown(trim(cell));
    return "The input " + variable.name() + found + ". Write " + wanted + ".";
  }

  static String shown(String cell) {
    return "\"" + (cell.length() > SHOWN ? cell.substring(0, SHOWN) + "…" : cell) + "\"";
  }

  /** Without the marks that make a spreadsheet keep a cell as text: {@code 'x} and {@code ="x"}. */
  private static String bare(String cell) {
    String word = trim(cell);
    if (word.length() > 2 && word.startsWith("=\"") && word.endsWith("\"")) {
      return word.substring(2, word.length() - 1);
    }
    return word.startsWith("'") ? word.substring(1) : word;
  }
}
