package gr1.lang.ide;

import gr1.lang.scope.Library;
import gr1.lang.syntax.Keywords;
import java.util.List;
import java.util.stream.Stream;

/** The keywords and templates that completion offers, by the place where they fit. */
final class Snippets {
  record Snippet(String label, String detail, String text) {}

  static final List<Snippet> DECLARATIONS =
      List.of(
          new Snippet("env", "Boolean input", "env boolean ${name};"),
          new Snippet("env", "enumerated input", "env {${FIRST}, ${SECOND}} ${name};"),
          new Snippet("env", "integer input", "env Int(${low}..${high}) ${name};"),
          new Snippet("sys", "Boolean output", "sys boolean ${name};"),
          new Snippet("sys", "enumerated output", "sys {${FIRST}, ${SECOND}} ${name};"),
          new Snippet("sys", "integer output", "sys Int(${low}..${high}) ${name};"),
          new Snippet("assumption", "on every step", "assumption ${name}: G (${formula});"),
          new Snippet("assumption", "infinitely often", "assumption ${name}: GF ${formula};"),
          new Snippet("assumption", "response", "assumption ${name}: G (${cause} -> F ${effect});"),
          new Snippet("assumption", "initially", "assumption ${name}: ini ${formula};"),
          new Snippet("guarantee", "on every step", "guarantee ${name}: G (${formula});"),
          new Snippet("guarantee", "infinitely often", "guarantee ${name}: GF ${formula};"),
          new Snippet("guarantee", "response", "guarantee ${name}: G (${cause} -> F ${effect});"),
          new Snippet("guarantee", "initially", "guarantee ${name}: ini ${formula};"),
          new Snippet("define", "a name for a formula", "define ${name} := ${formula};"),
          new Snippet("type", "enumeration", "type ${Name} = {${FIRST}, ${SECOND}};"),
          new Snippet(
              "predicate",
              "formula with parameters",
              "predicate ${name}(boolean ${p}): ${formula};"),
          new Snippet(
              "monitor",
              "remembers the past",
              "monitor boolean ${name} {\n\t!${name};\n\tG next(${name}) <-> ${formula};\n}"),
          new Snippet(
              "counter",
              "counts events",
              "counter ${name} (0..${high}) {\n\t${name} = 0;\n\tinc: ${event};\n"
                  + "\treset: ${restart};\n\toverflow: keep;\n}"),
          new Snippet(
              "pattern",
              "reusable requirement",
              "pattern ${name}(${p}) {\n\tvar boolean ${seen};\n\tini !${seen};\n"
                  + "\tG next(${seen}) <-> ${seen} | ${p};\n\tGF ${seen};\n}"),
          new Snippet("import", "the built-in patterns", Library.IMPORT),
          new Snippet("import", "a file", "import \"${path}\""),
          new Snippet("module", "names the file", "module ${Name}"));

  static final List<Snippet> DECLARATION_WORDS = words("env sys aux assumption asm guarantee gar");

  static final List<Snippet> TYPES =
      List.of(word("boolean"), new Snippet("Int", "range", "Int(${low}..${high})"));

  static final List<Snippet> MODES = words("G GF alw ini");

  static final List<Snippet> TRIGGERS =
      List.of(new Snippet("trig", "trigger", "trig [true]* [${cause}] |=> [true]* [${effect}]"));

  static final List<Snippet> PATTERN_BODY =
      List.of(new Snippet("var", "local variable", "var boolean ${name};"));

  static final List<Snippet> COUNTER_BODY =
      List.of(
          new Snippet("inc", "", "inc: ${formula};"),
          new Snippet("dec", "", "dec: ${formula};"),
          new Snippet("reset", "", "reset: ${formula};"),
          new Snippet("overflow", "", "overflow: keep;"),
          new Snippet("underflow", "", "underflow: keep;"));

  static final List<Snippet> BOUNDS = words("keep modulo false");

  static final List<Snippet> OPERANDS =
      Stream.concat(
              Stream.of(
                  new Snippet("next", "", "next(${cursor})"),
                  new Snippet("forall", "", "forall ${i} in Int(0..${high}). ${cursor}"),
                  new Snippet("exists", "", "exists ${i} in Int(0..${high}). ${cursor}")),
              words("true false PREV ONCE HISTORICALLY").stream())
          .toList();

  static final List<Snippet> OPERATORS = words("and or xor implies iff in mod SINCE TRIGGERED");

  static final List<Snippet> FOLDS = Keywords.FOLDS.stream().sorted().map(Snippets::word).toList();

  private Snippets() {}

  private static Snippet word(String word) {
    return new Snippet(word, "", word);
  }

  private static List<Snippet> words(String spaced) {
    return Keywords.words(spaced).stream().map(Snippets::word).toList();
  }
}
