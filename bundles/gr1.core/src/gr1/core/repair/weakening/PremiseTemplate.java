package gr1.core.repair.weakening;

import gr1.core.collect.Lists;
import gr1.core.diagnosis.Entailment;
import gr1.core.repair.shape.GuaranteePremises;
import gr1.core.repair.shape.PremiseCue;
import gr1.core.spec.Constraint;
import gr1.core.spec.Definition;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A guarantee's constraints with a placeholder, in which any premise can be put with no parsing.
 */
final class PremiseTemplate {
  private final PremisePlace place;
  private final PremisePlace.Template template;
  private final List<Constraint> fixed;
  private final List<Constraint> open;

  private PremiseTemplate(PremisePlace place, PremisePlace.Template template, Statement guarantee) {
    this.place = place;
    this.template = template;
    Map<Boolean, List<Constraint>> split =
        template.specification().constraints().stream()
            .filter(c -> c.source().bindsSystem())
            .filter(c -> c.source().span().offset() == guarantee.span().offset())
            .collect(Collectors.partitioningBy(c -> hasPlaceholder(c.formula())));
    fixed = split.getOrDefault(false, List.of());
    open = split.getOrDefault(true, List.of());
  }

  /** Null unless every premise at the place gives a weaker guarantee over the same variables. */
  static @Nullable PremiseTemplate of(PremisePlace place, Statement guarantee, Trials trials) {
    PremisePlace.Template template = place.template();
    if (template == null) {
      return null;
    }
    PremiseTemplate result = new PremiseTemplate(place, template, guarantee);
    Set<Variable> known = Set.copyOf(trials.encoding().specification().variables());
    boolean usable =
        !result.open.isEmpty()
            && result.with(result.opened(Expr.Truth.TRUE)).stream()
                .allMatch(c -> known.containsAll(VariablesRead.of(c.formula()).all()))
            && (place.role() != PremisePlace.Role.ARGUMENT
                || trials.isWeaker(template.specification()));
    return usable ? result : null;
  }

  private boolean hasPlaceholder(Expr formula) {
    return VariablesRead.of(formula).all().contains(template.placeholder());
  }

  PremisePlace place() {
    return place;
  }

  /** The kinds of the constraints that the premise is in. */
  Set<Constraint.Kind> kinds() {
    return open.stream().map(Constraint::kind).collect(Collectors.toSet());
  }

  /** Whether the premise is in the update of a hidden variable, as that of a response is. */
  boolean isWatched() {
    return open.stream().anyMatch(Entailment::watches);
  }

  /** The constraints that the premise is in. */
  List<Constraint> opened(Expr premise) {
    return opened(new GuaranteePremises.Premise(premise, "", Map.of(), Set.of()));
  }

  List<Constraint> opened(GuaranteePremises.Premise premise) {
    ExprRewriter filling = filling(premise);
    return open.stream()
        .map(c -> new Constraint(c.player(), c.kind(), filling.rewrite(c.formula()), c.source()))
        .toList();
  }

  /** All of the guarantee's constraints, from those that the premise is in. */
  List<Constraint> with(List<Constraint> opened) {
    return Lists.concat(fixed, opened);
  }

  private ExprRewriter filling(GuaranteePremises.Premise premise) {
    Variable index = template.indices().get(premise.index());
    Expr unindexed = index == null ? Definition.unfold(premise.written()) : Expr.Truth.TRUE;
    return new ExprRewriter(
        (old, part) -> {
          if (part instanceof Expr.Read read && read.variable().equals(template.placeholder())) {
            return unindexed;
          } else if (part instanceof Expr.Binary binary
              && binary.left() instanceof Expr.Read read
              && template.indices().containsValue(read.variable())) {
            return read.variable().equals(index)
                ? Definition.unfold(
                    premise.instances().getOrDefault(binary.right(), Expr.Truth.TRUE))
                : Expr.Truth.TRUE;
          }
          return part;
        });
  }

