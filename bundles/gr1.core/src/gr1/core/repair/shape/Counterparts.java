package gr1.core.repair.shape;

import gr1.core.spec.Definition;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** For a variable, value or definition of a file: the others that could stand in its place. */
final class Counterparts {
  /** More alternatives than this for one name only spread the weight thin. */
  private static final int MOST = 5;

  /** Two tokens that trade places in every name of a line: front and back, 0 and 1. */
  record Swap(String one, String other) {
    String apply(String token) {
      return token.equals(one) ? other : token.equals(other) ? one : token;
    }
  }

  /** A name's tokens, with what tells apart names that cannot replace each other. */
  private record Key(Object sort, List<String> tokens) {}

  private final WrittenFile file;
  private final List<Expr> names = new ArrayList<>();
  private final List<List<String>> enumerations;
  private final Map<Key, Expr> byKey = new HashMap<>();

  /** The tokens that fill the gap in a key that has a blank for one of its own. */
  private final Map<Key, List<String>> fillers = new HashMap<>();

  private final Map<Expr, Distribution<Expr>> known = new HashMap<>();

  Counterparts(WrittenFile file) {
    this.file = file;
    enumerations =
        file.variables().stream()
            .flatMap(
                v ->
                    v.domain() instanceof Domain.Enumeration e
                        ? Stream.of(e.names())
                        : Stream.empty())
            .distinct()
            .toList();
    file.variables().forEach(variable -> names.add(Formulas.now(variable)));
    file.definitions().forEach(definition -> names.add(definition.use(List.of())));
    enumerations.stream()
        .flatMap(List::stream)
        .distinct()
        .map(Expr.Symbol::new)
        .forEach(names::add);
    for (Expr name : names) {
      Key key = key(name);
      byKey.putIfAbsent(key, name);
      for (int i = 0; i < key.tokens().size(); i++) {
        fillers.computeIfAbsent(blanked(key, i), gap -> new ArrayList<>()).add(key.tokens().get(i));
      }
    }
  }

  /** The name at the top of an expression, with a definition's arguments left off; or null. */
  static @Nullable Expr nameOf(Expr expr) {
    if (expr instanceof Expr.Use use) {
      return use.definition().use(List.of());
    }
    return expr instanceof Expr.Read || expr instanceof Expr.Symbol ? expr : null;
  }

  private static Key key(Expr name) {
    Object sort = "value";
    if (name instanceof Expr.Read read) {
      sort = List.of(read.variable().owner(), read.variable().domain());
    } else if (name instanceof Expr.Use use) {
      sort = use.definition().parameters().stream().map(Variable::domain).toList();
    }
    return new Key(sort, NameTokens.of(ExprPrinter.print(name)));
  }

  private static Key blanked(Key key, int position) {
    List<String> tokens = new ArrayList<>(key.tokens());
    tokens.set(position, "");
    return new Key(key.sort(), tokens);
  }

  /** The swaps that turn the name into another of the file. */
  Stream<Swap> swaps(Expr name) {
    Key key = key(name);
    // Any two names of one token would differ in one token.
    return IntStream.range(0, key.tokens().size() > 1 ? key.tokens().size() : 0)
        .boxed()
        .flatMap(
            i ->
                fillers.getOrDefault(blanked(key, i), List.of()).stream()
                    .filter(token -> !token.equals(key.tokens().get(i)))
                    .map(token -> new Swap(key.tokens().get(i), token)));
  }

  /** The name after the swap, or the name itself if the file has no such. */
  Expr swapped(Expr name, Swap swap) {
    Key key = key(name);
    List<String> tokens = key.tokens().stream().map(swap::apply).toList();
    return tokens.equals(key.tokens())
        ? name
        : byKey.getOrDefault(new Key(key.sort(), tokens), name);
  }

  /** The names that could replace this one by itself, with weights of at most 1 together. */
  Distribution<Expr> of(Expr name) {
    return known.computeIfAbsent(
        name,
        unknown -> {
          Key key = key(name);
          Distribution<Expr> others = new Distribution<>();
          for (Expr other : names) {
            Key otherKey = other.getClass() == name.getClass() ? key(other) : null;
            if (otherKey != null && otherKey.sort().equals(key.sort()) && !other.equals(name)) {
              double alike = NameTokens.similarity(key.tokens(), otherKey.tokens());
              others.add(other, kinship(name, other) * (1 + 4 * alike));
            }
          }
          Distribution<Expr> best = others.heaviest(MOST);
          Distribution<Expr> scaled = new Distribution<>();
          scaled.addAll(best, Math.min(1, best.total()));
          return scaled;
        });
  }

  /** How well one name could do another's job, whatever they are called. */
  private double kinship(Expr name, Expr other) {
    if (name instanceof Expr.Symbol first && other instanceof Expr.Symbol second) {
      List<String> both = List.of(first.name(), second.name());
      return enumerations.stream().anyMatch(values -> values.containsAll(both)) ? 0.4 : 0;
    } else if (name instanceof Expr.Use first && other instanceof Expr.Use second) {
      VariablesRead mine = bodyOf(first);
      VariablesRead theirs = bodyOf(second);
      return mine.isStep() != theirs.isStep() ? 0 : mine.all().equals(theirs.all()) ? 0.4 : 0.02;
    }
    // That two variables are Boolean says nothing of their jobs.
    return ((Expr.Read) name).variable().domain() instanceof Domain.Bool ? 0.03 : 0.3;
  }

  private VariablesRead bodyOf(Expr.Use name) {
    Definition definition = name.definition();
    return file.variablesOf(
        definition.use(definition.parameters().stream().map(Formulas::now).toList()));
  }
}
