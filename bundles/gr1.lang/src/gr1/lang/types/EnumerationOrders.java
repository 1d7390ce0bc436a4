package gr1.lang.types;

import gr1.lang.model.Chain;
import gr1.lang.model.EnumType;
import gr1.lang.model.EnumValue;
import gr1.lang.scope.Document;
import gr1.lang.scope.Problems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Finds the order in which {@code <} and its kin compare values of an enumeration. */
public final class EnumerationOrders {
  /** The error for a comparison that has more than one order to choose from. */
  public static final String AMBIGUOUS =
      "These values are declared in different orders, so this comparison has no one meaning. Declare them once, as a type.";

  private final Document document;
  private final Problems report;
  private final Map<Chain, List<String>> orders = new HashMap<>();
  private final Map<Set<String>, List<List<String>>> ordersOfValues = new HashMap<>();
  private @Nullable List<List<String>> declared;

  EnumerationOrders(Document document, Problems report) {
    this.document = document;
    this.report = report;
  }

  /** The values from lowest to highest, or null if the chain is no such comparison. */
  public @Nullable List<String> of(Chain comparison) {
    return orders.get(comparison);
  }

  /** Takes the order from the sides' types or, between bare values, from the declarations. */
  void settle(Chain comparison, Type common, List<Type> sides) {
    List<List<String>> candidates =
        common instanceof Type.Values bare
            ? ordersOfValues.computeIfAbsent(bare.values(), this::declaredOrders)
            : sides.stream()
                .filter(Type.Enumeration.class::isInstance)
                .map(type -> List.copyOf(((Type.Enumeration) type).values()))
                .distinct()
                .toList();
    if (candidates.size() == 1) {
      orders.put(comparison, candidates.get(0));
    } else if (candidates.isEmpty()) {
      report.error(comparison, "No enumeration has all of these values, so they have no order.");
    } else {
      report.error(comparison, AMBIGUOUS);
    }
  }

  private List<List<String>> declaredOrders(Set<String> values) {
    if (declared == null) {
      declared =
          Stream.concat(Stream.of(document.syntax()), document.imported().stream())
              .flatMap(
                  file -> EcoreUtil2.getAllContentsOfType(file.spec(), EnumType.class).stream())
              .map(type -> type.getValues().stream().map(EnumValue::getName).toList())
              .distinct()
              .toList();
    }
    return declared.stream()
        .map(names -> names.stream().filter(values::contains).distinct().toList())
        .filter(names -> names.size() == values.size())
        .distinct()
        .toList();
  }
}
