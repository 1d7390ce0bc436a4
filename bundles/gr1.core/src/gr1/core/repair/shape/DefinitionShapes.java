package gr1.core.repair.shape;

import gr1.core.spec.Assumption;
import gr1.core.spec.Definition;
import gr1.core.spec.Expr;
import gr1.core.spec.VariablesRead;
import java.util.Set;
import java.util.stream.Collectors;

/** Assumptions in the file's own words, above all in those that nothing uses any more. */
final class DefinitionShapes {
  private DefinitionShapes() {}

  static Proposals of(WrittenFile file, Conditions conditions) {
    Set<Expr> written =
        file.lines()
            .flatMap(line -> Formulas.parts(line.written()))
            .filter(Expr.Use.class::isInstance)
            .collect(Collectors.toSet());
    Set<Definition> used =
        written.stream().map(use -> ((Expr.Use) use).definition()).collect(Collectors.toSet());
    Proposals proposals = new Proposals();
    conditions
        .uses()
        .forEach(
            (use, likelihood) -> {
              double novelty =
                  !used.contains(use.definition()) ? 1 : written.contains(use) ? 0.1 : 0.3;

              propose(use, file.variablesOf(use), likelihood * novelty, proposals);
            });
    return proposals;
  }

  private static void propose(Expr use, VariablesRead read, double weight, Proposals proposals) {
    if (!read.isAssumable() || !read.hasInput()) {
      return;
    }
    Expr negation = Expr.not(use);
    if (read.isStep()) {
      proposals.add(Demand.inThisStep(use), weight, 0.5);
      proposals.add(Demand.inThisStep(negation), weight * 0.6, 0.25);
      proposals.demands().add(Demand.eventually(use), weight * 0.3);
      return;
    }
    proposals.add(Demand.eventually(use), weight * 0.5, 0.7);
    proposals.add(Demand.eventually(negation), weight * 0.3, 0.7);
    proposals.lines().add(Assumption.invariant(use), weight * 0.4);
    proposals.lines().add(Assumption.invariant(negation), weight * 0.2);
    if (read.onlyInputs()) {
      proposals.lines().add(new Assumption(Assumption.Form.INITIAL, use), weight * 0.1);
      proposals.lines().add(new Assumption(Assumption.Form.INITIAL, negation), weight * 0.1);
      proposals.demands().add(Demand.inThisStep(new Expr.Next(use)), weight * 0.1);
      proposals.demands().add(Demand.inThisStep(new Expr.Next(negation)), weight * 0.1);
    }
  }
}
