package gr1.core.repair.shape;

import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Operator;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The conditions that a guarantee may lack as a premise, in the file's words, likeliest first. */
public final class GuaranteePremises {
  /** An integer with more values is compared only with the numbers that the file has for it. */
  private static final int FEW_VALUES = 12;

  private static final int MOST_LITERALS = 4;

  /**
   * The part of a guarantee that is to get a premise.
   *
   * @param given the variables of the premises that it has
   * @param duty the variables of what it asks for
   * @param steps whether a premise may read the next state
   * @param looksAhead whether the premises that it has do
   * @param indices those that it is repeated for, by name
   * @param cues those that every premise has here
   */
  public record Rule(
      Statement guarantee,
      Set<Variable> given,
      VariablesRead duty,
      boolean steps,
      boolean looksAhead,
      Map<String, Domain> indices,
      Set<PremiseCue> cues) {}

  /**
   * A premise.
   *
   * @param index the index that it reads, or empty
   * @param instances what it says for each value of that index
   */
  public record Premise(
      Expr written, String index, Map<Expr, Expr> instances, Set<PremiseCue> cues) {
    public double weight() {
      return PremiseCue.weight(cues);
    }

    public boolean isSingle() {
      return index.isEmpty() && !cues.contains(PremiseCue.PAIR);
    }

    /** Both together, with only the cues that they share. */
    public Optional<Premise> and(Premise other) {
      Set<PremiseCue> shared = EnumSet.of(PremiseCue.PAIR);
      shared.addAll((weight() < other.weight() ? this : other).cues);
      Expr both = Formulas.both(written, other.written);
      return ExprPrinter.literals(both) > MOST_LITERALS
          ? Optional.empty()
          : Optional.of(new Premise(both, "", Map.of(), shared));
    }

    /** Whether it reads the same variables as the other, and is no longer. */
    public boolean isLike(Premise other) {
      return ExprPrinter.literals(written) <= ExprPrinter.literals(other.written)
          && VariablesRead.of(written).equals(VariablesRead.of(other.written));
    }
  }

  private final WrittenFile file;
  private final WrittenGuarantees written;
  private final Set<Expr> conditions = new LinkedHashSet<>();

  /** The core is given as it is written. */
  public GuaranteePremises(Specification specification, List<Statement> core) {
    written = new WrittenGuarantees(specification, core);
    file = written.file;
    written.rules.forEach(rule -> rule.premises().forEach(this::addWithNegation));
    new Conditions(file).all().values().forEach(this::addWithNegation);
    for (WrittenGuarantees.Implication rival : written.rulesOf(core)) {
      addWithNegation(Expr.and(List.copyOf(rival.premises())));
      Formulas.conjuncts(rival.duty()).forEach(this::addWithNegation);
      Stream.concat(rival.given().stream(), rival.bound().stream())
          .sorted(Comparator.comparing(Variable::name))
          .forEach(this::addComparisons);
    }
    for (Expr condition : List.copyOf(conditions)) {
      if (ExprPrinter.literals(condition) == 1 && !file.variablesOf(condition).isStep()) {
        conditions.add(WrittenGuarantees.normal(Formulas.inNext(condition)));
      }
    }
  }

  private void addWithNegation(Expr condition) {
    if (ExprPrinter.literals(condition) <= MOST_LITERALS
        && !file.variablesOf(condition).all().isEmpty()) {
      conditions.add(WrittenGuarantees.normal(condition));
      conditions.add(WrittenGuarantees.opposite(condition));
    }
  }

  private void addComparisons(Variable variable) {
    Expr now = Formulas.now(variable);
    if (variable.domain() instanceof Domain.Range range && range.size() <= FEW_VALUES) {
      for (long code = 0; code < range.size() - 1; code++) {
        addWithNegation(Formulas.compare(Operator.GREATER, now, range.value(code)));
      }
    }
    if (!(variable.domain() instanceof Domain.Bool)) {
      addWithNegation(Formulas.compare(Operator.EQUAL, Formulas.next(variable), now));
      file.variables().stream()
          .filter(other -> other.domain().equals(variable.domain()) && !other.equals(variable))
          .limit(FEW_VALUES)
          .forEach(
              other -> addWithNegation(Formulas.compare(Operator.EQUAL, now, Formulas.now(other))));
    }
  }

  public List<Premise> of(Rule rule) {
    RuleSurroundings around = new RuleSurroundings(written, rule);
    List<Premise> premises = new ArrayList<>();
    rule.indices()
        .forEach(
            (index, domain) -> premises.addAll(IndexedPremises.of(index, domain, written, around)));
    for (Expr condition : conditions) {
      VariablesRead read = file.variablesOf(condition);
      if (around.fits(read)) {
        premises.add(new Premise(condition, "", Map.of(), around.cues(condition)));
      }
    }
    return premises.stream()
        .map(premise -> Map.entry(premise, premise.weight()))
        .sorted(Map.Entry.<Premise, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }
}
