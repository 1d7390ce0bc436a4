package gr1.lang.types;

import gr1.lang.model.ArrayType;
import gr1.lang.model.BooleanType;
import gr1.lang.model.Define;
import gr1.lang.model.EnumType;
import gr1.lang.model.EnumValue;
import gr1.lang.model.Expression;
import gr1.lang.model.Letter;
import gr1.lang.model.Named;
import gr1.lang.model.Parameter;
import gr1.lang.model.Predicate;
import gr1.lang.model.RangeType;
import gr1.lang.model.Regex;
import gr1.lang.model.RegexChain;
import gr1.lang.model.RegexDefine;
import gr1.lang.model.Repetition;
import gr1.lang.model.TypeExpression;
import gr1.lang.model.Typed;
import gr1.lang.model.Use;
import gr1.lang.scope.Document;
import gr1.lang.scope.Namespace;
import gr1.lang.scope.Problems;
import gr1.lang.syntax.Limit;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * The types of a document's declarations and expressions, found on demand and each once. Errors go
 * to the report as they are met. It tolerates the gaps that syntax errors leave.
 */
public final class Typing {
  private final Document document;
  private final Problems report;
  private final TypeCompatibility compatibility;
  private final ExpressionTyping expressions;
  private final Map<EObject, Type> known = new HashMap<>();
  private final Set<Named> open = new HashSet<>();
  private final Set<Named> used = new HashSet<>();
  private final Map<List<String>, Type> enumerations = new HashMap<>();
  private final Set<Limit> passed = EnumSet.noneOf(Limit.class);
  private final EnumerationOrders orders;
  private int depth;

  Typing(Document document, Problems report) {
    this.document = document;
    this.report = report;
    orders = new EnumerationOrders(document, report);
    compatibility = new TypeCompatibility(document, report, this);
    expressions = new ExpressionTyping(document, report, this, compatibility);
  }

  /**
   * Whether a number, or a name that a variable has too, stands for a value of the enumeration that
   * it is compared with.
   */
  public boolean isEnumValue(Expression expression) {
    return compatibility.isEnumValue(expression);
  }

  /** Whether a checked expression is an integer or an array of them. */
  public boolean isInteger(Expression expression) {
    if (isEnumValue(Gr1Form.bare(expression))) {
      return false;
    }
    Type type = of(expression);
    return (type instanceof Type.Array array ? array.cell() : type) instanceof Type.Int;
  }

  public boolean isBoolean(Expression expression) {
    return of(expression) instanceof Type.Bool;
  }

  /**
   * Whether a declaration of a checked document is free of errors. One in an import is checked only
   * once it is used, so this tries it out, and reports nothing.
   */
  public boolean isWellTyped(Named declaration) {
    if (!known.containsKey(declaration)) {
      Problems trial = new Problems(document);
      new Typing(document, trial).of(declaration);
      if (trial.hasErrors()) {
        return false;
      }
      of(declaration);
    }
    return true;
  }

  public EnumerationOrders orders() {
    return orders;
  }

  boolean isUsed(Named declaration) {
    return used.contains(declaration);
  }

  TypeCompatibility compatibility() {
    return compatibility;
  }

  ExpressionTyping expressions() {
    return expressions;
  }

  Type of(@Nullable EObject element) {
    if (element == null) {
      return Type.UNKNOWN;
    }
    Type type = known.get(element);
    if (type == null) {
      depth++;
      type = depth > Limit.RECURSION ? refuse(element, Limit.DEPTH) : infer(element);
      depth--;
      known.put(element, type);
    }
    return type;
  }

  /** The declaration behind a use of a name, with an error if there is none. */
  @Nullable Named resolve(Use use) {
    Named declaration = document.resolve(use);
    String name = use.getName();
    Namespace namespace = Namespace.of(use);
    if (declaration != null) {
      used.add(declaration);
    } else if (name != null && namespace != null && !report.isFull()) {
      UnknownNames.report(document, use, namespace, report);
    }
    return declaration;
  }

