package gr1.core.repair.shape;

import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.spec.Assumption;
import gr1.core.spec.Expr;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** How likely an author is to have left out an assumption, before any game has been played. */
public final class ShapePrior {
  /** The chance that the missing assumption has none of the shapes of the sources. */
  private static final double OTHER_SHAPE = 0.05;

  /** The chance that a further assumption is missing. */
  private static final double ANOTHER = 0.1;

  /** What a line about one cell keeps of its weight, as authors treat all cells alike. */
  private static final double ONE_CELL = 0.3;

  /** An author who guarantees something of the inputs does not mean simply to assume it. */
  private static final double RESTATED = 0.02;

  /** With such a line in the file, no definition would have been written for nothing. */
  private static final double EXPLAINS_AN_ORPHAN = 4;

  final WrittenFile file;
  final Conditions conditions;
  final IndexRepetition repetition;
  final Distribution<Assumption> lines = new Distribution<>();
  final Distribution<Demand> demands = new Distribution<>();

  /** The lines that a search has made by giving a demand its premise. */
  private final Map<Assumption, Double> completed = new HashMap<>();

  /** The ranking asks for the same few lines over and over. */
  private final IdentityHashMap<CandidateAssumption, Double> known = new IdentityHashMap<>();

  /** The variables of each safety guarantee that reads nothing but inputs. */
  private final Set<Set<Variable>> guaranteedInputs;

  public ShapePrior(Specification specification) {
    file = new WrittenFile(specification);
    conditions = new Conditions(file);
    repetition = new IndexRepetition(file);
    guaranteedInputs =
        file.guarantees().stream()
            .filter(ShapePrior::isSafety)
            .map(Assumption::variables)
            .filter(VariablesRead::onlyInputs)
            .map(VariablesRead::all)
            .collect(Collectors.toSet());
    for (ShapeSource source : ShapeSource.values()) {
      Proposals proposals = source.propose(file, conditions);
      proposals.lines().forEach((line, weight) -> add(line, weight, source != ShapeSource.TWINS));
      proposals.demands().forEach(this::add);
    }
  }

  private void add(Assumption given, double weight, boolean forEveryCell) {
    Assumption line = repetition.folded(List.of(given)).get(0);
    Assumption repeated = forEveryCell ? repetition.overAll(line) : null;
    if (repeated != null) {
      lines.add(repeated, weight * (1 - ONE_CELL));
    }
    lines.add(line, repeated == null ? weight : weight * ONE_CELL);
  }

  private void add(Demand demand, double weight) {
    Assumption repeated = repetition.overAll(demand.strongest());
    // The first cell stands for them all.
    if (repeated != null && repeated.instances().get(0).equals(demand.strongest().written())) {
      demands.add(
          new Demand(demand.given(), demand.effect(), demand.eventually(), true),
          weight * (1 - ONE_CELL) * repeated.instances().size());
    }
    demands.add(demand, repeated == null ? weight : weight * ONE_CELL);
  }

  /** Notes the chance of a line that completes a demand. */
  void complete(Assumption line, double chance) {
    completed.merge(line, chance, Math::max);
    known.clear();
  }

  public double of(List<CandidateAssumption> repair) {
    double chance = 1 / ANOTHER;
    for (CandidateAssumption candidate : repair) {
      chance *= ANOTHER * known.computeIfAbsent(candidate, this::chance);
    }
    return chance;
  }

  private double chance(CandidateAssumption candidate) {
    Assumption line = candidate.assumption();
    // A formula of no known shape is drawn literal by literal from the file's conditions.
    double drawn = OTHER_SHAPE * Math.pow(1.5 / (conditions.all().size() + 4), line.literals());
    boolean restated =
        line.form() == Assumption.Form.ALWAYS
            && guaranteedInputs.contains(candidate.variables().all());
    return (lines.weight(line) + completed.getOrDefault(line, 0.0) + drawn)
        * (file.unused.occursIn(line.written()) ? EXPLAINS_AN_ORPHAN : 1)
        * (restated ? RESTATED : 1);
  }

  private static boolean isSafety(Assumption line) {
    return line.form() == Assumption.Form.ALWAYS || line.form() == Assumption.Form.STEP;
  }

  public IndexRepetition repetition() {
    return repetition;
  }

  /** What the author expects to happen at times. */
  public List<Expr> situations() {
    return conditions.situations();
  }
}
