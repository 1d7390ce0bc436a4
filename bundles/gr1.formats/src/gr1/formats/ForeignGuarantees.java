package gr1.formats;

import gr1.core.repair.weakening.GuaranteeEditor;
import gr1.core.repair.weakening.PremisePlace;
import gr1.core.repair.weakening.Relaxation;
import gr1.core.spec.Constraint;
import gr1.core.spec.Definition;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.formats.common.UnwritableException;
import gr1.formats.ratsy.RatsyInsertion;
import gr1.formats.slugs.SlugsInsertion;
import gr1.lang.edit.GuaranteeEdits;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.TextEdit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The changes that can be written into the guarantees of slugs and RATSY: a further premise before
 * the whole formula, and a drop. The other changes need notation that these formats lack.
 */
final class ForeignGuarantees implements GuaranteeEditor {
  private static final Variable PLACEHOLDER = Definition.parameter("premise", Domain.BOOLEAN);

  private final Loaded loaded;
  private final Specification specification;
  private final Format format;

  ForeignGuarantees(Loaded loaded, Specification specification, Format format) {
    this.loaded = loaded;
    this.specification = specification;
    this.format = format;
  }

  @Override
  public boolean canChange(Statement statement) {
    return true;
  }

  @Override
  public List<PremisePlace> places(Statement guarantee) {
    List<Constraint> own =
        specification.constraints().stream().filter(c -> c.source().equals(guarantee)).toList();
    return own.size() == 1 ? List.of(new WholeFormula(own.get(0))) : List.of();
  }

  @Override
  public List<List<Relaxation>> series(Statement guarantee) {
    return List.of();
  }

  @Override
  public List<Relaxation> partDrops(Statement guarantee) {
    return List.of();
  }

  @Override
  public Relaxation drop(Statement guarantee) {
    Span span = guarantee.span();
    return Relaxation.drop(
        guarantee,
        List.of(
            format == Format.RATSY
                ? RatsyInsertion.toggleOff(loaded.text(), span)
                : new Relaxation.Edit(span.offset(), 0, "# ")));
  }

  @Override
  public @Nullable Specification read(List<Relaxation> relaxations) {
    String text = TextEdit.applyAll(GuaranteeEdits.textEdits(relaxations), loaded.text());
    return Formats.load(loaded.file(), text).specification();
  }

  private final class WholeFormula implements PremisePlace {
    private final Constraint constraint;

    WholeFormula(Constraint constraint) {
      this.constraint = constraint;
    }

    @Override
    public Role role() {
      return Role.WHOLE;
    }

    @Override
    public boolean isWhole() {
      return true;
    }

    @Override
    public Span span() {
      return constraint.source().span();
    }

    @Override
    public Template template() {
      Constraint open = saying(Expr.implies(new Expr.Read(PLACEHOLDER), constraint.formula()));
      return new Template(new Specification("", List.of(), List.of(open)), PLACEHOLDER, Map.of());
    }

    private Constraint saying(Expr formula) {
      return new Constraint(constraint.player(), constraint.kind(), formula, constraint.source());
    }

    @Override
    public @Nullable Relaxation with(Expr premise, String otherwise) {
      List<Relaxation.Edit> edits;
      try {
        edits =
            format == Format.RATSY
                ? RatsyInsertion.premise(loaded.text(), saying(premise))
                : SlugsInsertion.premise(format == Format.STRUCTURED_SLUGS, saying(premise));
      } catch (UnwritableException e) {
        return null;
      }
      String when =
          constraint.kind() == Constraint.Kind.JUSTICE ? "if, again and again, " : "when ";
      String sentence =
          Relaxation.subject(constraint.source()) + " no longer applies " + when + otherwise + ".";
      return new Relaxation(
          constraint.source(),
          Relaxation.Kind.PREMISE,
          edits,
          "only if " + ExprPrinter.print(premise),
          sentence);
    }
  }
}
