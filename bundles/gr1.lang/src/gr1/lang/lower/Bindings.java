package gr1.lang.lower;

import gr1.lang.model.Named;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the parameters, quantified variables and pattern variables in scope stand for. */
final class Bindings {
  static final Bindings NONE = new Bindings(Map.of(), null);

  private final Map<Named, Supplier<Value>> values;
  private final @Nullable Bindings outer;
  private final int depth;

  private Bindings(Map<Named, Supplier<Value>> values, @Nullable Bindings outer) {
    this.values = values;
    this.outer = outer;
    depth = outer == null ? 0 : outer.depth + 1;
  }

  /** Computes a value when it is first needed, and only then. */
  static Supplier<Value> lazy(Supplier<Value> compute) {
    return new Supplier<>() {
      private @Nullable Value value;

      @Override
      public Value get() {
        if (value == null) {
          value = compute.get();
        }
        return value;
      }
    };
  }

  Bindings with(Named name, Value value) {
    return with(Map.of(name, () -> value));
  }

  Bindings with(Map<Named, Supplier<Value>> more) {
    return more.isEmpty() ? this : new Bindings(more, this);
  }

  /** How many scopes a look-up may pass. */
  int depth() {
    return depth;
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
