package gr1.lang.lower;

import gr1.core.spec.Constraint.Kind;
import gr1.core.spec.Domain;
import gr1.core.spec.Player;
import gr1.core.spec.Statement;
import gr1.lang.lower.Value.Term;
import gr1.lang.model.Expression;
import gr1.lang.model.Formula;
import gr1.lang.model.LocalVariable;
import gr1.lang.model.Mode;
import gr1.lang.model.Named;
import gr1.lang.model.Parameter;
import gr1.lang.model.Pattern;
import gr1.lang.model.Property;
import gr1.lang.model.Reference;
import gr1.lang.model.Trigger;
import gr1.lang.model.Unary;
import gr1.lang.problem.Problem;
import gr1.lang.scope.Document;
import gr1.lang.scope.Problems;
import gr1.lang.types.Gr1Form;
import gr1.lang.types.Typing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;

/** Turns each form of GR(1) into constraints, and enforces who may mention what. */
final class FormulaLowering {
  /**
   * On whose behalf a formula is lowered. The two players differ only inside a pattern.
   *
   * @param owner gets the initial and safety constraints
   * @param justiceOwner gets the justice conditions
   */
  record Context(Statement source, Player owner, Player justiceOwner, Bindings bindings) {}

  private final Document document;
  private final Problems report;
  private final Evaluator evaluator;
  private final Terms terms;
  private final SpecificationBuilder output;
  private final Triggers triggers;
  private final NextErrors errors;

  FormulaLowering(
      Document document,
      Typing typing,
      Problems report,
      Evaluator evaluator,
      SpecificationBuilder output) {
    this.document = document;
    this.report = report;
    this.evaluator = evaluator;
    this.output = output;
    terms = evaluator.terms();
    triggers = new Triggers(evaluator, output);
    errors = new NextErrors(document, typing);
  }

  void lower(Property property, Context context) {
    if (property instanceof Trigger trigger) {
      triggers.trigger(trigger, context);
      return;
    }
    Gr1Form.of((Formula) property, document).forEach(shape -> lower(shape, context));
  }

  private void lower(Gr1Form shape, Context context) {
    if (shape instanceof Gr1Form.Plain plain) {
      plain(plain.mode(), plain.expression(), context);
    } else if (shape instanceof Gr1Form.Response response) {
      response(response, context);
    } else if (shape instanceof Gr1Form.Instance instance) {
      evaluator.descend(instance.call(), () -> instance(instance, context));
    } else if (shape instanceof Gr1Form.Matching matching) {
      triggers.matching(matching, context);
    }
  }

  void plain(Mode mode, Expression expression, Context context) {
    Term term = evaluator.term(expression, context.bindings());
    if (mode == Mode.INITIALLY) {
      initial(term, expression, context);
      return;
    }
    TermFacts facts = term.facts();
    if (mode == Mode.RECURRING) {
      if (facts.next() instanceof Unary written) {
        report.warning(
            written,
            "'next' in a justice condition is older usage, which Spectra now refuses. It asks for infinitely many such steps; 'GF (PREV(p) & q)' says the same as 'GF (p & next(q))'.");
      }
      justice(term, expression, context);
      return;
    }
    allowed(term, context);
    if (mode == Mode.STEP
        || facts.next() != null
        || (context.owner() == Player.ENVIRONMENT && facts.system() != null)) {
      output.add(context.owner(), Kind.SAFETY, term, context.source());
    } else {
      output.add(context.owner(), Kind.INITIAL, term, context.source());
      output.add(context.owner(), Kind.SAFETY, terms.next(term, expression), context.source());
    }
  }

