package gr1.core.repair.shape;

import gr1.core.spec.Assumption;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An input starts at rest, or at a bound. */
final class InitialShapes {

  private InitialShapes() {}

  static Proposals of(WrittenFile file, Conditions conditions) {
    Set<Variable> bound =
        file.assumptions().stream()
            .filter(line -> line.form() == Assumption.Form.INITIAL)
            .flatMap(line -> file.variablesOf(line.written()).all().stream())
            .collect(Collectors.toSet());
    List<Variable> free = file.inputs().stream().filter(input -> !bound.contains(input)).toList();
    // An author who gives some inputs a start tends to give all of them one.
    double habit = 0.3 + (double) bound.size() / Math.max(1, file.inputs().size());
    Proposals proposals = new Proposals();
    for (Variable input : free) {
      long last = input.domain().size() - 1;
      for (long code : Formulas.codes(input)) {
        boolean end = code == last && input.domain() instanceof Domain.Range;
        Assumption line = new Assumption(Assumption.Form.INITIAL, Formulas.is(input, code));
        proposals.lines().add(line, habit * (code == restOf(input) ? 1 : end ? 0.5 : 0.3 / last));
      }
    }
    if (free.size() > 1) {
      Expr atRest =
          Expr.and(free.stream().map(input -> Formulas.is(input, restOf(input))).toList());
      proposals.lines().add(new Assumption(Assumption.Form.INITIAL, atRest), habit / free.size());
    }
    return proposals;
  }

  /** The value whose name says that nothing is going on, or else the first. */
  private static long restOf(Variable input) {
    List<String> names =
        input.domain() instanceof Domain.Enumeration values ? values.names() : List.of();
    return IntStream.range(0, names.size())
        .filter(code -> NameTokens.meansRest(NameTokens.of(names.get(code))))
        .findFirst()
        .orElse(0);
  }
}
