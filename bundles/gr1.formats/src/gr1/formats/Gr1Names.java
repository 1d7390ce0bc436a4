package gr1.formats;

import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Variable;
import gr1.lang.syntax.Keywords;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The names that a foreign file's variables and values take in .gr1. A name that is free there
 * stays; any other depends only on the declarations, so it is the same in every conversion.
 */
final class Gr1Names {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> suffixes = new HashMap<>();
  private final Map<String, String> variables = new HashMap<>();
  private final Map<String, String> symbols = new HashMap<>();

  private final List<Variable> declared;

  Gr1Names(List<Variable> declared) {
    this.declared = declared;
    List<String> variableNames = new ArrayList<>();
    List<String> symbolNames = new ArrayList<>();
    for (Variable variable : declared) {
      if (!variable.isHidden()) {
        variableNames.add(variable.name());
      }
      if (variable.domain() instanceof Domain.Enumeration enumeration) {
        symbolNames.addAll(enumeration.names());
      }
    }
    keepFree(variableNames, variables);
    keepFree(symbolNames, symbols);
    variableNames.forEach(name -> variables.computeIfAbsent(name, this::fresh));
    symbolNames.forEach(name -> symbols.computeIfAbsent(name, this::fresh));
  }

  private void keepFree(List<String> names, Map<String, String> renaming) {
    for (String name : names) {
      if (identifier(name).equals(name) && taken.add(name)) {
        renaming.put(name, name);
      }
    }
  }

  /** The nearest identifier that is no keyword. */
  static String identifier(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}|]$", "")
            .replaceAll("\\W+", "_");
    if (plain.isEmpty() || Character.isDigit(plain.charAt(0))) {
      return "_" + plain;
    }
    // X and F may be names, but a reader would take them for operators.
    boolean keyword = Keywords.isReserved(plain) || plain.equals("X") || plain.equals("F");
    return keyword ? plain + "_" : plain;
  }

  /** An identifier like this name that nothing has yet. */
  String fresh(String name) {
    String stem = identifier(name);
    String candidate = stem;
    while (!taken.add(candidate)) {
      candidate = stem + "_" + (suffixes.merge(stem, 1, Integer::sum) + 1);
    }
    return candidate;
  }

  String of(Variable variable) {
    return variables.getOrDefault(variable.name(), variable.name());
  }

  String ofSymbol(String symbol) {
    return symbols.getOrDefault(symbol, symbol);
  }

  /** The expression with the new names, for printing only. */
  Expr rename(Expr expr) {
    return new ExprRewriter((old, part) -> renamed(part)).rewrite(expr);
  }

  /** An expression of the converted file, with the foreign file's own variables and values. */
  Expr restore(Expr expr) {
    Map<String, Variable> variableOf = new HashMap<>();
    declared.forEach(variable -> variableOf.put(of(variable), variable));
    Map<String, String> symbolOf = new HashMap<>();
    symbols.forEach((own, converted) -> symbolOf.put(converted, own));
    return new ExprRewriter(
            (old, part) -> {
              if (part instanceof Expr.Read read) {
                return new Expr.Read(
                    variableOf.getOrDefault(read.variable().name(), read.variable()));
              }
              return part instanceof Expr.Symbol symbol
                  ? new Expr.Symbol(symbolOf.getOrDefault(symbol.name(), symbol.name()))
                  : part;
            })
        .rewrite(expr);
  }

  private Expr renamed(Expr part) {
    if (part instanceof Expr.Read read) {
      return new Expr.Symbol(of(read.variable()));
    }
    return part instanceof Expr.Symbol symbol ? new Expr.Symbol(ofSymbol(symbol.name())) : part;
  }
}
