package gr1.lang.ide;

import com.google.common.collect.Lists;
import gr1.lang.model.BooleanLiteral;
import gr1.lang.model.Chain;
import gr1.lang.model.Declaration;
import gr1.lang.model.EnumType;
import gr1.lang.model.EnumValue;
import gr1.lang.model.Expression;
import gr1.lang.model.Group;
import gr1.lang.model.Header;
import gr1.lang.model.Import;
import gr1.lang.model.Named;
import gr1.lang.model.NumberLiteral;
import gr1.lang.model.Owner;
import gr1.lang.model.Pattern;
import gr1.lang.model.Prefix;
import gr1.lang.model.Reference;
import gr1.lang.model.TypeExpression;
import gr1.lang.model.Unary;
import gr1.lang.model.VariableDeclaration;
import gr1.lang.problem.FixCodes;
import gr1.lang.problem.Problem;
import gr1.lang.problem.TextEdit;
import gr1.lang.source.LineMap;
import gr1.lang.syntax.Syntax;
import gr1.lang.syntax.Token;
import gr1.lang.types.Operators;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Works out the fixes for the problems of one text. */
final class QuickFixes {

  /** Keeps a label within the width of the list of fixes. */
  private static final int QUOTED_LENGTH = 50;

  private final SourceIndex index;
  private final Syntax syntax;
  private final SymbolTable symbols;
  private final Map<Integer, Reference> unresolved = new HashMap<>();

  QuickFixes(SourceIndex index) {
    this.index = index;
    this.syntax = index.syntax();
    this.symbols = new SymbolTable(index.document());
    for (Reference use : EcoreUtil2.getAllContentsOfType(syntax.spec(), Reference.class)) {
      if (index.document().resolve(use) == null) {
        unresolved.put(syntax.nameSpan(use).offset(), use);
      }
    }
  }

  List<ProblemFix> of(Problem problem) {
    Range range = Range.of(problem.span());
    List<String> data = problem.data();
    return switch (problem.code()) {
      case FixCodes.REPLACE -> List.of(replace(range, data.get(0)));
      case FixCodes.APPEND ->
          List.of(
              new ProblemFix(
                  "Insert " + quote(data.get(0)), new TextEdit(range.end(), 0, data.get(0))));
      case FixCodes.UNKNOWN_NAME ->
          Stream.concat(
                  data.stream().skip(1).map(similar -> replace(range, similar)),
                  Stream.ofNullable(unresolved.get(range.offset())).flatMap(this::declarations))
              .toList();
      case FixCodes.UNUSED -> removal(range, data.get(0)).stream().toList();
      case FixCodes.MISSING_IMPORT ->
          List.of(new ProblemFix("Add " + data.get(0), importing(data.get(0))));
      case FixCodes.EDITS -> Lists.partition(data, 4).stream().map(QuickFixes::edit).toList();
      default -> List.of();
    };
  }

  private static ProblemFix edit(List<String> data) {
    int offset = Integer.parseInt(data.get(1));
    return new ProblemFix(
        data.get(0), new TextEdit(offset, Integer.parseInt(data.get(2)), data.get(3)));
  }

  private ProblemFix replace(Range range, String replacement) {
    String old = range.in(syntax.text());
    String label = "Change to " + quote(replacement);
    if (replacement.isEmpty()) {
      label = "Delete " + quote(old);
    } else if (replacement.endsWith("\n" + old)) {
      label = "Insert " + quote(replacement.substring(0, replacement.length() - old.length()));
    }
    return new ProblemFix(label, new TextEdit(range.offset(), range.length(), replacement));
  }

  private static String quote(String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    return "'"
        + (line.length() > QUOTED_LENGTH ? line.substring(0, QUOTED_LENGTH) + "…" : line)
        + "'";
  }

  private Stream<ProblemFix> declarations(Reference use) {
    if (EcoreUtil2.getContainerOfType(use, Pattern.class) != null) {
      return Stream.empty();
    }
    Optional<EObject> other = comparedWith(use);
    Optional<Named> peer = other.map(index.document()::resolve);
    Stream<ProblemFix> value =
        peer
            .flatMap(symbols::enumeration)
            .filter(index.document()::owns)
            .filter(type -> use.getIndices().isEmpty() && !type.getValues().isEmpty())
            .map(type -> newValue(use.getName(), type))
            .stream();
    Stream<ProblemFix> variables =
        type(use, other, peer).stream()
            .flatMap(
                type -> Stream.of(variable(Owner.ENV, type, use), variable(Owner.SYS, type, use)));
    return Stream.concat(value, variables);
  }

  /** The other side of the comparison that a name stands in, without {@code next} and brackets. */
  private static Optional<EObject> comparedWith(Reference use) {
    EObject side = use;
    while (inside(side.eContainer()) != null) {
      side = side.eContainer();
    }
    if (!(side.eContainer() instanceof Chain chain)
        || chain.getOperators().stream().noneMatch(Operators::takesValues)
        || chain.getOperands().size() < 2) {
      return Optional.empty();
    }
    EObject other = chain.getOperands().get(chain.getOperands().indexOf(side) == 0 ? 1 : 0);
    for (EObject inner = other; inner != null; inner = inside(other)) {
      other = inner;
    }
    return Optional.of(other);
  }

