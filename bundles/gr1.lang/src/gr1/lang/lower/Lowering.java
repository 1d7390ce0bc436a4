package gr1.lang.lower;

import gr1.core.spec.Domain;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Vocabulary;
import gr1.lang.lower.FormulaLowering.Context;
import gr1.lang.model.Counter;
import gr1.lang.model.Declaration;
import gr1.lang.model.Header;
import gr1.lang.model.Mode;
import gr1.lang.model.Monitor;
import gr1.lang.model.Named;
import gr1.lang.model.Parameter;
import gr1.lang.model.Requirement;
import gr1.lang.model.Side;
import gr1.lang.model.TypeDeclaration;
import gr1.lang.model.VariableDeclaration;
import gr1.lang.problem.Problem;
import gr1.lang.scope.Document;
import gr1.lang.scope.Problems;
import gr1.lang.syntax.Limit;
import gr1.lang.syntax.Syntax;
import gr1.lang.types.Typing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** Lowers a checked document, one declaration at a time. */
public final class Lowering {
  private final Document document;
  private final Typing typing;
  private final Syntax syntax;
  private final Problems report;
  private final Terms terms = new Terms();
  private final SpecificationBuilder output = new SpecificationBuilder(terms);
  private final Evaluator evaluator;
  private final Variables variables;
  private final FormulaLowering formulas;
  private boolean pastLimit;

  private Lowering(Document document, Typing typing, Problems report) {
    this.document = document;
    this.typing = typing;
    this.report = report;
    syntax = document.syntax();
    evaluator = new Evaluator(document, typing, terms, output);
    variables = evaluator.variables();
    formulas = new FormulaLowering(document, typing, report, evaluator, output);
  }

  /** The specification, unless unfolding shows an error, which then is in the report. */
  public static Optional<Specification> lower(Document document, Typing typing, Problems report) {
    return new Lowering(document, typing, report).run();
  }

  private Optional<Specification> run() {
    String name = "";
    for (Declaration declaration : syntax.spec().getDeclarations()) {
      if (declaration instanceof Header header) {
        name = header.getName();
      } else if (declaration instanceof TypeDeclaration type) {
        attempt(type, () -> variables.named(type));
      } else if (declaration instanceof VariableDeclaration variable
          && !document.isRedeclaration(variable)) {
        attempt(variable, () -> variables.of(variable));
      }
    }
    for (Declaration declaration : syntax.spec().getDeclarations()) {
      if (declaration instanceof Requirement requirement) {
        attempt(requirement, () -> requirement(requirement));
      }
    }
    for (Named used = variables.pollMonitor(); used != null; used = variables.pollMonitor()) {
      Named monitor = used;
      attempt(monitor, () -> monitor(monitor));
    }
    if (report.hasErrors()) {
      return Optional.empty();
    }
    warnOfDroppedMonitors();
    evaluator
        .operations()
        .comparisons()
        .forEach((site, outcome) -> outcome.ifPresent(foregone -> warn(site, foregone)));
    Specification game = output.specification(name);
    Vocabulary vocabulary =
        evaluator.vocabulary().build(document, typing, evaluator, Set.copyOf(game.variables()));
    return Optional.of(new Specification(name, game.variables(), game.constraints(), vocabulary));
  }

  private void attempt(Named declaration, Runnable work) {
    try {
      if (!pastLimit && !report.isFull()) {
        work.run();
      }
    } catch (Refusal refusal) {
      pastLimit = refusal.isPastLimit();
      EObject site = refusal.site();
      if (site != null) {
        report.error(site, refusal.text());
      } else {
        report.errorAtName(declaration, refusal.text());
      }
    }
  }

  /** One statement for each combination of the parameters' values. */
  private void requirement(Requirement requirement) {
    boolean assumed = requirement.getSide() == Side.ASSUMPTION;
    Statement.Role role = assumed ? Statement.Role.ASSUMPTION : Statement.Role.GUARANTEE;
    if (requirement.getParameters().size() > Limit.NESTING.max()) {
      throw new Refusal(Limit.NESTING);
    }
    Statement whole =
        new Statement(
            role,
            requirement.getName(),
            syntax.text(requirement.getBody()),
            syntax.span(requirement));
    instances(requirement, whole, Bindings.NONE, new ArrayList<>());
  }

  private void instances(
      Requirement requirement, Statement whole, Bindings bindings, List<String> chosen) {
    if (chosen.size() == requirement.getParameters().size()) {
      String name =
          chosen.isEmpty() ? whole.name() : whole.name() + "{" + String.join(", ", chosen) + "}";
      terms.spend(name == null ? 0 : name.length() / 16);
      Player player =
          whole.role() == Statement.Role.ASSUMPTION ? Player.ENVIRONMENT : Player.SYSTEM;
      Statement source = new Statement(whole.role(), name, whole.text(), whole.span());
      formulas.lower(requirement.getBody(), new Context(source, player, player, bindings));
      return;
    }
    Parameter parameter = requirement.getParameters().get(chosen.size());
    Domain domain = variables.layout(parameter.getType(), bindings).domain();
    terms.spend(domain.size());
    for (long code = 0; code < domain.size(); code++) {
      chosen.add(parameter.getName() + "=" + ExprPrinter.print(domain.value(code)));
      instances(requirement, whole, bindings.with(parameter, terms.value(domain, code)), chosen);
      chosen.remove(chosen.size() - 1);
    }
  }

  private void monitor(Named declaration) {
    Statement source =
        new Statement(
            Statement.Role.MONITOR,
            declaration.getName(),
            syntax.text(declaration),
            syntax.span(declaration));
    Context context = new Context(source, Player.SYSTEM, Player.SYSTEM, Bindings.NONE);
    if (declaration instanceof Counter counter) {
      counter.getInitials().forEach(initial -> formulas.plain(Mode.INITIALLY, initial, context));
      Counters.lower(counter, source, evaluator, output);
    } else {
      ((Monitor) declaration).getFormulas().forEach(formula -> formulas.lower(formula, context));
    }
  }

  private void warnOfDroppedMonitors() {
    for (Named named : document.declarations()) {
      if ((named instanceof Monitor || named instanceof Counter) && !variables.isMade(named)) {
        String message = "No assumption or guarantee uses '%s', so its constraints have no effect.";
        report.add(
            named, Problem.warning(syntax.nameSpan(named), message.formatted(named.getName())));
      }
    }
  }

  private void warn(EObject comparison, Operations.Foregone foregone) {
    String message = "This comparison %s: %s is always from %d to %d.";
    String outcome = foregone.outcome() ? "always holds" : "can never hold";
    String quantity = document.syntaxOf(comparison).quote(foregone.quantity());
    report.warning(
        comparison, message.formatted(outcome, quantity, foregone.low(), foregone.high()));
  }
}
