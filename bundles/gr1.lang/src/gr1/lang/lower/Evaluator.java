package gr1.lang.lower;

import com.google.common.base.Suppliers;
import gr1.core.spec.Domain;
import gr1.lang.lower.Value.Cells;
import gr1.lang.lower.Value.Term;
import gr1.lang.model.ArrayLiteral;
import gr1.lang.model.BooleanLiteral;
import gr1.lang.model.Call;
import gr1.lang.model.Define;
import gr1.lang.model.EnumValue;
import gr1.lang.model.Expression;
import gr1.lang.model.Group;
import gr1.lang.model.LocalVariable;
import gr1.lang.model.Named;
import gr1.lang.model.NumberLiteral;
import gr1.lang.model.Parameter;
import gr1.lang.model.Predicate;
import gr1.lang.model.Quantified;
import gr1.lang.model.Quantifier;
import gr1.lang.model.Reference;
import gr1.lang.model.Use;
import gr1.lang.problem.Problem;
import gr1.lang.scope.Document;
import gr1.lang.syntax.Limit;
import gr1.lang.types.Typing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;

/** Unfolds the names, calls and quantifiers of a well-typed expression. */
final class Evaluator {
  private final Document document;
  private final Typing typing;
  private final Terms terms;
  private final IntegerTerms arithmetic;
  private final Variables variables;
  private final Operations operations;
  private final Map<Named, Value> abbreviations = new HashMap<>();
  private final VocabularyBuilder vocabulary = new VocabularyBuilder();
  private int depth;

  Evaluator(Document document, Typing typing, Terms terms, SpecificationBuilder output) {
    this.document = document;
    this.typing = typing;
    this.terms = terms;
    arithmetic = new IntegerTerms(terms);
    variables = new Variables(document, this, output);
    operations = new Operations(this, typing, new PastBits(document, terms, output));
  }

  Terms terms() {
    return terms;
  }

  IntegerTerms arithmetic() {
    return arithmetic;
  }

  Variables variables() {
    return variables;
  }

  VocabularyBuilder vocabulary() {
    return vocabulary;
  }

  Operations operations() {
    return operations;
  }

  Term term(Expression expression, Bindings bindings) {
    return (Term) value(expression, bindings);
  }