  private void initial(Term term, Expression condition, Context context) {
    EObject next = term.facts().next();
    String remedy = " Put 'alw' before the formula to speak of every step.";
    if (next != null && context.owner() == Player.ENVIRONMENT && passesInSpectra(next)) {
      String message =
          "This assumption has no 'G' or 'alw', so it is about the first state alone and says nothing of the next.";
      Problem warning = Problem.warning(document.syntaxOf(next).span(next), message + remedy);
      report.add(next, errors.offeringAlways(warning, condition, next));
      output.addInitialAssumption(allowed(term, context), context.source(), next);
      return;
    }
    String message =
        "'next' in an initial condition is outside GR(1): that is about the first state alone."
            + remedy;
    if (next != null && document.owns(next)) {
      Problem error = Problem.error(document.syntax().span(next), message);
      report.add(next, errors.offeringAlways(error, condition, next));
      return;
    }
    term.facts().refuseNext(message);
    TermFacts.Mention system = term.facts().system();
    if (context.owner() == Player.ENVIRONMENT && system != null) {
      report.warning(
          system.site(),
          "'"
              + system.variable()
              + "' belongs to the system, which picks its first value after the environment has moved. An initial assumption does not bind it: make that a guarantee.");
    }
    output.add(context.owner(), Kind.INITIAL, term, context.source());
  }

  /** Spectra looks only for {@code next(variable)}, and public files rely on that. */
  private boolean passesInSpectra(EObject next) {
    return !(next instanceof Unary written)
        || (!(Gr1Form.bare(written.getOperand()) instanceof Reference)
            && document.syntaxOf(written).brief(written).startsWith("next"));
  }

  /** Reports a term that is an assumption's and needs the system's next move. */
  private Term allowed(Term term, Context context) {
    TermFacts.Mention ahead = term.facts().nextSystem();
    if (context.owner() == Player.ENVIRONMENT && ahead != null && !report.isFull()) {
      report.add(ahead.site(), errors.ofOutput(ahead));
    }
    return term;
  }

  /**
   * A condition on steps needs a bit that says whether the last step met it. It restricts no move,
   * so even the environment's may look at the system's next values.
   */
  private void justice(Term term, EObject site, Context context) {
    Term condition = term;
    if (term.facts().next() != null) {
      condition = output.addHidden(context.source(), "met", Domain.BOOLEAN, site);
      output.define(condition, terms.truth(false), term, context.source(), site);
    }
    output.add(context.justiceOwner(), Kind.JUSTICE, condition, context.source());
  }

  /** The bit says that a request from an earlier state is still open. */
  private void response(Gr1Form.Response response, Context context) {
    Expression site = response.effects().get(0);
    List<Term> causes = evaluator.terms(response.premises(), context.bindings());
    evaluator
        .terms(response.excuses(), context.bindings())
        .forEach(excuse -> causes.add(terms.not(excuse)));
    Term request = allowed(terms.and(causes), context);
    Term answer =
        allowed(terms.or(evaluator.terms(response.effects(), context.bindings())), context);
    if (context.justiceOwner() == Player.ENVIRONMENT) {
      evaluator.vocabulary().responds(() -> request, () -> answer);
    }
    Term waiting = output.addHidden(context.source(), "waiting", Domain.BOOLEAN, site);
    Term after =
        response.later()
            ? terms.or(request, terms.and(waiting, terms.not(answer)))
            : terms.and(terms.or(request, waiting), terms.not(answer));
    output.define(waiting, terms.truth(false), after, context.source(), site);
    justice(
        response.later() ? terms.or(terms.not(waiting), answer) : terms.not(waiting),
        site,
        context);
  }

  /** The arguments feed only the system's constraints, so they may hold any next value. */
  private Context instance(Gr1Form.Instance instance, Context caller) {
    Pattern pattern = instance.pattern();
    Bindings arguments =
        evaluator.bind(instance.call(), pattern.getParameters(), caller.bindings());
    List<Parameter> parameters = pattern.getParameters();
    if (caller.justiceOwner() == Player.ENVIRONMENT && parameters.size() == 2) {
      evaluator
          .vocabulary()
          .responds(() -> arguments.get(parameters.get(0)), () -> arguments.get(parameters.get(1)));
    }
    Map<Named, Supplier<Value>> locals = new HashMap<>();
    for (LocalVariable local : pattern.getVariables()) {
      Value value = evaluator.variables().local(local, arguments, caller.source());
      locals.put(local, () -> value);
    }
    Context inside =
        new Context(caller.source(), Player.SYSTEM, caller.justiceOwner(), arguments.with(locals));
    pattern.getFormulas().forEach(formula -> lower(formula, inside));
    return inside;
  }
}
