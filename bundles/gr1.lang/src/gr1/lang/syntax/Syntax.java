package gr1.lang.syntax;

import gr1.core.spec.Span;
import gr1.lang.model.ModelFactory;
import gr1.lang.model.Spec;
import gr1.lang.problem.Problem;
import gr1.lang.source.LineMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/**
 * One parsed file. Where the text has errors, the model has gaps: any feature may be null. Nothing
 * changes it, so threads may share it.
 */
public final class Syntax {
  /** The error for an F that is in none of the forms of GR(1). */
  public static final String STRAY_EVENTUALLY =
      "This 'F' is outside GR(1), which has it only in 'G F p', 'G (p -> F q)' and 'G (p -> X F q)'.";

  /** The error for a keyword such as G that is in none of the forms of GR(1). */
  public static final String STRAY_MODE =
      "'%s' inside a formula is outside GR(1). It must come first and cover the whole constraint: write each part as an assumption or guarantee of its own, and 'G (ONCE p -> q)' for 'G (p -> G q)'.";

  /** The error for F before G. */
  public static final String EVENTUALLY_ALWAYS =
      "'F G' (from some time on) is outside GR(1). Write 'G F p' for 'again and again', or 'G p' for 'always'.";

  /** Keeps a message with a quotation on one line. */
  private static final int QUOTED_LENGTH = 40;

  private final Path file;
  private final String text;
  private final LineMap lines;
  private final List<Token> tokens;
  private final Code code;
  private final Spec spec;
  private final List<Problem> errors;
  private final List<Problem> warnings;

  private Syntax(Path file, String text, Set<String> importedCallables) {
    this.file = file;
    this.text = text;
    lines = new LineMap(file.toString(), text);
    tokens = List.copyOf(Tokenizer.tokenize(text, importedCallables));
    code = new Code(tokens);
    Optional<Problem> refusal = refusal();
    if (refusal.isPresent()) {
      spec = ModelFactory.eINSTANCE.createSpec();
      errors = List.of(refusal.get());
      warnings = List.of();
      return;
    }
    RecoveringParser parser = new RecoveringParser(text, tokens, code, lines);
    spec = parser.spec();
    LongArrows arrows = new LongArrows(tokens, code, lines);
    List<Mismatch> mismatches = parser.mismatches();
    errors =
        mismatches.isEmpty()
            ? List.of()
            : mismatches.stream()
                .map(new SyntaxErrors(code, lines, spec, arrows)::explain)
                .toList();
    warnings = mismatches.isEmpty() ? arrows.warnings() : List.of();
  }

  /** Parses any text. */
  public static Syntax parse(Path file, String text) {
    return parse(file, text, Set.of());
  }

  /** Parses a text in which {@code X(a)} is a call if X is among the imported callables. */
  public static Syntax parse(Path file, String text, Set<String> importedCallables) {
    return DeepStack.call(() -> new Syntax(file, text, importedCallables));
  }

  private Optional<Problem> refusal() {
    if (tokens.size() > Limit.TOKENS.max()) {
      return Optional.of(
          Problem.error(span(tokens.get(Limit.TOKENS.max())), Limit.TOKENS.message()));
    }
    return Nesting.firstTooDeep(code)
        .map(token -> Problem.error(span(token), Limit.NESTING.message()));
  }

  public Path file() {
    return file;
  }

  public String text() {
    return text;
  }

  public LineMap lines() {
    return lines;
  }

  /** The tokens and comments. */
  public List<Token> tokens() {
    return tokens;
  }

  public Spec spec() {
    return spec;
  }

  /** The token that covers the character at an offset. */
  public Optional<Token> tokenAt(int offset) {
    int index = Token.from(tokens, offset + 1) - 1;
    return index >= 0 && offset < tokens.get(index).end()
        ? Optional.of(tokens.get(index))
        : Optional.empty();
  }

  /** The root of Xtext's parse tree. It has no children if the text is past a limit. */
  public ICompositeNode rootNode() {
    ICompositeNode node = NodeModelUtils.getNode(spec);
    return node != null ? node.getRootNode() : new NodeModelBuilder().newRootNode(text);
  }

  /** The syntax errors. */
  public List<Problem> errors() {
    return errors;
  }

  public List<Problem> warnings() {
    return warnings;
  }

  /** From the first token of an element to its last. */
  public Span span(EObject element) {
    return span(NodeModelUtils.findActualNodeFor(element));
  }

  /** The name that an element declares or uses, or else its first token. */
  public Span nameSpan(EObject element) {
    EStructuralFeature name = element.eClass().getEStructuralFeature("name");
    List<INode> nodes =
        name == null ? List.of() : NodeModelUtils.findNodesForFeature(element, name);
    return nodes.isEmpty() ? tokenSpan(element, 0) : span(nodes.get(0));
  }

  /** One token of an element, counted from 0. */
  public Span tokenSpan(EObject element, int index) {
    return span(code.get(code.from(span(element).offset()) + index));
  }

  /** An element on one line, without comments. */
  public String text(EObject element) {
    return text(element, element);
  }

  /** The text from one element through another on one line, without comments. */
  public String text(EObject first, EObject last) {
    return text(first, last, Integer.MAX_VALUE);
  }

  private String text(EObject first, EObject last, int enough) {
    StringBuilder line = new StringBuilder();
    int from = code.from(span(first).offset());
    int to = code.from(span(last).end());
    for (int i = from; i < to && line.length() <= enough; i++) {
      Token token = code.get(i);
      Token before = code.get(i - 1);
      // A pasted symbol may be spelled as a word, which must not run into its neighbours.
      boolean apart = before.end() < token.offset() || isRespelled(before) || isRespelled(token);
      line.append(i > from && apart ? " " : "").append(token.text());
    }
    return line.toString();
  }

  private static boolean isRespelled(Token token) {
    return token.kind() == Token.Kind.SYMBOL && Character.isLetter(token.text().charAt(0));
  }

  /** An element, cut short enough for a message. */
  public String brief(EObject element) {
    return abbreviate(text(element, element, QUOTED_LENGTH));
  }

  /** The same in quotes. */
  public String quote(EObject element) {
    return "'" + brief(element) + "'";
  }

  static String abbreviate(String text) {
    return text.length() <= QUOTED_LENGTH ? text : text.substring(0, QUOTED_LENGTH - 3) + "...";
  }

  private Span span(Token token) {
    return lines.span(token.offset(), token.length());
  }

  private Span span(@Nullable INode node) {
    if (node == null) {
      return lines.span(0, 0);
    }
    int start = code.get(code.from(node.getTotalOffset())).offset();
    int end = code.get(code.from(node.getTotalEndOffset()) - 1).end();
    return lines.span(start, Math.min(end, node.getTotalEndOffset()) - start);
  }
}
