package gr1.lang.lower;

import gr1.lang.model.Named;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the parameters, quantified variables and pattern variables in scope stand for.
 *
 * @param depth how many scopes a look-up may pass
 */
record Bindings(Map<Named, Supplier<Value>> values, @Nullable Bindings outer, int depth) {
  static final Bindings NONE = new Bindings(Map.of(), null, 0);

  Bindings with(Named name, Value value) {
    return with(Map.of(name, () -> value));
  }

  Bindings with(Map<Named, Supplier<Value>> more) {
    return more.isEmpty() ? this : new Bindings(more, this, depth + 1);
  }

  boolean isEmpty() {
    return outer == null;
  }

  Value get(Named name) {
    for (Bindings scope = this; scope != null; scope = scope.outer) {
      Supplier<Value> value = scope.values.get(name);
      if (value != null) {
        return value.get();
      }
    }
    throw new Refusal("'" + name.getName() + "' has no value yet here. Use a constant.");
  }
}
