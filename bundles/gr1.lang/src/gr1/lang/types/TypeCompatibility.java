package gr1.lang.types;

import gr1.lang.model.Expression;
import gr1.lang.model.LocalVariable;
import gr1.lang.model.Named;
import gr1.lang.model.NumberLiteral;
import gr1.lang.model.Parameter;
import gr1.lang.model.Reference;
import gr1.lang.scope.Document;
import gr1.lang.scope.Problems;
import gr1.lang.syntax.Limit;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Whether an expression fits a type, and which type several expressions share. */
final class TypeCompatibility {
  private final Document document;
  private final Problems report;
  private final Typing typing;
  private final Set<Expression> enumValues = new HashSet<>();
  private long valuesHandled;

  TypeCompatibility(Document document, Problems report, Typing typing) {
    this.document = document;
    this.report = report;
    this.typing = typing;
  }

  boolean isEnumValue(Expression expression) {
    return enumValues.contains(expression);
  }

  /** Reports an error unless the expression, if there is one, fits the type. */
  boolean expect(@Nullable Expression expression, Type expected) {
    if (expression == null || readAsValue(expression, expected)) {
      return true;
    }
    Type actual = counted(expression);
    boolean fits = fits(actual, expected);
    if (!fits && !report.isFull()) {
      report.add(
          expression,
          TypeErrors.mismatch(document.syntaxOf(expression), expression, actual, expected));
    }
    return fits;
  }

  /** The type that some expressions share. If one is an enumeration, all must fit it. */
  Type common(List<Expression> parts) {
    Type common = parts.isEmpty() ? Type.UNKNOWN : typing.of(parts.get(0));
    Set<String> values = new LinkedHashSet<>();
    for (Expression part : parts) {
      if (common instanceof Type.Enumeration) {
        break;
      } else if (typing.of(part) instanceof Type.Enumeration enumeration) {
        boolean yields = common instanceof Type.Values || readAsValue(parts.get(0), enumeration);
        common = yields ? enumeration : common;
      } else if (cell(counted(part)) instanceof Type.Values some) {
        values.addAll(some.values());
      }
    }
    if (common instanceof Type.Values) {
      common = new Type.Values(values);
    } else if (common instanceof Type.Array array && array.cell() instanceof Type.Values) {
      common = new Type.Array(new Type.Values(values), array.dimensions(), array.text());
    }
    boolean sound = true;
    for (Expression part : parts) {
      sound &= expect(part, common);
    }
    return !sound ? Type.UNKNOWN : common instanceof Type.Int ? Type.INTEGER : common;
  }

  /** The type of an expression. Sets of values can grow large, so their sizes count as work. */
  private Type counted(Expression expression) {
    Type type = typing.of(expression);
    if (cell(type) instanceof Type.Values some) {
      valuesHandled += some.values().size();
      if (valuesHandled > Limit.UNFOLDING.max()) {
        return typing.refuse(expression, Limit.UNFOLDING);
      }
    }
    return type;
  }

  private static Type cell(Type type) {
    return type instanceof Type.Array array ? array.cell() : type;
  }

  /** Beside an enumeration, the spelling of one of its values means that value. */
  private boolean readAsValue(Expression expression, Type expected) {
    if (!(expected instanceof Type.Enumeration enumeration)) {
      return false;
    }
    Expression bare = Gr1Form.bare(expression);
    boolean value =
        bare instanceof NumberLiteral number
            ? enumeration.values().contains(String.valueOf(number.getValue()))
            : bare instanceof Reference name
                && name.getIndices().isEmpty()
                && enumeration.values().contains(name.getName())
                && !isLocal(name);
    if (value) {
      enumValues.add(bare);
    }
    return value;
  }

  private boolean isLocal(EObject use) {
    Named declaration = document.resolve(use);
    return declaration instanceof Parameter || declaration instanceof LocalVariable;
  }

  static boolean fits(Type actual, Type expected) {
    if (actual instanceof Type.Unknown || expected instanceof Type.Unknown) {
      return true;
    } else if (expected instanceof Type.Enumeration enumeration) {
      return actual instanceof Type.Values some
          ? enumeration.values().containsAll(some.values())
          : actual.equals(enumeration);
    } else if (expected instanceof Type.Array wanted) {
      return actual instanceof Type.Array array
          && array.dimensions() == wanted.dimensions()
          && fits(array.cell(), wanted.cell());
    }
    return actual.getClass() == expected.getClass();
  }
}
