package gr1.lang.lower;

import gr1.core.spec.Domain;
import gr1.core.spec.Player;
import gr1.core.spec.Span;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.lang.lower.Value.Term;
import gr1.lang.model.ArrayType;
import gr1.lang.model.BooleanType;
import gr1.lang.model.EnumType;
import gr1.lang.model.EnumValue;
import gr1.lang.model.Expression;
import gr1.lang.model.LocalVariable;
import gr1.lang.model.Named;
import gr1.lang.model.Owner;
import gr1.lang.model.RangeType;
import gr1.lang.model.TypeDeclaration;
import gr1.lang.model.TypeExpression;
import gr1.lang.model.Typed;
import gr1.lang.model.VariableDeclaration;
import gr1.lang.scope.Document;
import gr1.lang.syntax.Limit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Computes types, and makes the variables of a declaration when it is first used. */
final class Variables {
  /** A type with its bounds and sizes computed; the first size is the outermost. */
  record Layout(Domain domain, List<Long> sizes) {}

  private final Document document;
  private final Evaluator evaluator;
  private final SpecificationBuilder output;
  private final Map<TypeDeclaration, Layout> namedTypes = new HashMap<>();
  private final Map<EnumType, Domain> enumerations = new HashMap<>();
  private final Map<Named, Value> made = new HashMap<>();
  private final Queue<Named> pendingMonitors = new ArrayDeque<>();

  Variables(Document document, Evaluator evaluator, SpecificationBuilder output) {
    this.document = document;
    this.evaluator = evaluator;
    this.output = output;
  }

  /** The variables of a VariableDeclaration, a Monitor or a Counter. */
  Value of(Named declaration) {
    Value value = made.get(declaration);
    if (value == null) {
      value = make(declaration);
      made.put(declaration, value);
    }
    return value;
  }

  boolean isMade(Named declaration) {
    return made.containsKey(declaration);
  }

  /** A monitor or counter that has been used, and whose constraints are still to be added. */
  @Nullable Named pollMonitor() {
    return pendingMonitors.poll();
  }

  /** A fresh copy of a pattern's variable. */
  Value local(LocalVariable local, Bindings bindings, Statement owner) {
    Layout layout = layout(local.getType(), bindings);
    return cells(
        local.getName(),
        layout.sizes(),
        name -> output.addHidden(owner, name, layout.domain(), local));
  }

  private Value make(Named declaration) {
    if (!document.owns(declaration)) {
      throw new Refusal(
          "'"
              + declaration.getName()
              + "' is a variable of an imported file, and an import brings no variables. Make it a parameter.");
    }
    VariableDeclaration plain =
        declaration instanceof VariableDeclaration variable ? variable : null;
    Layout layout = layout(((Typed) declaration).getType(), Bindings.NONE);
    Player owner =
        plain != null && plain.getOwner() == Owner.ENV ? Player.ENVIRONMENT : Player.SYSTEM;
    Variable.Origin origin = plain != null ? Variable.Origin.DECLARED : Variable.Origin.MONITOR;
    Span span = document.syntax().nameSpan(declaration);
    if (plain == null) {
      pendingMonitors.add(declaration);
    }
    return cells(
        declaration.getName(),
        layout.sizes(),
        name -> output.add(new Variable(name, owner, layout.domain(), origin, span), declaration));
  }

  private Value cells(String name, List<Long> sizes, Function<String, Term> scalar) {
    // Every cell repeats the name, so a long one must count.
    evaluator.terms().spend(1 + name.length() / 64);
    if (sizes.isEmpty()) {
      return scalar.apply(name);
    }
    List<Value> cells = new ArrayList<>();
    for (long i = 0; i < sizes.get(0); i++) {
      cells.add(cells(name + "[" + i + "]", sizes.subList(1, sizes.size()), scalar));
    }
    return new Value.Cells(cells);
  }

  Layout layout(TypeExpression type, Bindings bindings) {
    if (type instanceof BooleanType) {
      return new Layout(Domain.BOOLEAN, List.of());
    } else if (type instanceof RangeType range) {
      return new Layout(range(range, bindings), List.of());
    } else if (type instanceof EnumType enumeration) {
      return new Layout(
          enumerations.computeIfAbsent(
              enumeration,
              e -> new Domain.Enumeration(e.getValues().stream().map(EnumValue::getName).toList())),
          List.of());
    } else if (type instanceof ArrayType array) {
      Layout element = layout(array.getElement(), bindings);
      List<Long> sizes = new ArrayList<>();
      array.getSizes().forEach(size -> sizes.add(size(size, bindings)));
      sizes.addAll(element.sizes());
      return new Layout(element.domain(), sizes);
    }
    return evaluator.descend(type, () -> named((TypeDeclaration) evaluator.declarationOf(type)));
  }

  Layout named(TypeDeclaration declaration) {
    Layout layout = namedTypes.get(declaration);
    if (layout == null) {
      layout = layout(declaration.getType(), Bindings.NONE);
      namedTypes.put(declaration, layout);
    }
    return layout;
  }

  private Domain range(RangeType range, Bindings bindings) {
    long low = evaluator.constant(range.getLow(), bindings);
    long high = evaluator.constant(range.getHigh(), bindings);
    if (low > high) {
      throw new Refusal(
          range, "The range " + low + ".." + high + " is empty. Write the lower bound first.");
    } else if (low < -Integer.MAX_VALUE || high > Integer.MAX_VALUE) {
      throw new Refusal(range, "A bound is more than 2,147,483,647 from zero, which is the limit.");
    }
    return new Domain.Range((int) low, (int) high);
  }

  private long size(Expression size, Bindings bindings) {
    long cells = evaluator.constant(size, bindings);
    if (cells < 1) {
      throw new Refusal(size, "An array needs at least one cell, but this size is " + cells + ".");
    } else if (cells > Limit.VARIABLES.max()) {
      throw new Refusal(Limit.VARIABLES);
    }
    return cells;
  }
}
