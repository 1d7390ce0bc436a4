package gr1.core.repair.shape;

import gr1.core.repair.shape.GuaranteePremises.Rule;
import gr1.core.repair.shape.WrittenGuarantees.Implication;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Operator;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the file says around one rule, and so the cues that a premise has there. */
final class RuleSurroundings {
  /** A premise of so many rules is one of the file's main conditions. */
  private static final int OFTEN = 3;

  /** The share of their words that makes two names alike. */
  private static final double ALIKE = 0.3;

  private final WrittenGuarantees written;
  private final WrittenFile file;
  private final Rule rule;
  private final List<Implication> rivals;
  private final List<Implication> twins;
  private final List<Implication> neighbours;
  private final List<String> words;

  RuleSurroundings(WrittenGuarantees written, Rule rule) {
    this.written = written;
    file = written.file;
    this.rule = rule;
    rivals =
        written.rulesOf(
            written.core.stream().filter(each -> !each.equals(rule.guarantee())).toList());
    twins =
        written.rules.stream()
            .filter(other -> overlap(other.bound(), rule.duty().all()) >= 0.5)
            .filter(other -> other.given().containsAll(rule.given()))
            .toList();
    int at = written.guarantees.indexOf(rule.guarantee());
    neighbours =
        written.rulesOf(
            IntStream.of(at - 1, at + 1)
                .filter(i -> i >= 0 && i < written.guarantees.size())
                .mapToObj(written.guarantees::get)
                .toList());
    words =
        Stream.concat(
                Stream.ofNullable(rule.guarantee().name()),
                Stream.concat(rule.given().stream(), rule.duty().all().stream())
                    .map(Variable::name))
            .flatMap(name -> NameTokens.of(name).stream())
            .distinct()
            .toList();
  }

  private static double overlap(Set<Variable> first, Set<Variable> second) {
    return (double) first.stream().filter(second::contains).count()
        / Math.max(1, Math.max(first.size(), second.size()));
  }

  Set<PremiseCue> cues(Expr condition) {
    Set<PremiseCue> cues = form(condition);
    Set<Variable> read = file.variablesOf(condition).all();
    Expr opposite = WrittenGuarantees.opposite(condition);
    BiConsumer<PremiseCue, Boolean> note =
        (cue, holds) -> cues.addAll(holds ? Set.of(cue) : Set.of());
    Predicate<Implication> has = other -> other.premises().contains(condition);
    Predicate<Implication> denies =
        other ->
            other.premises().contains(opposite)
                || Expr.and(List.copyOf(other.premises())).equals(opposite);
    Predicate<Implication> dependsOn = other -> other.given().containsAll(read);
    note.accept(PremiseCue.PREMISE_ELSEWHERE, written.rules.stream().anyMatch(has));
    note.accept(PremiseCue.OPPOSITE_ELSEWHERE, written.rules.stream().anyMatch(denies));
    note.accept(PremiseCue.WRITTEN_ELSEWHERE, written.writtenParts.contains(condition));
    note.accept(
        PremiseCue.UNUSED,
        !written.usedVariables.containsAll(read)
            || Formulas.parts(condition)
                .anyMatch(
                    p ->
                        p instanceof Expr.Use use
                            && !written.usedDefinitions.contains(use.definition())));
    note.accept(PremiseCue.RIVAL_OPPOSITE, rivals.stream().anyMatch(denies));
    note.accept(PremiseCue.RIVAL_PREMISE_VARIABLE, rivals.stream().anyMatch(dependsOn));
    note.accept(
        PremiseCue.RIVAL_DUTY_VARIABLE,
        rivals.stream().anyMatch(other -> other.bound().containsAll(read)));
    note.accept(PremiseCue.TWIN_PREMISE, twins.stream().anyMatch(has));
    note.accept(PremiseCue.TWIN_OPPOSITE, twins.stream().anyMatch(denies));
    note.accept(PremiseCue.TWIN_VARIABLE, twins.stream().anyMatch(dependsOn));
    note.accept(PremiseCue.NEIGHBOUR_VARIABLE, neighbours.stream().anyMatch(dependsOn));
    note.accept(PremiseCue.OWN_PREMISE_VARIABLE, !Collections.disjoint(read, rule.given()));
    VariablesRead when = file.variablesOf(condition);
    boolean restates =
        !Collections.disjoint(when.now(), rule.duty().now())
            || !Collections.disjoint(when.next(), rule.duty().next());
    note.accept(PremiseCue.OWN_DUTY_VARIABLE, restates);
    note.accept(PremiseCue.PREMISE_OFTEN, written.rules.stream().filter(has).count() >= OFTEN);
    note.accept(
        PremiseCue.RIVAL_NARROWER,
        rivals.stream().anyMatch(dependsOn.and(other -> other.given().containsAll(rule.given())))
            && !rule.given().containsAll(read));
    note.accept(PremiseCue.NEIGHBOUR_PREMISE, neighbours.stream().anyMatch(has));
    cues.addAll(rule.cues());
    List<String> tokens = NameTokens.of(ExprPrinter.print(condition));
    note.accept(PremiseCue.SIMILAR_NAME, NameTokens.similarity(tokens, words) >= ALIKE);
    note.accept(
        PremiseCue.IN_LABEL,
        NameTokens.similarity(tokens, NameTokens.of(Objects.toString(rule.guarantee().name(), "")))
            > 0);
    List<String> numbers =
        read.stream()
            .flatMap(v -> NameTokens.of(v.name()).stream())
            .filter(NameTokens::isNumber)
            .toList();
    note.accept(
        PremiseCue.OTHER_INDEX,
        !numbers.isEmpty()
            && words.stream().anyMatch(NameTokens::isNumber)
            && (!rule.indices().isEmpty() || Collections.disjoint(numbers, words)));
    return cues;
  }

