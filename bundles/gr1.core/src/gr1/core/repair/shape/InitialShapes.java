package gr1.core.repair.shape;

import gr1.core.spec.Assumption;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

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
    Proposals proposals = new Proposals();
    for (Variable input : free) {
      long last = input.domain().size() - 1;
      for (long code : Formulas.codes(input)) {
        boolean end = code == last && input.domain() instanceof Domain.Range;
        Assumption line = new Assumption(Assumption.Form.INITIAL, Formulas.is(input, code));
        proposals.lines().add(line, code == 0 ? 1 : end ? 0.5 : 0.3 / last);
      }
    }
    if (free.size() > 1) {
      Expr atRest = Expr.and(free.stream().map(input -> Formulas.is(input, 0)).toList());
      proposals.lines().add(new Assumption(Assumption.Form.INITIAL, atRest), 1.0 / free.size());
    }
    return proposals;
  }
}
