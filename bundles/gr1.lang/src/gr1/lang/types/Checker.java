package gr1.lang.types;

import gr1.core.spec.Span;
import gr1.lang.model.Chain;
import gr1.lang.model.Counter;
import gr1.lang.model.Declaration;
import gr1.lang.model.Eventually;
import gr1.lang.model.Expression;
import gr1.lang.model.Formula;
import gr1.lang.model.Group;
import gr1.lang.model.Header;
import gr1.lang.model.Mode;
import gr1.lang.model.Monitor;
import gr1.lang.model.Named;
import gr1.lang.model.Pattern;
import gr1.lang.model.Predicate;
import gr1.lang.model.Property;
import gr1.lang.model.Requirement;
import gr1.lang.model.Spec;
import gr1.lang.model.Trigger;
import gr1.lang.model.TypeDeclaration;
import gr1.lang.model.VariableDeclaration;
import gr1.lang.model.Weight;
import gr1.lang.problem.FixCodes;
import gr1.lang.problem.Problem;
import gr1.lang.scope.Document;
import gr1.lang.scope.Namespace;
import gr1.lang.scope.Problems;
import gr1.lang.syntax.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;

/** Checks every declaration of a file, and those of its imports that it uses. */
public final class Checker {
  private final Document document;
  private final Problems report;
  private final Typing typing;
  private final ExpressionTyping expressions;
  private final Set<Pattern> checkedPatterns = new HashSet<>();

  private Checker(Document document, Problems report) {
    this.document = document;
    this.report = report;
    typing = new Typing(document, report);
    expressions = typing.expressions();
  }

  /** Reports the problems of a document that has no syntax errors, and returns its types. */
  public static Typing check(Document document, Problems report) {
    Checker checker = new Checker(document, report);
    checker.header();
    checker.duplicates();
    document.syntax().spec().getDeclarations().forEach(checker::declaration);
    if (!report.hasErrors()) {
      checker.unusedVariables();
      checker.missingImports();
      checker.narrowEventually();
    }
    Spec spec = document.syntax().spec();
    document.syntax().warnings().forEach(warning -> report.add(spec, warning));
    return checker.typing;
  }

  private void header() {
    Syntax syntax = document.syntax();
    List<Declaration> all = syntax.spec().getDeclarations();
    List<Declaration> headers = all.stream().filter(Header.class::isInstance).toList();
    if (headers.isEmpty()) {
      String message = "A specification starts with its name, as in 'module Lift'.";
      Span span = all.isEmpty() ? syntax.lines().span(0, 0) : syntax.tokenSpan(all.get(0), 0);
      String first = syntax.text().substring(span.offset(), span.end());
      String gap = syntax.lines().lineEnd(span.line()).repeat(2);
      report.add(
          syntax.spec(), FixCodes.replace(span, message, "module Specification" + gap + first));
    }
    for (int i = 1; i < headers.size(); i++) {
      String message = "A file has only one 'module' line. Delete this one.";
      if (EcoreUtil.equals(headers.get(0), headers.get(i))) {
        report.warning(headers.get(i), message);
      } else {
        report.error(headers.get(i), message);
      }
    }
  }

  private void duplicates() {
    Map<Namespace, List<Named>> byKind = new HashMap<>();
    for (Named named : document.declarations()) {
      byKind.computeIfAbsent(Namespace.of(named), kind -> new ArrayList<>()).add(named);
    }
    byKind.values().forEach(this::distinct);
  }

  private void distinct(List<? extends Named> declarations) {
    Map<String, Named> seen = new HashMap<>();
    for (Named named : declarations) {
      Named first = seen.putIfAbsent(named.getName(), named);
      if (first != null && Namespace.of(named) != null && EcoreUtil.equals(first, named)) {
        String message =
            "This repeats the declaration of '%s' on line %d. Delete it."
                .formatted(named.getName(), nameSpan(first).line());
        report.add(
            named,
            Problem.warning(nameSpan(named), message).withFix(FixCodes.UNUSED, named.getName()));
      } else if (first != null) {
        String message =
            "'%s' is already declared on line %d. Rename one of the two."
                .formatted(named.getName(), nameSpan(first).line());
        // Nothing refers to a requirement, so its name changes no meaning.
        report.add(
            named,
            named instanceof Requirement
                ? Problem.warning(nameSpan(named), message)
                : Problem.error(nameSpan(named), message));
      }
    }
  }

  private void declaration(Declaration declaration) {
    if (declaration instanceof Requirement requirement) {
      distinct(requirement.getParameters());
      requirement.getParameters().forEach(expressions::expectScalar);
      property(requirement.getBody());
    } else if (declaration instanceof Pattern pattern) {
      pattern(pattern);
    } else if (declaration instanceof Monitor monitor) {
      variable(monitor);
      monitor.getFormulas().forEach(this::monitorFormula);
    } else if (declaration instanceof Counter counter) {
      counter(counter);
    } else if (declaration instanceof VariableDeclaration variable) {
      variable(variable);
    } else if (declaration instanceof Predicate predicate) {
      distinct(predicate.getParameters());
      typing.of(predicate);
    } else if (declaration instanceof Weight weight) {
      beyondGr1(
          weight,
          "'weight' is beyond GR(1): it asks for an energy game. Keep the balance in a counter instead.");
    } else if (declaration instanceof TypeDeclaration) {
      typing.of(declaration);
    } else {
      declaration.eContents().forEach(typing::of);
    }
  }

