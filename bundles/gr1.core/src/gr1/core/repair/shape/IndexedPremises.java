package gr1.core.repair.shape;

import gr1.core.repair.shape.GuaranteePremises.Premise;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Operator;
import gr1.core.spec.Span;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The premises that read the index for which a guarantee is repeated. */
final class IndexedPremises {
  /** The most instances of a premise that reads an index. */
  private static final int MOST_INSTANCES = 64;

  private IndexedPremises() {}

  /**
   * The cells of arrays at the index, and its comparisons with variables and uses in predicates.
   */
  static List<Premise> of(
      String index, Domain domain, WrittenGuarantees written, RuleSurroundings around) {
    if (domain.size() > MOST_INSTANCES) {
      return List.of();
    }
    WrittenFile file = written.file;
    List<Premise> premises = new ArrayList<>();
    List<Expr> values = LongStream.range(0, domain.size()).mapToObj(domain::value).toList();
    Map<String, Variable> named =
        file.variables().stream().collect(Collectors.toMap(Variable::name, v -> v));
    String firstCell = "[" + ExprPrinter.print(values.get(0)) + "]";
    List<UnaryOperator<Expr>> shapes = new ArrayList<>();
    for (Variable variable : file.variables()) {
      int at = variable.name().indexOf(firstCell);
      Function<Expr, String> cell =
          value ->
              variable.name().substring(0, at + 1)
                  + ExprPrinter.print(value)
                  + variable.name().substring(at + firstCell.length() - 1);
      if (at >= 0 && values.stream().map(cell).allMatch(named::containsKey)) {
        Function<Expr, Variable> own =
            value ->
                named.getOrDefault(
                    cell.apply(value),
                    new Variable(
                        cell.apply(value),
                        variable.owner(),
                        variable.domain(),
                        variable.origin(),
                        Span.NONE));
        Formulas.codes(variable)
            .forEach(code -> shapes.add(value -> Formulas.is(own.apply(value), code)));
      } else if (variable.domain().equals(domain)) {
        shapes.add(value -> Formulas.compare(Operator.EQUAL, Formulas.now(variable), value));
      }
    }
    file.definitions().stream()
        .filter(
            each ->
                each.parameters().size() == 1 && each.parameters().get(0).domain().equals(domain))
        .forEach(each -> shapes.add(value -> each.use(List.of(value))));
    Expr name = new Expr.Symbol(index);
    for (UnaryOperator<Expr> shape : shapes) {
      Stream<UnaryOperator<Expr>> forms =
          Stream.of(
              shape,
              value -> Formulas.negation(shape.apply(value)),
              value -> Formulas.inNext(shape.apply(value)),
              value -> Formulas.inNext(Formulas.negation(shape.apply(value))));
      forms.forEach(
          form -> {
            Expr first = form.apply(values.get(0));
            VariablesRead read = file.variablesOf(first);
            if (around.fits(read)) {
              Set<PremiseCue> cues = around.cues(first);
              cues.remove(PremiseCue.OTHER_INDEX);
              cues.add(PremiseCue.INDEXED);
              Map<Expr, Expr> instances = values.stream().collect(Collectors.toMap(v -> v, form));
              premises.add(new Premise(form.apply(name), index, instances, cues));
            }
          });
    }
    return premises;
  }
}
