package gr1.formats;

import gr1.lang.problem.Problem;
import gr1.lang.source.LineMap;
import gr1.lang.syntax.Keywords;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what a file is when it could not be read as what its extension says. */
final class Misnamed {
  private static final String READ =
      "gr1 reads .gr1, .spectra, .slugsin, .structuredslugs and .rat files.";

  /**
   * A format, known by how one of its lines starts.
   *
   * @param extensions those under which we read it, if we do
   */
  private record Signature(String name, List<String> extensions, Pattern line) {
    Signature(String name, List<String> extensions, String line) {
      this(name, extensions, Pattern.compile("^\\h*+(" + line + ")", Pattern.MULTILINE));
    }
  }

  /** Our own language comes last, as other formats use some of its keywords. */
  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(
              "a slugs file",
              List.of(".structuredslugs", ".slugsin"),
              "\\[(IN|OUT)PUT]|\\[(ENV|SYS)_(INIT|TRANS|LIVENESS)]"),
          new Signature("a RATSY project", List.of(".rat"), "(<\\?xml[^>]*+>)?<project[\\s>]"),
          new Signature("a file of gr1c (.spc)", List.of(), "(ENV|SYS)(INIT|TRANS|GOAL)?\\h*+:"),
          new Signature("a TLSF file (.tlsf)", List.of(), "(INFO|MAIN)\\s*+\\{"),
          new Signature("an SMV model (.smv)", List.of(), "MODULE\\h++main\\b"),
          new Signature("an AIGER circuit (.aag)", List.of(), "a[ai]g( \\d++){5}"),
          new Signature("an automaton in HOA format", List.of(), "HOA:\\h*+v1"),
          new Signature("a project of LTLMoP (.spec)", List.of(), "=++ (SETTINGS|SPECIFICATION) ="),
          new Signature("a GR(1) specification", List.of(".gr1", ".spectra"), declaration()));

  private Misnamed() {}

  private static String declaration() {
    String keywords =
        Stream.of(Keywords.HEADERS, Keywords.OWNERS, Keywords.SIDES)
            .flatMap(Set::stream)
            .collect(Collectors.joining("|"));
    return "(" + keywords + ")\\h++[\\w{(]";
  }

  /** One error to replace the file's own, unless it looks like what its extension says. */
  static Optional<Problem> explain(Path file, String text) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    Optional<Signature> named =
        SIGNATURES.stream()
            .filter(format -> format.extensions.stream().anyMatch(name::endsWith))
            .findFirst();
    // A file with any other extension has been read as our own language.
    if (named.orElse(SIGNATURES.get(SIGNATURES.size() - 1)).line.matcher(text).find()) {
      return Optional.empty();
    }
    LineMap lines = new LineMap(file.toString(), text);
    for (Signature format : SIGNATURES) {
      Matcher line = format.line.matcher(text);
      if (line.find()) {
        String remedy =
            format.extensions.isEmpty()
                ? ", which is not a format that gr1 reads. " + READ
                : ": name it " + String.join(" or ", format.extensions) + ".";
        return Optional.of(
            Problem.error(
                lines.span(line.start(1), line.group(1).length()),
                "This looks like " + format.name + remedy));
      }
    }
    return named.isPresent()
        ? Optional.empty()
        : Optional.of(
            Problem.error(lines.span(0, 0), "This is not in a format that gr1 knows. " + READ));
  }
}
