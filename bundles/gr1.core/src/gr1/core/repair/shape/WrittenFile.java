package gr1.core.repair.shape;

import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Definition;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import gr1.core.spec.Vocabulary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A specification as its author wrote it, as far as repairs can learn from that. */
public final class WrittenFile {
  /** A formula with more parts than this is no model for a repair that people will read. */
  private static final int MOST_PARTS = 90;

  /** Generated files repeat a few lines many times, and the first hundreds show them all. */
  private static final int MOST_LINES = 400;

  final UnusedDefinitions unused;
  private final Vocabulary vocabulary;
  private final List<Variable> variables;
  private final List<Assumption> assumptions;
  private final List<Assumption> guarantees;
  private final Set<String> names = new HashSet<>();
  private final Map<Expr, VariablesRead> read = new HashMap<>();

  public WrittenFile(Specification specification) {
    vocabulary = specification.vocabulary();
    unused = new UnusedDefinitions(specification);
    variables = specification.variables().stream().filter(each -> !each.isHidden()).toList();
    ExprRewriter defining = vocabulary.folding();
    ExprRewriter flattening = new ExprRewriter((old, part) -> Formulas.flattened(part));
    UnaryOperator<Expr> folding = formula -> flattening.rewrite(defining.rewrite(formula));
    Stream<Assumption> responses =
        vocabulary.responses().stream()
            .map(
                each ->
                    Assumption.response(folding.apply(each.cause()), folding.apply(each.effect())))
            .filter(each -> isWritable(each.written()));
    assumptions =
        Stream.concat(lines(specification, Player.ENVIRONMENT, folding), responses)
            .distinct()
            .limit(MOST_LINES)
            .toList();
    guarantees = lines(specification, Player.SYSTEM, folding).distinct().limit(MOST_LINES).toList();
    variables.forEach(variable -> names.add(variable.name().replaceFirst("\\[.*", "")));
    variables.stream()
        .map(Variable::domain)
        .distinct()
        .forEach(d -> names.addAll(d instanceof Domain.Enumeration e ? e.names() : List.of()));
    vocabulary.definitions().forEach(definition -> names.add(definition.name()));
    specification.constraints().stream()
        .flatMap(constraint -> Stream.ofNullable(constraint.source().name()))
        .forEach(name -> names.add(name.replaceFirst("\\{.*", "")));
  }

  private static Stream<Assumption> lines(
      Specification specification, Player player, UnaryOperator<Expr> folding) {
    List<Assumption> lines = new ArrayList<>();
    Statement.Role role =
        player == Player.SYSTEM ? Statement.Role.GUARANTEE : Statement.Role.ASSUMPTION;
    List<Constraint> own =
        specification.constraints().stream()
            .filter(each -> each.player() == player && each.source().role() == role)
            .toList();
    for (int i = 0; i < own.size() && lines.size() < MOST_LINES; i++) {
      Constraint constraint = own.get(i);
      Assumption.Form form = new Assumption(constraint.kind(), constraint.formula()).form();
      if (i + 1 < own.size() && isAlways(constraint, own.get(i + 1))) {
        form = Assumption.Form.ALWAYS;
        i++;
      }
      Expr formula = folding.apply(constraint.formula());
      if (isWritable(formula)) {
        lines.add(new Assumption(form, formula));
      } else if (formula instanceof Expr.And && form != Assumption.Form.FAIRNESS) {
        for (Expr conjunct : formula.operands()) {
          if (isWritable(conjunct)) {
            lines.add(new Assumption(form, conjunct));
          }
        }
      }
    }
    return lines.stream();
  }

  /** {@code alw p} has become {@code ini p} and {@code G next(p)}. */
  private static boolean isAlways(Constraint first, Constraint second) {
    return first.kind() == Constraint.Kind.INITIAL
        && second.formula() instanceof Expr.Next
        && first.source().equals(second.source());
  }

  private static boolean isWritable(Expr formula) {
    Deque<Expr> open = new ArrayDeque<>(List.of(formula));
    for (int parts = 0; !open.isEmpty(); parts++) {
      Expr part = open.pop();
      if (parts + part.operands().size() > MOST_PARTS
          || part instanceof Expr.Choice
          || (part instanceof Expr.Read read && read.variable().isHidden())) {
        return false;
      }
      open.addAll(part.operands());
    }
    return true;
  }

  /** The variables that a repair can name. */
  List<Variable> variables() {
    return variables;
  }

  List<Variable> inputs() {
    return variables.stream().filter(v -> v.isInput() && v.domain().size() > 1).toList();
  }

  List<Definition> definitions() {
    return vocabulary.definitions();
  }

  boolean hasPatterns() {
    return vocabulary.hasPatterns();
  }

  boolean ourLanguage() {
    return vocabulary.ourLanguage();
  }

  List<Assumption> assumptions() {
    return assumptions;
  }

  /** In the forms of assumptions. */
  List<Assumption> guarantees() {
    return guarantees;
  }

  Stream<Assumption> lines() {
    return Stream.concat(assumptions.stream(), guarantees.stream());
  }

  /** Every use of a definition, those inside other definitions included. */
  List<Expr.Use> uses() {
    return vocabulary.uses().values().stream()
        .filter(WrittenFile::isWritable)
        .distinct()
        .sorted(Comparator.comparing(ExprPrinter::print))
        .toList();
  }

  VariablesRead variablesOf(Expr formula) {
    return read.computeIfAbsent(formula, VariablesRead::of);
  }

  /** A name that the file does not use. */
  String freeName(String wanted) {
    String name = wanted;
    for (int i = 2; names.contains(name); i++) {
      name = wanted + i;
    }
    return name;
  }
}
