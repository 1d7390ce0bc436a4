package gr1.lang.edit;

import gr1.core.repair.weakening.PremisePlace;
import gr1.core.repair.weakening.Relaxation;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import gr1.lang.model.BooleanType;
import gr1.lang.model.Chain;
import gr1.lang.model.Expression;
import gr1.lang.model.Formula;
import gr1.lang.model.Infix;
import gr1.lang.model.Mode;
import gr1.lang.model.Parameter;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.TextEdit;
import gr1.lang.syntax.Syntax;
import gr1.lang.types.Gr1Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A place in the text of a guarantee where a further premise can be written. */
final class WrittenPremise implements PremisePlace {
  /** A name that no author is likely to have. If one has, the text has errors and is not used. */
  private static final String PLACEHOLDER = "premise__placeholder";

  private final WrittenGuarantee guarantee;
  private final Function<String, Loaded> reader;
  private final Role role;
  private final Expression covered;
  private final List<Parameter> indices;
  private final Writing writing;

  /**
   * How a premise is written at a place.
   *
   * @param edits for the premise's text
   * @param loss what is given up, up to the words for the case that the premise leaves out
   */
  private record Writing(Function<String, List<Relaxation.Edit>> edits, String loss) {}

  private WrittenPremise(
      WrittenGuarantee guarantee,
      Function<String, Loaded> reader,
      Role role,
      Expression covered,
      List<Parameter> indices,
      Writing writing) {
    this.guarantee = guarantee;
    this.reader = reader;
    this.role = role;
    this.covered = covered;
    this.indices = indices;
    this.writing = writing;
  }

  static List<PremisePlace> in(WrittenGuarantee guarantee, Function<String, Loaded> reader) {
    Places places = new Places(guarantee, reader, new ArrayList<>());
    guarantee.duties().forEach(places::add);
    for (Gr1Form form : guarantee.forms()) {
      if (form instanceof Gr1Form.Response response) {
        places.add(response);
      } else if (form instanceof Gr1Form.Instance instance) {
        places.add(instance);
      }
    }
    return places.found();
  }

  private record Places(
      WrittenGuarantee guarantee, Function<String, Loaded> reader, List<PremisePlace> found) {
    void add(WrittenGuarantee.Duty duty) {
      Chain rule = duty.rule();
      boolean whole = found.isEmpty() && guarantee.forms().size() == 1;
      String quoted = guarantee.quote(duty.conclusion());
      String loss =
          duty.mode() == Mode.RECURRING
              ? "no longer insists on " + quoted + " if, again and again,"
              : whole ? "no longer applies when" : "no longer asks for " + quoted + " when";
      Role role = rule != null ? Role.FURTHER : whole ? Role.WHOLE : Role.CONJUNCT;
      Writing writing =
          rule != null
              ? joining(rule.getOperands().get(0), loss)
              : guarding(duty.expression(), loss);
      found.add(
          new WrittenPremise(guarantee, reader, role, duty.expression(), duty.indices(), writing));
    }

    void add(Gr1Form.Response response) {
      Expression effect = response.effects().get(0);
      String loss = "no longer starts to wait for " + guarantee.quote(effect) + " when";
      if (!response.premises().isEmpty()) {
        add(Role.FURTHER, effect, joining(response.premises().get(0), loss));
      } else if (!response.excuses().isEmpty()
          && response.excuses().get(0).eContainer() instanceof Chain clause) {
        add(Role.WHOLE, effect, guarding(clause, loss));
      }
      add(
          Role.ARGUMENT,
          effect,
          guarding(effect, "now stops waiting for " + guarantee.quote(effect) + " as soon as"));
    }

    void add(Gr1Form.Instance instance) {
      List<Parameter> parameters = instance.pattern().getParameters();
      for (int i = 0; i < parameters.size(); i++) {
        if (parameters.get(i).getType() == null
            || parameters.get(i).getType() instanceof BooleanType) {
          Expression argument = instance.call().getArguments().get(i);
          String quoted = guarantee.quote(argument);
          add(Role.ARGUMENT, argument, joining(argument, "no longer counts " + quoted + " when"));
          add(
              Role.ARGUMENT,
              argument,
              guarding(argument, "now takes " + quoted + " as met whenever"));
        }
      }
    }

    private void add(Role role, Expression covered, Writing writing) {
      found.add(
          new WrittenPremise(guarantee, reader, role, covered, guarantee.parameters(), writing));
    }

    private Writing joining(Expression premise, String loss) {
      return new Writing(condition -> beside(guarantee, premise, condition), loss);
    }

    private Writing guarding(Expression duty, String loss) {
      return new Writing(condition -> before(guarantee, Gr1Form.bare(duty), condition), loss);
    }
  }

