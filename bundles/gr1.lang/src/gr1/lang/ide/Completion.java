package gr1.lang.ide;

import gr1.lang.ide.Snippets.Snippet;
import gr1.lang.ide.Symbol.Kind;
import gr1.lang.model.Prefix;
import gr1.lang.scope.Library;
import gr1.lang.scope.Namespace;
import gr1.lang.source.LineMap;
import gr1.lang.source.SourceFile;
import gr1.lang.syntax.Keywords;
import gr1.lang.syntax.Token;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Proposes what can be typed at a caret, judging by the tokens before it. */
public final class Completion {
  private static final Set<String> NAMING =
      Keywords.words("module spec type pattern predicate counter forall exists");
  private static final Set<String> NEXT = Keywords.spellings(Prefix.NEXT);
  private static final Token NOTHING = new Token(Token.Kind.EDGE, 0, 0, "");

  private final SourceIndex index;
  private final Range word;
  private final String prefix;
  private final List<Proposal> proposals = new ArrayList<>();

  /** The part of the caret's phrase that stands before the word being typed. */
  private List<Token> typed = List.of();

  private String block = "";

  private Completion(SourceIndex index, Range word) {
    this.index = index;
    this.word = word;
    this.prefix = word.in(index.source().text());
  }

  /** The likeliest first. */
  public static List<Proposal> at(SourceIndex index, int caret) {
    String text = index.source().text();
    if (caret > text.length()) {
      return List.of();
    }
    Token current = index.syntax().tokenAt(caret - 1).orElse(NOTHING);
    boolean left = caret == current.end();
    if (current.kind() == Token.Kind.COMMENT && !(left && current.text().startsWith("/*"))) {
      return List.of();
    }
    boolean inPath =
        current.kind() == Token.Kind.STRING
            ? !left
            : current.kind() == Token.Kind.INVALID && current.text().startsWith("\"");
    int start = inPath ? current.offset() + 1 : caret;
    while (!inPath && start > 0 && isWordPart(text.charAt(start - 1))) {
      start--;
    }
    Completion completion = new Completion(index, Range.between(start, caret));
    if (inPath) {
      completion.files(current.kind() == Token.Kind.STRING ? "" : "\"");
    } else {
      completion.locate();
      completion.propose();
    }
    return List.copyOf(completion.proposals);
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '^';
  }

  private void locate() {
    List<Token> tokens = index.syntax().tokens();
    List<Phrase> phrases = Phrase.split(tokens.subList(0, Token.from(tokens, word.offset())));
    if (!phrases.isEmpty()) {
      Phrase phrase = phrases.get(phrases.size() - 1);
      block = phrase.blockAfter();
      typed = phrase.closed() && !phrase.last().is("define") ? List.of() : phrase.tokens();
    }
  }

  /** A token of the phrase, counted back from the caret, from 1. */
  private Token back(int steps) {
    return steps <= typed.size() ? typed.get(typed.size() - steps) : NOTHING;
  }

  private Token first() {
    return typed.isEmpty() ? NOTHING : typed.get(0);
  }

  private void propose() {
    Token last = back(1);
    if (typed.isEmpty()) {
      phraseStart();
    } else if (wantsType()) {
      snippets(Snippets.TYPES);
      names(symbol -> symbol.kind() == Kind.TYPE);
    } else if (last.in(NAMING) || last.is("define") || last.is("import")) {
      // The user is inventing a name.
      return;
    } else if (declaresVariable()) {
      boolean inBound = last.is("(") || last.is("[") || last.is("..");
      names(symbol -> inBound && symbol.kind() == Kind.CONSTANT);
    } else if (last.is(":") && (back(2).is("overflow") || back(2).is("underflow"))) {
      snippets(Snippets.BOUNDS);
    } else if (first().in(Keywords.SIDES) && (typed.size() == 1 || last.is(":"))) {
      snippets(Snippets.MODES);
      names(symbol -> symbol.kind() == Kind.PATTERN);
      operands();
      snippets(Snippets.TRIGGERS);
    } else if (last.is(".") && !back(2).is(")") && !back(2).is("}") && !back(3).is("in")) {
      snippets(Snippets.FOLDS);
    } else if (last.endsOperand()) {
      snippets(Snippets.OPERATORS);
    } else {
      operands();
    }
  }

  private void phraseStart() {
    switch (block) {
      case "" -> {
        snippets(Snippets.DECLARATIONS);
        snippets(Snippets.DECLARATION_WORDS);
        return;
      }
      case "counter" -> snippets(Snippets.COUNTER_BODY);
      case "monitor" -> snippets(Snippets.MODES);
      case "pattern" -> {
        snippets(Snippets.PATTERN_BODY);
        snippets(Snippets.MODES);
      }
      default -> {}
    }
    operands();
  }