  List<Term> terms(List<Expression> expressions, Bindings bindings) {
    List<Term> all = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      all.add(term(expression, bindings));
    }
    return all;
  }

  long constant(Expression expression, Bindings bindings) {
    Term term = term(expression, bindings);
    if (!term.isConstant()) {
      String cause = document.syntaxOf(expression).quote(expression) + " depends on a variable.";
      throw new Refusal(
          expression, "A constant is needed here, but " + cause + " Use a number or a define.");
    }
    return term.low();
  }

  Value value(Expression expression, Bindings bindings) {
    return descend(expression, () -> unfold(expression, bindings));
  }

  /** Does some work on an element within the limits, and locates what goes wrong. */
  <T> T descend(EObject element, Supplier<T> work) {
    terms.spend(1);
    if (depth >= Limit.RECURSION) {
      throw new Refusal(Limit.DEPTH);
    }
    depth++;
    try {
      return work.get();
    } catch (Refusal refusal) {
      throw refusal.isPastLimit() ? refusal : located(refusal, element);
    } finally {
      depth--;
    }
  }

  /** An error in an imported file shows at the innermost text of this file that leads to it. */
  private Refusal located(Refusal refusal, EObject element) {
    EObject site = refusal.site();
    if (site == null) {
      return new Refusal(element, refusal.text());
    } else if (!(element instanceof Use) || document.owns(site) || !document.owns(element)) {
      return refusal;
    }
    return new Refusal(
        element,
        Document.inImport(Problem.error(document.syntaxOf(site).span(site), refusal.text())));
  }

  Named declarationOf(EObject use) {
    return Objects.requireNonNull(document.resolve(use), "the checker has resolved every name");
  }

  /** Arguments go by name: one that the body never uses is never unfolded. */
  Bindings bind(Call call, List<Parameter> parameters, Bindings caller) {
    terms.spend(parameters.size());
    Map<Named, Supplier<Value>> arguments = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      Expression argument = call.getArguments().get(i);
      arguments.put(parameters.get(i), Suppliers.memoize(() -> value(argument, caller)));
    }
    return Bindings.NONE.with(arguments);
  }

  /** Applies a function to each scalar, and counts that work. */
  Value map(Value value, UnaryOperator<Term> function) {
    if (value instanceof Cells array) {
      terms.spend(array.cells().size());
      return new Cells(array.cells().stream().map(cell -> map(cell, function)).toList());
    }
    return function.apply((Term) value);
  }

  private Value unfold(Expression expression, Bindings bindings) {
    if (expression instanceof Reference reference) {
      return typing.isEnumValue(reference)
          ? terms.symbol(reference.getName())
          : reference(reference, bindings);
    } else if (expression instanceof Group group) {
      return value(group.getInner(), bindings);
    } else if (expression instanceof NumberLiteral number) {
      return typing.isEnumValue(number)
          ? terms.symbol(String.valueOf(number.getValue()))
          : terms.numeral(number.getValue());
    } else if (expression instanceof BooleanLiteral literal) {
      return terms.truth(literal.isValue());
    } else if (expression instanceof Call call) {
      return seenAt(call, call(call, bindings));
    } else if (expression instanceof Quantified quantified) {
      return quantified(quantified, bindings);
    } else if (expression instanceof ArrayLiteral array) {
      return new Cells(array.getCells().stream().map(cell -> value(cell, bindings)).toList());
    }
    return operations.apply(expression, bindings);
  }

  private Value reference(Reference reference, Bindings bindings) {
    Named declaration = declarationOf(reference);
    if (declaration instanceof EnumValue) {
      return terms.symbol(declaration.getName());
    } else if (declaration instanceof Parameter || declaration instanceof LocalVariable) {
      terms.spend(bindings.depth() / 16);
      return index(bindings.get(declaration), reference, bindings);
    }
    Value whole = declaration instanceof Define define ? define(define) : variables.of(declaration);
    return seenAt(reference, index(whole, reference, bindings));
  }

  private Value define(Define define) {
    Value value = abbreviations.get(define);
    if (value == null) {
      value = value(define.getValue(), Bindings.NONE);
      checkSizes(value, define, 0);
      abbreviations.put(define, value);
    }
    return value;
  }

  private void checkSizes(Value value, Define define, int dimension) {
    terms.spend(1);
    if (dimension == define.getSizes().size()) {
      return;
    }
    Expression written = define.getSizes().get(dimension);
    long size = constant(written, Bindings.NONE);
    int found = value instanceof Cells cells ? cells.cells().size() : 0;
    if (found != size || size == 0) {
      throw new Refusal(
          written, "This size is " + size + ", but " + found + " values are listed in '{ }'.");
    }
    ((Cells) value).cells().forEach(cell -> checkSizes(cell, define, dimension + 1));
  }

  private Value call(Call call, Bindings bindings) {
    Predicate predicate = (Predicate) declarationOf(call);
    Value value = abbreviations.get(predicate);
    if (value == null) {
      Bindings arguments = bind(call, predicate.getParameters(), bindings);
      value = value(predicate.getBody(), arguments);
      vocabulary.called(predicate, arguments, value);
      if (predicate.getParameters().isEmpty()) {
        abbreviations.put(predicate, value);
      }
    }
    return value;
  }

  /** Moves the places of a value's facts to the use of the define or predicate that gave it. */
  private Value seenAt(Expression use, Value value) {
    return map(
        value,
        term ->
            term.facts().equals(TermFacts.NONE)
                ? term
                : term.with(term.facts().moved(site -> isWithin(site, use) ? site : use)));
  }

  private boolean isWithin(EObject site, Expression use) {
    if (use instanceof Reference reference && reference.getIndices().isEmpty()) {
      return false;
    }
    EObject outer = site;
    int steps = 0;
    for (; outer != null && !outer.equals(use); outer = outer.eContainer()) {
      steps++;
    }
    terms.spend(steps / 16);
    return outer != null;
  }

  private Value index(Value whole, Reference reference, Bindings bindings) {
    Value value = whole;
    for (Expression written : reference.getIndices()) {
      List<Value> cells = ((Cells) value).cells();
      Term index = term(written, bindings);
      if (index.low() < 0 || index.high() >= cells.size()) {
        long outside = index.low() < 0 ? index.low() : index.high();
        String message =
            index.isConstant() && bindings.isEmpty()
                ? "This index is %d, but '%s' has only the indices 0 to %d."
                : "This index can be %d, but '%s' has only the indices 0 to %d. Every value counts, even one that a condition rules out: narrow its range, or use 'mod'.";
        throw new Refusal(
            written, message.formatted(outside, reference.getName(), cells.size() - 1));
      }
      value =
          select(
              index.with(index.facts().inIndex()),
              cells.subList((int) index.low(), (int) index.high() + 1));
    }
    return value;
  }

  /** Of the options, one for each value of the index, that which it picks. */
  private Value select(Term index, List<Value> options) {
    terms.spend(options.size());
    if (options.get(0) instanceof Term) {
      return arithmetic.select(index, i -> (Term) options.get((int) (i - index.low())));
    } else if (options.size() == 1 && index.facts().equals(TermFacts.NONE)) {
      return options.get(0);
    }
    List<List<Value>> rows = options.stream().map(row -> ((Cells) row).cells()).toList();
    if (rows.stream().anyMatch(row -> row.size() != rows.get(0).size())) {
      throw new Refusal("The rows of this array differ in length, so a variable cannot pick one.");
    }
    List<Value> columns = new ArrayList<>();
    for (int i = 0; i < rows.get(0).size(); i++) {
      int column = i;
      columns.add(select(index, rows.stream().map(row -> row.get(column)).toList()));
    }
    return new Cells(columns);
  }

  private Term quantified(Quantified quantified, Bindings bindings) {
    Parameter variable = quantified.getVariable();
    Domain domain = variables.layout(variable.getType(), bindings).domain();
    terms.spend(domain.size());
    List<Term> instances = new ArrayList<>();
    for (long code = 0; code < domain.size(); code++) {
      instances.add(term(quantified.getBody(), bindings.with(variable, terms.value(domain, code))));
    }
    return quantified.getQuantifier() == Quantifier.FORALL
        ? terms.and(instances)
        : terms.or(instances);
  }
}
