package gr1.core.strategy.controller;

import gr1.core.spec.Variable;
import java.util.List;
import java.util.Map;

/** Where the inputs of a controller's run come from. */
public sealed interface InputSource {
  int steps();

  /** The code of each input, step by step. */
  record Given(List<Map<Variable, Long>> rows) implements InputSource {
    @Override
    public int steps() {
      return rows.size();
    }
  }

  /** Each input in turn takes one of its legal values, all with the same chance. */
  record Drawn(int steps, long seed) implements InputSource {}
}
