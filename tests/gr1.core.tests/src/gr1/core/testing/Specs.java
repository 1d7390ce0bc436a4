package gr1.core.testing;

import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.spec.Vocabulary;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;

/** Writes specifications in Java, as the core has no parser. */
public final class Specs {
  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();

  public Expr declare(Player owner, String name, Domain domain) {
    Span span = new Span("", variables.size(), 0, 0, 0);
    variables.add(new Variable(name, owner, domain, Variable.Origin.DECLARED, span));
    return new Expr.Read(variables.get(variables.size() - 1));
  }

  public Expr input(String name) {
    return declare(Player.ENVIRONMENT, name, Domain.BOOLEAN);
  }

  public Expr output(String name) {
    return declare(Player.SYSTEM, name, Domain.BOOLEAN);
  }

  public Specs assume(String name, Constraint.Kind kind, Expr formula) {
    Statement source = new Statement(Statement.Role.ASSUMPTION, name, "", Span.NONE);
    constraints.add(new Constraint(Player.ENVIRONMENT, kind, formula, source));
    return this;
  }

  public Specs guarantee(String name, Constraint.Kind kind, Expr formula) {
    Statement source = new Statement(Statement.Role.GUARANTEE, name, "", Span.NONE);
    constraints.add(new Constraint(Player.SYSTEM, kind, formula, source));
    return this;
  }

  public Specification build() {
    return new Specification("Test", variables, constraints);
  }

  public static Specification with(Specification specification, List<Assumption> assumptions) {
    return specification.assuming(assumptions);
  }

  /** The same random game, by an author who writes responses. */
  public static Specification inOurLanguage(Specification specification) {
    Expr input = new Expr.Read(specification.variables().get(1));
    Expr output = new Expr.Read(specification.variables().get(3));
    List<Assumption> models =
        List.of(Assumption.response(output, input), Assumption.response(input, next(input)));
    Vocabulary vocabulary = new Vocabulary(List.of(), new IdentityHashMap<>(), models, false, true);
    return new Specification(
        specification.name(), specification.variables(), specification.constraints(), vocabulary);
  }

  public static Specification only(Specification specification, Predicate<Constraint> kept) {
    return new Specification(
        specification.name(),
        specification.variables(),
        specification.constraints().stream().filter(kept).toList());
  }

  public static Expr and(Expr... operands) {
    return new Expr.And(List.of(operands));
  }

  public static Expr or(Expr... operands) {
    return new Expr.Or(List.of(operands));
  }

  public static Expr implies(Expr premise, Expr conclusion) {
    return new Expr.Binary(Operator.IMPLIES, premise, conclusion);
  }

  public static Expr next(Expr operand) {
    return new Expr.Next(operand);
  }

  /** The paper's motivating example, with the bit behind its response spelled out. */
  public static Specification requestGrant() {
    Specs specs = new Specs();
    Expr req = specs.input("req");
    Expr cl = specs.input("cl");
    Expr gr = specs.output("gr");
    Expr val = specs.output("val");
    specs.variables.add(
        new Variable("owed", Player.SYSTEM, Domain.BOOLEAN, Variable.Origin.HIDDEN, Span.NONE));
    Expr owed = new Expr.Read(specs.variables.get(4));
    Expr update = new Expr.Binary(Operator.IFF, next(owed), and(or(req, owed), Expr.not(next(gr))));
    return specs
        .assume("quiet", Constraint.Kind.JUSTICE, Expr.not(req))
        .guarantee("answered", Constraint.Kind.SAFETY, update)
        .guarantee("answered", Constraint.Kind.JUSTICE, Expr.not(owed))
        .guarantee("paused", Constraint.Kind.SAFETY, implies(or(cl, gr), next(Expr.not(gr))))
        .guarantee("cleared", Constraint.Kind.SAFETY, implies(cl, Expr.not(val)))
        .guarantee("delivered", Constraint.Kind.JUSTICE, and(gr, val))
        .build();
  }
}