  private static @Nullable EObject inside(@Nullable EObject wrapper) {
    if (wrapper instanceof Unary unary && unary.getOperator() == Prefix.NEXT) {
      return unary.getOperand();
    }
    return wrapper instanceof Group group ? group.getInner() : null;
  }

  /** The type that the use suggests; empty if a guess would only bring another error. */
  private Optional<String> type(Reference use, Optional<EObject> other, Optional<Named> peer) {
    StringBuilder sizes = new StringBuilder();
    for (Expression position : use.getIndices()) {
      if (!(position instanceof NumberLiteral number)) {
        return Optional.empty();
      }
      sizes.append('[').append(number.getValue() + 1).append(']');
    }
    if (other.isEmpty() || other.get() instanceof BooleanLiteral) {
      boolean numeric =
          EcoreUtil2.getContainerOfType(use, TypeExpression.class) != null
              || use.eContainer() instanceof Reference;
      return numeric ? Optional.empty() : Optional.of("boolean" + sizes);
    } else if (other.get() instanceof NumberLiteral number) {
      return Optional.of("Int(0.." + (number.getValue() + 1) + ")" + sizes);
    }
    return peer.filter(named -> named instanceof VariableDeclaration || named instanceof EnumValue)
        .map(named -> symbols.of(named).detail())
        .filter(type -> !type.endsWith("]") && !type.endsWith("…"))
        .map(type -> type + sizes);
  }

  private ProblemFix newValue(String name, EnumType type) {
    EnumValue last = type.getValues().get(type.getValues().size() - 1);
    return new ProblemFix(
        "Add '" + name + "' to " + quote(syntax.text(type)),
        new TextEdit(syntax.span(last).end(), 0, ", " + name));
  }

  /** It goes after the last variable of its owner, and is spelled like that one. */
  private ProblemFix variable(Owner owner, String type, Reference use) {
    Optional<Declaration> sibling =
        last(
            found -> found instanceof VariableDeclaration variable && variable.getOwner() == owner);
    boolean input = owner == Owner.ENV;
    String keyword =
        sibling
            .map(found -> Range.of(syntax.tokenSpan(found, 0)).in(syntax.text()))
            .orElse(input ? "env" : "sys");
    String line = keyword + " " + type + " " + use.getName() + ";";
    Optional<Declaration> anchor =
        sibling
            .or(() -> last(VariableDeclaration.class::isInstance))
            .or(() -> last(found -> found instanceof Header || found instanceof Import));
    return new ProblemFix(
        "Declare '" + use.getName() + "' as an " + (input ? "input: " : "output: ") + type,
        anchor.map(found -> lineAfter(found, line)).orElseGet(() -> firstLine(line)));
  }

  private TextEdit importing(String line) {
    return last(Import.class::isInstance)
        .map(found -> lineAfter(found, line))
        .orElseGet(() -> firstLine(line));
  }

  private Optional<Declaration> last(Predicate<Declaration> wanted) {
    return syntax.spec().getDeclarations().stream()
        .filter(wanted)
        .reduce((earlier, later) -> later);
  }

  private TextEdit lineAfter(Declaration declaration, String line) {
    Range range = Range.of(syntax.span(declaration));
    int end = DocComment.beside(syntax, range).map(Token::end).orElse(range.end());
    LineMap lines = syntax.lines();
    int number = lines.line(range.offset());
    return new TextEdit(end, 0, lines.lineEnd(number) + lines.indentation(number) + line);
  }

  /** Below the comments that open the file. */
  private TextEdit firstLine(String line) {
    int start = syntax.tokenSpan(syntax.spec(), 0).offset();
    return new TextEdit(start, 0, line + syntax.lines().lineEnd(1));
  }

  /** Takes the line along if nothing else is on it. Comments stay. */
  private Optional<ProblemFix> removal(Range name, String spelling) {
    return index.document().declarations().stream()
        .filter(found -> syntax.nameSpan(found).offset() == name.offset())
        .findFirst()
        // The keyword of a group of defines goes with the last of them.
        .map(
            found ->
                found instanceof Declaration || found.eContainer().eContents().size() > 1
                    ? found
                    : found.eContainer())
        .map(found -> Range.of(syntax.span(found)))
        .map(this::withItsLine)
        .map(
            range ->
                new ProblemFix(
                    "Delete the declaration of '" + spelling + "'",
                    new TextEdit(range.offset(), range.length(), "")));
  }

  private Range withItsLine(Range range) {
    LineMap lines = syntax.lines();
    int last = lines.line(range.end());
    String rest = syntax.text().substring(range.end(), lines.end(last));
    if (!lines.startsLine(range.offset()) || !rest.isBlank()) {
      return Range.between(range.offset(), lines.end(last) - rest.stripLeading().length());
    }
    int end = last < lines.count() ? lines.start(last + 1) : syntax.text().length();
    return Range.between(lines.start(lines.line(range.offset())), end);
  }
}