  private Set<PremiseCue> form(Expr condition) {
    Set<PremiseCue> cues = EnumSet.noneOf(PremiseCue.class);
    VariablesRead read = file.variablesOf(condition);
    Expr unshifted = condition instanceof Expr.Next next ? next.operand() : condition;
    boolean negated = unshifted instanceof Expr.Not;
    Expr atom = negated ? Expr.not(unshifted) : unshifted;
    if (atom instanceof Expr.Use) {
      cues.add(negated ? PremiseCue.NEGATED_DEFINITION : PremiseCue.DEFINITION);
    } else if (atom instanceof Expr.Binary binary && binary.operator().isComparison()) {
      if (!Formulas.isConstant(binary.right())) {
        cues.add(PremiseCue.RELATION);
      } else if (binary.right() instanceof Expr.Numeral) {
        cues.add(PremiseCue.NUMERIC);
      }
      if (binary.operator() == Operator.UNEQUAL) {
        cues.add(PremiseCue.EXCLUDES_VALUE);
      }
    } else if (ExprPrinter.literals(atom) > 1) {
      cues.add(PremiseCue.COMPOUND);
    } else if (negated) {
      cues.add(PremiseCue.NEGATED);
    }
    if (read.isStep()) {
      cues.add(rule.looksAhead() ? PremiseCue.STEP_LIKE_OWN : PremiseCue.STEP_UNLIKE_OWN);
    }
    if (!read.isAssumable()) {
      cues.add(PremiseCue.NEXT_OUTPUT);
    }
    if (read.onlyInputs()) {
      cues.add(PremiseCue.ONLY_INPUTS);
    } else if (read.all().stream().anyMatch(v -> v.origin() == Variable.Origin.PAST)) {
      cues.add(PremiseCue.PAST);
    }
    return cues;
  }

  /** To depend on an output that nothing else reads would be a drop in disguise. */
  boolean fits(VariablesRead read) {
    return !read.nested()
        && (rule.steps() || !read.isStep())
        && read.all().stream().allMatch(v -> v.isInput() || written.usedVariables.contains(v));
  }
}