  /** A variable may not be named like one of its values: a comparison would mean the value. */
  private void variable(Named variable) {
    if (typing.of(variable) instanceof Type.Enumeration type
        && type.values().contains(variable.getName())) {
      String message = "'%s' is also one of its own values. Rename one of the two.";
      report.errorAtName(variable, message.formatted(variable.getName()));
    }
  }

  private void property(Property property) {
    if (property instanceof Formula formula) {
      formula(formula);
    } else if (property instanceof Trigger trigger) {
      typing.of(trigger.getCause());
      typing.of(trigger.getEffect());
    } else {
      beyondGr1(
          property,
          "'GE' and 'GEF' are beyond GR(1): they ask that some play exists, and GR(1) speaks of every play. Write 'GF' for what must keep happening.");
    }
  }

  private void formula(Formula formula) {
    Syntax syntax = document.syntaxOf(formula);
    if (formula.isEventually() && formula.getMode() == Mode.INITIALLY) {
      report.add(formula, Problem.error(syntax.tokenSpan(formula, 1), Syntax.STRAY_EVENTUALLY));
    }
    Gr1Form.of(formula, document).forEach(shape -> form(formula, shape));
  }

  private void form(Formula formula, Gr1Form shape) {
    if (shape instanceof Gr1Form.Plain plain) {
      condition(plain.expression());
    } else if (shape instanceof Gr1Form.Response response) {
      response.premises().forEach(this::condition);
      response.excuses().forEach(this::condition);
      response.effects().forEach(this::condition);
    } else if (shape instanceof Gr1Form.Matching matching) {
      typing.of(matching.regex());
    } else if (shape instanceof Gr1Form.Instance instance) {
      instance(formula, instance);
    }
  }

  private void instance(Formula formula, Gr1Form.Instance instance) {
    if (!(formula.eContainer() instanceof Requirement)) {
      condition(instance.call());
      return;
    }
    expressions.arguments(instance.call(), instance.pattern().getParameters());
    pattern(instance.pattern());
    Syntax syntax = document.syntax();
    int start = syntax.span(formula).offset();
    int call = syntax.span(formula.getExpression()).offset();
    if (start < call) {
      Span through = syntax.lines().span(start, call - start);
      String message =
          "A temporal keyword before a pattern is older usage, and is ignored. Delete it.";
      report.add(formula, Problem.warning(through, message).withFix(FixCodes.REPLACE, ""));
    }
  }

  private void pattern(Pattern pattern) {
    if (checkedPatterns.add(pattern)) {
      List<Named> locals = new ArrayList<>(pattern.getParameters());
      locals.addAll(pattern.getVariables());
      distinct(locals);
      locals.forEach(typing::of);
      pattern.getFormulas().forEach(this::formula);
    }
  }

  private void monitorFormula(Formula formula) {
    for (Gr1Form shape : Gr1Form.of(formula, document)) {
      if (shape instanceof Gr1Form.Plain plain && plain.mode() != Mode.RECURRING) {
        condition(plain.expression());
      } else {
        report.error(
            formula,
            "A monitor has only initial and safety constraints. Make this one a guarantee.");
      }
    }
  }

  private void counter(Counter counter) {
    typing.of(counter);
    List.of(
            counter.getInitials(),
            counter.getIncrements(),
            counter.getDecrements(),
            counter.getResets())
        .forEach(conditions -> conditions.forEach(this::condition));
    if (counter.getOverflows().size() > 1 || counter.getUnderflows().size() > 1) {
      report.errorAtName(counter, "A counter has at most one 'overflow' and one 'underflow'.");
    }
  }

  private void condition(Expression expression) {
    typing.compatibility().expect(expression, Type.BOOLEAN);
  }

  private void beyondGr1(EObject element, String message) {
    report.add(element, Problem.error(document.syntax().tokenSpan(element, 0), message));
  }

  private void unusedVariables() {
    for (Named named : document.declarations()) {
      if (named instanceof VariableDeclaration && !typing.isUsed(named)) {
        String message = "The variable '" + named.getName() + "' is never used.";
        Problem unused = Problem.warning(nameSpan(named), message);
        report.add(named, unused.withFix(FixCodes.UNUSED, named.getName()));
      }
    }
  }

  private void missingImports() {
    String harmless = " No name is missed, so the file is read without it.";
    document
        .missingImports()
        .forEach(
            (span, why) ->
                report.add(document.syntax().spec(), Problem.warning(span, why + harmless)));
  }

  /** {@code F a | b} is {@code (F a) | b}, though it is easily read as {@code F (a | b)}. */
  private void narrowEventually() {
    Syntax syntax = document.syntax();
    for (Chain chain : EcoreUtil2.getAllContentsOfType(syntax.spec(), Chain.class)) {
      List<Expression> operands = chain.getOperands();
      for (int i = 0; i + 1 < operands.size(); i++) {
        if (operands.get(i) instanceof Eventually f
            && !(f.getOperand() instanceof Group)
            && !(operands.get(i + 1) instanceof Eventually)) {
          String message =
              "This 'F' covers only %s. Put brackets after it around all that it is to cover.";
          report.warning(f, message.formatted(syntax.quote(f.getOperand())));
        }
      }
    }
  }

  private Span nameSpan(Named named) {
    return document.syntaxOf(named).nameSpan(named);
  }
}
