package gr1.lang.lower;

import gr1.core.spec.Assumption;
import gr1.core.spec.Definition;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import gr1.core.spec.Vocabulary;
import gr1.lang.lower.Value.Term;
import gr1.lang.model.Define;
import gr1.lang.model.Expression;
import gr1.lang.model.Named;
import gr1.lang.model.Parameter;
import gr1.lang.model.Pattern;
import gr1.lang.model.Predicate;
import gr1.lang.scope.Document;
import gr1.lang.scope.Namespace;
import gr1.lang.types.Typing;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Collects the defines, predicates and responses in which a repair can be written. It runs once the
 * specification is complete, so nothing that it unfolds can change the game.
 */
final class VocabularyBuilder {
  /** Every load pays for these, and a search has no time for more. */
  private static final int MOST_DEFINITIONS = 300;

  private static final int MOST_USES = 3000;

  private record Call(Predicate predicate, Bindings arguments, Value value) {}

  private record Response(Supplier<Value> cause, Supplier<Value> effect) {}

  private final List<Call> calls = new ArrayList<>();
  private final List<Response> responses = new ArrayList<>();

  void called(Predicate predicate, Bindings arguments, Value value) {
    if (calls.size() < MOST_USES) {
      calls.add(new Call(predicate, arguments, value));
    }
  }

  /**
   * Notes an assumed response, or an assumed pattern with two arguments, which most often is one.
   */
  void responds(Supplier<Value> cause, Supplier<Value> effect) {
    if (responses.size() < MOST_USES) {
      responses.add(new Response(cause, effect));
    }
  }

  Vocabulary build(Document document, Typing typing, Evaluator evaluator, Set<Variable> variables) {
    List<Call> written = List.copyOf(calls);
    Map<Named, Definition> definitions = new LinkedHashMap<>();
    Map<Expr, Expr.Use> uses = new IdentityHashMap<>();
    EObject top = document.syntax().spec();
    Stream.of(Namespace.VALUE, Namespace.CALLABLE)
        .flatMap(namespace -> document.visible(top, namespace).stream())
        .filter(named -> named instanceof Define || named instanceof Predicate)
        .limit(MOST_DEFINITIONS)
        .filter(typing::isWellTyped)
        .forEach(
            named ->
                attempt(() -> definition(named, evaluator, variables))
                    .ifPresent(definition -> definitions.put(named, definition)));
    definitions.values().stream()
        .filter(definition -> definition.parameters().isEmpty())
        .forEach(definition -> uses.putIfAbsent(definition.body(), definition.use(List.of())));
    for (Call call : written) {
      Definition definition = definitions.get(call.predicate());
      if (definition != null && call.value() instanceof Term term && isCompound(term.expr())) {
        attempt(() -> definition.use(arguments(call)))
            .ifPresent(use -> uses.putIfAbsent(term.expr(), use));
      }
    }
    List<Assumption> assumed =
        responses.stream().flatMap(each -> attempt(() -> response(each)).stream()).toList();
    boolean hasPatterns =
        document.visible(top, Namespace.CALLABLE).stream().anyMatch(Pattern.class::isInstance);
    return new Vocabulary(List.copyOf(definitions.values()), uses, assumed, hasPatterns, true);
  }

  /** A definition that nothing uses may have an error that nothing has shown. It is left out. */
  private static <T> Optional<T> attempt(Supplier<@Nullable T> work) {
    try {
      return Optional.ofNullable(work.get());
    } catch (Refusal unusable) {
      return Optional.empty();
    }
  }

  private static @Nullable Definition definition(
      Named named, Evaluator evaluator, Set<Variable> variables) {
    List<Variable> parameters = new ArrayList<>();
    Bindings bindings = Bindings.NONE;
    Expression body;
    if (named instanceof Predicate predicate) {
      for (Parameter parameter : predicate.getParameters()) {
        Variables.Layout layout = evaluator.variables().layout(parameter.getType(), bindings);
        if (!layout.sizes().isEmpty()) {
          return null;
        }
        Variable standIn = Definition.parameter(parameter.getName(), layout.domain());
        parameters.add(standIn);
        bindings = bindings.with(parameter, evaluator.terms().read(standIn));
      }
      body = predicate.getBody();
    } else {
      body = ((Define) named).getValue();
    }
    if (!(evaluator.value(body, bindings) instanceof Term term) || !isCompound(term.expr())) {
      return null;
    }
    VariablesRead read = VariablesRead.of(term.expr());
    boolean inTheGame =
        read.all().stream().allMatch(v -> variables.contains(v) || parameters.contains(v));
    Definition.Kind kind =
        named instanceof Predicate ? Definition.Kind.PREDICATE : Definition.Kind.DEFINE;
    return inTheGame && isFormula(term.expr()) && saysWhatItsTextSays(term, read)
        ? new Definition(named.getName(), kind, parameters, term.expr())
        : null;
  }

  /** The language's rules go by the text, and the engine sees only what simplifying has left. */
  private static boolean saysWhatItsTextSays(Term term, VariablesRead read) {
    TermFacts facts = term.facts();
    return facts.division() == null
        && (facts.next() != null) == read.isStep()
        && (facts.system() == null) == read.onlyInputs()
        && (facts.nextSystem() == null) == read.isAssumable();
  }

  private static boolean isCompound(Expr expr) {
    return !expr.operands().isEmpty();
  }

  /** Whether the expression is Boolean. */
  private static boolean isFormula(Expr expr) {
    if (expr instanceof Expr.Next next) {
      return isFormula(next.operand());
    } else if (expr instanceof Expr.Choice choice) {
      return isFormula(choice.then());
    } else if (expr instanceof Expr.Read read) {
      return read.variable().domain() instanceof Domain.Bool;
    } else if (expr instanceof Expr.Binary binary) {
      return !binary.operator().isArithmetic();
    }
    return !(expr instanceof Expr.Numeral || expr instanceof Expr.Symbol);
  }

  private static List<Expr> arguments(Call call) {
    return call.predicate().getParameters().stream()
        .map(parameter -> scalar(call.arguments().get(parameter)))
        .toList();
  }

  private static @Nullable Assumption response(Response response) {
    Expr cause = scalar(response.cause().get());
    Expr effect = scalar(response.effect().get());
    return isFormula(cause) && isFormula(effect) ? Assumption.response(cause, effect) : null;
  }

  private static Expr scalar(Value value) {
    if (value instanceof Term term) {
      return term.expr();
    }
    throw new Refusal("An array has no place in a repair.");
  }
}