  /** That the premise and those beside it never hold together, or else fail again and again. */
  Constraint avoidance(GuaranteePremises.Premise premise) {
    ExprRewriter filling = filling(premise);
    Expr never = Expr.not(Expr.or(junctions().stream().map(filling::rewrite).toList()));
    Constraint.Kind kind =
        kinds().contains(Constraint.Kind.SAFETY) ? Constraint.Kind.SAFETY : open.get(0).kind();
    return new Constraint(Player.SYSTEM, kind, never, open.get(0).source());
  }

  /** For each instance, the widest conjunction that the placeholder is a conjunct of. */
  private List<Expr> junctions() {
    List<Expr> found = new ArrayList<>();
    Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Expr> pending = new ArrayDeque<>(open.stream().map(Constraint::formula).toList());
    while (!pending.isEmpty()) {
      Expr part = pending.pop();
      if (seen.add(part)) {
        if (isJunction(part)) {
          found.add(part);
        } else {
          pending.addAll(part.operands());
        }
      }
    }
    return found;
  }

  private boolean isJunction(Expr part) {
    return part instanceof Expr.Read read
        ? read.variable().equals(template.placeholder())
        : part instanceof Expr.And
            && hasPlaceholder(part)
            && part.operands().stream().anyMatch(this::isJunction);
  }

  /** What the ranking knows of the place. */
  GuaranteePremises.Rule rule(Statement guarantee) {
    Predicate<Variable> written =
        v ->
            !v.isHidden()
                && !v.equals(template.placeholder())
                && !template.indices().containsValue(v);
    Expr junction = junctions().get(0);
    Expr whole = open.get(open.size() - 1).formula();
    VariablesRead before =
        VariablesRead.of(Expr.and(Lists.concat(outerPremises(whole), List.of(junction))));
    Expr duty = dutyAfter(junction, whole, Collections.newSetFromMap(new IdentityHashMap<>()));
    VariablesRead after = VariablesRead.of(duty == null ? whole : duty);
    boolean steps =
        kinds().equals(Set.of(Constraint.Kind.SAFETY))
            && open.stream()
                .noneMatch(
                    c -> VariablesRead.of(c.formula()).next().contains(template.placeholder()));
    Map<String, Domain> indices = new LinkedHashMap<>();
    template.indices().forEach((name, standIn) -> indices.put(name, standIn.domain()));
    UnaryOperator<Set<Variable>> visible =
        all -> all.stream().filter(written).collect(Collectors.toSet());
    return new GuaranteePremises.Rule(
        guarantee,
        visible.apply(before.all()),
        new VariablesRead(visible.apply(after.now()), visible.apply(after.next()), false),
        steps,
        before.isStep(),
        indices,
        cues());
  }

  /** Those of the implications that have the placeholder in their conclusion. */
  private List<Expr> outerPremises(Expr formula) {
    List<Expr> premises = new ArrayList<>();
    for (Expr part = formula; !part.operands().isEmpty(); ) {
      if (part instanceof Expr.Binary rule
          && rule.operator() == Operator.IMPLIES
          && !hasPlaceholder(rule.left())) {
        premises.add(rule.left());
      }
      part = part.operands().stream().filter(this::hasPlaceholder).findFirst().orElseThrow();
    }
    return premises;
  }

  private Set<PremiseCue> cues() {
    Set<PremiseCue> cues = EnumSet.noneOf(PremiseCue.class);
    switch (place.role()) {
      case WHOLE -> cues.add(PremiseCue.FIRST_PREMISE);
      case CONJUNCT -> cues.add(PremiseCue.CONJUNCT);
      case ARGUMENT -> cues.add(PremiseCue.ARGUMENT);
      case FURTHER -> {}
    }
    if (kinds().equals(Set.of(Constraint.Kind.INITIAL))) {
      cues.add(PremiseCue.INITIAL);
    }
    return cues;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing by value would walk shared parts many times.
  private static @Nullable Expr dutyAfter(Expr junction, Expr formula, Set<Expr> seen) {
    if (formula instanceof Expr.Binary rule && rule.left() == junction) {
      return rule.right();
    }
    return !seen.add(formula)
        ? null
        : formula.operands().stream()
            .map(operand -> dutyAfter(junction, operand, seen))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }
}
