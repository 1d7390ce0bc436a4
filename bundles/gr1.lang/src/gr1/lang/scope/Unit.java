package gr1.lang.scope;

import gr1.lang.model.Declaration;
import gr1.lang.model.Defines;
import gr1.lang.model.EnumValue;
import gr1.lang.model.Import;
import gr1.lang.model.Named;
import gr1.lang.model.Pattern;
import gr1.lang.model.RegexDefines;
import gr1.lang.syntax.Syntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** One file and the names that it declares. Of two with the same name, the first counts. */
final class Unit {
  private final Syntax syntax;
  private final List<Named> declarations = new ArrayList<>();
  private final List<Import> imports = new ArrayList<>();
  private final Map<Namespace, Map<String, Named>> names = new EnumMap<>(Namespace.class);
  private final Map<String, Named> enumValues = new LinkedHashMap<>();

  Unit(Syntax syntax) {
    this.syntax = syntax;
    for (Declaration declaration : syntax.spec().getDeclarations()) {
      if (declaration instanceof Defines group) {
        group.getDefines().forEach(this::declare);
      } else if (declaration instanceof RegexDefines group) {
        group.getDefines().forEach(this::declare);
      } else if (declaration instanceof Named named) {
        declare(named);
      } else if (declaration instanceof Import line && line.getPath() != null) {
        imports.add(line);
      }
      if (!(declaration instanceof Pattern)) {
        collectEnumValues(declaration, enumValues);
      }
    }
  }

  private void declare(Named named) {
    Namespace namespace = Namespace.of(named);
    if (namespace != null && named.getName() != null) {
      declarations.add(named);
      names
          .computeIfAbsent(namespace, n -> new LinkedHashMap<>())
          .putIfAbsent(named.getName(), named);
    }
  }

  static void collectEnumValues(EObject element, Map<String, Named> into) {
    for (EnumValue value : EcoreUtil2.getAllContentsOfType(element, EnumValue.class)) {
      if (value.getName() != null) {
        into.putIfAbsent(value.getName(), value);
      }
    }
  }

  Syntax syntax() {
    return syntax;
  }

  List<Named> declarations() {
    return Collections.unmodifiableList(declarations);
  }

  List<Import> imports() {
    return imports;
  }

  Map<String, Named> names(Namespace namespace) {
    return names.getOrDefault(namespace, Map.of());
  }

  /** Those of patterns are private to them, and are not here. */
  Map<String, Named> enumValues() {
    return enumValues;
  }
}
