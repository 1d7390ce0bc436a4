package gr1.lang.ide;

import gr1.core.spec.Span;
import gr1.lang.ide.Symbol.Kind;
import gr1.lang.model.ArrayType;
import gr1.lang.model.Counter;
import gr1.lang.model.Define;
import gr1.lang.model.EnumType;
import gr1.lang.model.EnumValue;
import gr1.lang.model.LocalVariable;
import gr1.lang.model.ModelPackage;
import gr1.lang.model.Named;
import gr1.lang.model.NamedType;
import gr1.lang.model.Parameter;
import gr1.lang.model.Pattern;
import gr1.lang.model.Predicate;
import gr1.lang.model.RegexDefine;
import gr1.lang.model.Requirement;
import gr1.lang.model.Side;
import gr1.lang.model.TypeDeclaration;
import gr1.lang.model.Typed;
import gr1.lang.model.Use;
import gr1.lang.model.VariableDeclaration;
import gr1.lang.scope.Document;
import gr1.lang.syntax.Limit;
import gr1.lang.syntax.Syntax;
import gr1.lang.syntax.Token;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Describes the declarations of a document and of its imports. */
final class SymbolTable {

  /** About two lines of a hover. */
  private static final int DETAIL_LENGTH = 200;

  private final Document document;
  private final Map<Named, Symbol> known = new IdentityHashMap<>();
  private final Map<Define, Boolean> constant = new IdentityHashMap<>();

  SymbolTable(Document document) {
    this.document = document;
  }

  /** The named elements of a file, in the order of its text. */
  List<Symbol> declaredIn(Syntax syntax) {
    return EcoreUtil2.getAllContentsOfType(syntax.spec(), Named.class).stream()
        .filter(named -> named.getName() != null)
        .map(this::of)
        .toList();
  }

  Symbol of(Named named) {
    return known.computeIfAbsent(named, this::describe);
  }

  private Symbol describe(Named named) {
    Syntax syntax = document.syntaxOf(named);
    return new Symbol(
        kind(named),
        named.getName(),
        Source.of(syntax),
        Range.of(syntax.nameSpan(named)),
        scope(syntax, named),
        detail(named),
        enumeration(named).stream()
            .flatMap(type -> type.getValues().stream().map(EnumValue::getName))
            .filter(Objects::nonNull)
            .toList(),
        EcoreUtil2.typeSelect(named.eContents(), Parameter.class).stream()
            .map(Parameter::getName)
            .filter(Objects::nonNull)
            .toList(),
        DocComment.of(syntax, Range.of(syntax.span(named))));
  }

  Kind kind(Named named) {
    if (named instanceof VariableDeclaration variable) {
      return switch (variable.getOwner()) {
        case ENV -> Kind.INPUT;
        case SYS -> Kind.OUTPUT;
        case AUX -> Kind.AUXILIARY;
      };
    } else if (named instanceof Requirement requirement) {
      return requirement.getSide() == Side.ASSUMPTION ? Kind.ASSUMPTION : Kind.GUARANTEE;
    } else if (named instanceof Define define) {
      return isConstant(define, 0) ? Kind.CONSTANT : Kind.DEFINE;
    }
    return switch (named.eClass().getClassifierID()) {
      case ModelPackage.HEADER -> Kind.MODULE;
      case ModelPackage.TYPE_DECLARATION -> Kind.TYPE;
      case ModelPackage.ENUM_VALUE -> Kind.VALUE;
      case ModelPackage.PREDICATE -> Kind.PREDICATE;
      case ModelPackage.PATTERN -> Kind.PATTERN;
      case ModelPackage.LOCAL_VARIABLE -> Kind.LOCAL;
      case ModelPackage.MONITOR -> Kind.MONITOR;
      case ModelPackage.COUNTER -> Kind.COUNTER;
      case ModelPackage.REGEX_DEFINE -> Kind.REGEX;
      default -> Kind.PARAMETER;
    };
  }

  /** A define that is recursive, or reached only past the limit on nesting, is not constant. */
  private boolean isConstant(Define define, int depth) {
    Boolean settled = constant.putIfAbsent(define, false);
    if (settled != null) {
      return settled;
    }
    boolean fixed = define.getValue() != null && depth < Limit.NESTING.max();
    for (Iterator<EObject> parts = define.eAllContents(); fixed && parts.hasNext(); ) {
      EObject part = parts.next();
      if (part instanceof Use) {
        Named used = document.resolve(part);
        fixed =
            used instanceof EnumValue
                || (used instanceof Define inner && isConstant(inner, depth + 1));
      }
    }
    constant.put(define, fixed);
    return fixed;
  }

  /** It reaches up to the next token, so that it holds the caret in a half-typed formula. */
  private static @Nullable Range scope(Syntax syntax, Named named) {
    EObject binder = null;
    if (named instanceof Parameter || named instanceof LocalVariable) {
      binder = named.eContainer();
    } else if (named instanceof EnumValue) {
      binder = EcoreUtil2.getContainerOfType(named, Pattern.class);
    }
    if (binder == null) {
      return null;
    }
    Span span = syntax.span(binder);
    int next = Token.from(syntax.tokens(), span.end());
    boolean last = next == syntax.tokens().size();
    return Range.between(
        span.offset(), last ? syntax.text().length() : syntax.tokens().get(next).offset());
  }

  String detail(Named named) {
    String detail;
    if (named instanceof Define define) {
      detail = text(define.getValue());
    } else if (named instanceof RegexDefine define) {
      detail = text(define.getRegex());
    } else if (named instanceof Requirement requirement) {
      detail = text(requirement.getBody());
    } else if (named instanceof Predicate predicate) {
      detail = parameters(predicate.getParameters());
    } else if (named instanceof Pattern pattern) {
      detail = parameters(pattern.getParameters());
    } else if (named instanceof Counter counter) {
      detail = "Int" + text(counter.getType());
    } else if (named instanceof EnumValue) {
      EObject type = named.eContainer();
      detail = type.eContainer() instanceof TypeDeclaration owner ? owner.getName() : text(type);
    } else {
      detail = named instanceof Parameter && type(named) == null ? "boolean" : text(type(named));
    }
    return detail.length() <= DETAIL_LENGTH ? detail : detail.substring(0, DETAIL_LENGTH) + "…";
  }

  private String parameters(List<Parameter> parameters) {
    return parameters.stream().map(this::text).collect(Collectors.joining(", ", "(", ")"));
  }

  private String text(@Nullable EObject element) {
    return element == null ? "" : document.syntaxOf(element).text(element);
  }

  private static @Nullable EObject type(Named named) {
    return named instanceof Typed typed ? typed.getType() : null;
  }

  /** The enumeration that is the type of a declaration or of its cells, through any aliases. */
  Optional<EnumType> enumeration(Named named) {
    Set<EObject> seen = new HashSet<>();
    EObject type = type(named);
    while (type != null && seen.add(type)) {
      if (type instanceof ArrayType array) {
        type = array.getElement();
      } else if (type instanceof NamedType
          && document.resolve(type) instanceof TypeDeclaration alias) {
        type = alias.getType();
      }
    }
    return type instanceof EnumType found ? Optional.of(found) : Optional.empty();
  }
}