  /** {@code p} becomes {@code p & c}, inside the brackets of a conjunction. */
  private static List<Relaxation.Edit> beside(
      WrittenGuarantee guarantee, Expression premise, String condition) {
    Expression bare = Gr1Form.bare(premise);
    Expression joined = WrittenGuarantee.isLooser(bare, Infix.AND) ? premise : bare;
    return WrittenGuarantee.isLooser(joined, Infix.AND)
        ? guarantee.around(joined, "(", ")" + guarantee.and() + condition)
        : guarantee.around(joined, "", guarantee.and() + condition);
  }

  /** {@code q} becomes {@code c -> q}. */
  private static List<Relaxation.Edit> before(
      WrittenGuarantee guarantee, Expression duty, String condition) {
    // Few readers know that '<->' binds tighter than '->'.
    boolean inner = WrittenGuarantee.isLooser(duty, Infix.XOR);
    // Nor that GF covers the whole formula.
    boolean outer =
        !WrittenGuarantee.standsAlone(duty)
            || (duty.eContainer() instanceof Formula whole
                && (whole.isEventually() || whole.getMode() == Mode.RECURRING));
    return guarantee.around(
        duty,
        (outer ? "(" : "") + condition + guarantee.implies() + (inner ? "(" : ""),
        (inner ? ")" : "") + (outer ? ")" : ""));
  }

  @Override
  public Role role() {
    return role;
  }

  @Override
  public boolean isWhole() {
    return guarantee.forms().size() == 1
        && role != Role.ARGUMENT
        && (guarantee.duties().isEmpty() || guarantee.duties().get(0).expression().equals(covered));
  }

  @Override
  public Span span() {
    return guarantee.syntax().span(covered);
  }

  @Override
  public @Nullable Template template() {
    Template indexed = template(indices);
    // The type of an index may read another index, and then cannot be that of a stand-in.
    return indexed != null || indices.isEmpty() ? indexed : template(List.of());
  }

  private @Nullable Template template(List<Parameter> named) {
    Syntax syntax = guarantee.syntax();
    StringBuilder condition = new StringBuilder("(" + PLACEHOLDER);
    StringBuilder declarations = new StringBuilder("\nenv boolean " + PLACEHOLDER + ";\n");
    for (int i = 0; i < named.size(); i++) {
      condition.append(" & " + PLACEHOLDER + i + " = " + named.get(i).getName());
      declarations.append(
          "env " + syntax.text(named.get(i).getType()) + " " + PLACEHOLDER + i + ";\n");
    }
    Relaxation marked =
        guarantee.draft(Relaxation.Kind.PREMISE, writing.edits().apply(condition + ")"));
    String text = TextEdit.applyAll(GuaranteeEdits.textEdits(List.of(marked)), syntax.text());
    Specification specification = reader.apply(text + declarations).specification();
    if (specification == null) {
      return null;
    }
    Map<String, Variable> variables = new HashMap<>();
    specification.variables().forEach(variable -> variables.put(variable.name(), variable));
    Map<String, Variable> standIns = new LinkedHashMap<>();
    for (int i = 0; i < named.size(); i++) {
      Variable standIn = variables.get(PLACEHOLDER + i);
      if (standIn == null || standIn.domain().equals(Domain.BOOLEAN)) {
        return null;
      }
      standIns.put(named.get(i).getName(), standIn);
    }
    return new Template(
        specification, Objects.requireNonNull(variables.get(PLACEHOLDER)), standIns);
  }

  @Override
  public Relaxation with(Expr premise, String otherwise) {
    boolean tight =
        premise instanceof Expr.And
            || isPrefixed(premise)
            || (premise instanceof Expr.Binary binary && binary.operator().isComparison());
    String condition = tight ? ExprPrinter.print(premise) : ExprPrinter.printOperand(premise);
    return guarantee.relaxation(
        Relaxation.Kind.PREMISE,
        writing.edits().apply(condition),
        (role == Role.WHOLE || isWhole() ? "" : guarantee.quote(covered) + " ")
            + "only if "
            + condition,
        writing.loss() + " " + otherwise);
  }

  /** Whether it is a past formula that begins with its operator, as {@code PREV(p)} does. */
  private static boolean isPrefixed(Expr premise) {
    return premise instanceof Expr.Read read
        && !read.variable().name().matches(".*[ )](S|SINCE|T|TRIGGERED)[ (].*");
  }
}