  /** The type of a declaration, with an error at its use if that is part of the declaration. */
  Type through(EObject use, @Nullable Named declaration) {
    if (declaration != null && open.contains(declaration)) {
      boolean abbreviation = declaration instanceof Define || declaration instanceof Predicate;
      String advice =
          abbreviation
              ? "For a value that depends on its own past, use a monitor."
              : "Break the cycle.";
      return error(use, "'" + declaration.getName() + "' is defined in terms of itself. " + advice);
    }
    return of(declaration);
  }

  Type error(EObject element, String message) {
    report.error(element, message);
    return Type.UNKNOWN;
  }

  /** Past a limit, one error is enough. */
  Type refuse(EObject element, Limit limit) {
    return passed.add(limit) ? error(element, limit.message()) : Type.UNKNOWN;
  }

  private Type infer(EObject element) {
    if (element instanceof Expression expression) {
      return expressions.infer(expression);
    } else if (element instanceof TypeExpression written) {
      return written(written);
    } else if (element instanceof Regex regex) {
      check(regex);
    } else if (element instanceof Named named) {
      open.add(named);
      Type type = declared(named);
      open.remove(named);
      return type;
    }
    return Type.UNKNOWN;
  }

  private Type declared(Named named) {
    if (named instanceof EnumValue value) {
      return value.getName() == null ? Type.UNKNOWN : new Type.Values(Set.of(value.getName()));
    } else if (named instanceof Typed typed) {
      return typed instanceof Parameter && typed.getType() == null
          ? Type.BOOLEAN
          : of(typed.getType());
    } else if (named instanceof Define define) {
      define.getSizes().forEach(size -> compatibility.expect(size, Type.INTEGER));
      return of(define.getValue());
    } else if (named instanceof Predicate predicate) {
      predicate.getParameters().forEach(this::of);
      return of(predicate.getBody());
    }
    return named instanceof RegexDefine define ? of(define.getRegex()) : Type.UNKNOWN;
  }

  private Type written(TypeExpression type) {
    if (type instanceof BooleanType) {
      return Type.BOOLEAN;
    } else if (type instanceof RangeType range) {
      if (range.getLow() == null || range.getHigh() == null) {
        return Type.INTEGER;
      }
      compatibility.expect(range.getLow(), Type.INTEGER);
      compatibility.expect(range.getHigh(), Type.INTEGER);
      return new Type.Int("Int(" + text(range.getLow()) + ".." + text(range.getHigh()) + ")");
    } else if (type instanceof EnumType enumeration) {
      Set<String> values = new LinkedHashSet<>();
      for (EnumValue value : enumeration.getValues()) {
        if (value.getName() != null && !values.add(value.getName())) {
          error(value, "'" + value.getName() + "' is in this enumeration twice. Delete one.");
        }
      }
      // Equal enumerations share one set, which makes comparing them quick.
      return enumerations.computeIfAbsent(
          List.copyOf(values), order -> new Type.Enumeration(values));
    } else if (type instanceof ArrayType array) {
      array.getSizes().forEach(size -> compatibility.expect(size, Type.INTEGER));
      return array(array, of(array.getElement()), array.getSizes().size(), text(array));
    }
    return through(type, resolve((Use) type));
  }

  Type array(EObject place, Type element, int dimensions, String text) {
    int all = dimensions + (element instanceof Type.Array inner ? inner.dimensions() : 0);
    if (all > Limit.NESTING.max()) {
      return refuse(place, Limit.NESTING);
    }
    Type cell = element instanceof Type.Array inner ? inner.cell() : element;
    return all == 0 ? cell : new Type.Array(cell, all, text);
  }

  private void check(Regex regex) {
    if (regex instanceof Letter letter) {
      compatibility.expect(letter.getCondition(), Type.BOOLEAN);
    } else if (regex instanceof Use use) {
      through(use, resolve(use));
    } else if (regex instanceof RegexChain chain) {
      of(chain.getFirst());
      chain.getLinks().forEach(link -> of(link.getOperand()));
    } else if (regex instanceof Repetition repetition) {
      of(repetition.getOperand());
      compatibility.expect(repetition.getMin(), Type.INTEGER);
      compatibility.expect(repetition.getMax(), Type.INTEGER);
    } else {
      regex.eContents().forEach(this::of);
    }
  }

  private String text(EObject element) {
    return document.syntaxOf(element).brief(element);
  }
}