  private boolean declaresVariable() {
    return first().in(Keywords.OWNERS)
        || first().is("var")
        || first().is("monitor")
        || first().is("type");
  }

  private boolean wantsType() {
    Token last = back(1);
    boolean inParameters =
        first().is("predicate") && typed.stream().noneMatch(token -> token.is(":"));
    return (declaresVariable() && (first().is("type") ? last.is("=") : typed.size() == 1))
        || (last.is("in") && back(3).in(Keywords.QUANTIFIERS))
        || (inParameters && (last.is(",") || (last.is("(") && typed.size() == 3)));
  }

  private void operands() {
    List<String> expected = expectedValues();
    names(symbol -> symbol.kind() == Kind.VALUE && expected.contains(symbol.name()));
    names(symbol -> isOperand(symbol) && symbol.kind() != Kind.VALUE);
    names(symbol -> isOperand(symbol) && symbol.kind() == Kind.VALUE && expected.isEmpty());
    snippets(Snippets.OPERANDS);
  }

  private boolean isOperand(Symbol symbol) {
    if (block.equals("pattern")) {
      return symbol.scope() != null;
    }
    boolean nextInAssumption =
        first().in(Phrase.ASSUMPTIONS) && (back(1).is("(") ? back(2) : back(1)).in(NEXT);
    return switch (symbol.kind()) {
      case OUTPUT, AUXILIARY, MONITOR, COUNTER -> !nextInAssumption;
      case REGEX -> typed.stream().anyMatch(token -> token.is("trig") || token.is("regexp"));
      case TYPE, PATTERN -> false;
      default -> true;
    };
  }

  /** After {@code mode =} or {@code next(mode[i]) !=}, the values that mode can take. */
  private List<String> expectedValues() {
    if (!back(1).is("=") && !back(1).is("!=")) {
      return List.of();
    }
    int steps = back(2).is(")") ? 3 : 2;
    for (int open = 0; steps <= typed.size() && (open > 0 || back(steps).is("]")); steps++) {
      open += (back(steps).is("]") ? 1 : 0) - (back(steps).is("[") ? 1 : 0);
    }
    String name = back(steps).text();
    return index.visibleAt(word.offset()).stream()
        .filter(symbol -> symbol.name().equals(name) && symbol.kind() != Kind.TYPE)
        .flatMap(symbol -> symbol.values().stream())
        .toList();
  }

  private void names(Predicate<Symbol> wanted) {
    for (Symbol symbol : index.visibleAt(word.offset())) {
      if (matches(symbol.name()) && wanted.test(symbol)) {
        String about = Hover.describe(index, symbol);
        proposals.add(
            new Proposal(symbol.kind(), symbol.name(), symbol.detail(), use(symbol), about, word));
      }
    }
  }

  /** A call comes with a field for each argument. */
  private String use(Symbol symbol) {
    if (symbol.kind().namespace() != Namespace.CALLABLE
        || index.source().text().startsWith("(", word.end())) {
      return symbol.name();
    }
    return symbol.parameters().stream()
        .map(parameter -> "${" + parameter.replace("^", "") + "}")
        .collect(Collectors.joining(", ", symbol.name() + "(", ")"));
  }

  private void snippets(List<Snippet> snippets) {
    LineMap lines = index.syntax().lines();
    int line = lines.line(word.offset());
    String indentation = Formatter.indentationOf(lines, index.syntax().tokens(), "  ");
    for (Snippet snippet : snippets) {
      if (matches(snippet.label())) {
        String body = snippet.text().replace("\t", indentation);
        String text = body.replace("\n", lines.lineEnd(line) + lines.indentation(line));
        String shown = body.replace("${cursor}", "…").replaceAll("\\$\\{(\\w+)}", "$1");
        String about =
            TemporalOperators.meaning(snippet.label())
                .orElse(shown.equals(snippet.label()) ? "" : shown);
        proposals.add(new Proposal(null, snippet.label(), snippet.detail(), text, about, word));
      }
    }
  }

  private void files(String closing) {
    Path file = index.source().file();
    List<String> names = new ArrayList<>(List.of(Library.NAME));
    try (Stream<Path> siblings = Files.list(file.resolveSibling(""))) {
      siblings
          .filter(sibling -> !sibling.equals(file))
          .map(sibling -> String.valueOf(sibling.getFileName()))
          .filter(SourceFile::isSpecification)
          .sorted()
          .forEach(names::add);
    } catch (IOException | UncheckedIOException unlisted) {
      // The built-in library is still offered.
    }
    for (String name : names) {
      if (matches(name)) {
        String detail = name.equals(Library.NAME) ? "built in" : "";
        proposals.add(
            new Proposal(Kind.IMPORT, name, detail, name.replace("$", "$$") + closing, "", word));
      }
    }
  }

  private boolean matches(String label) {
    return label.regionMatches(true, 0, prefix, 0, prefix.length());
  }
}
