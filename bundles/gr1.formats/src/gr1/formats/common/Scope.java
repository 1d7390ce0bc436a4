package gr1.formats.common;

import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the names mean in one kind of constraint, and which of them it may mention. */
public record Scope(ForeignFile document, Player player, Constraint.Kind kind) {
  /** How slugs names the bits of an integer: {@code level@0.3.107}, {@code level@1}. */
  private static final Pattern BIT = Pattern.compile("([^@]+)@(\\d\\d?)(\\.\\d+\\.\\d+)?");

  /** The role of a player's statements. */
  public static Statement.Role role(Player player) {
    return player == Player.ENVIRONMENT ? Statement.Role.ASSUMPTION : Statement.Role.GUARANTEE;
  }

  /** The value of a name, which may end in a prime. */
  public Expr read(Snippet name, boolean underNext) {
    boolean primed = name.text().endsWith("'");
    String bare = name.text().substring(0, name.text().length() - (primed ? 1 : 0));
    if (primed && (underNext || bare.endsWith("'"))) {
      throw nestedNext(name);
    }
    Variable variable = document.variable(bare);
    Expr value;
    if (variable != null) {
      checkAccess(name, variable, primed || underNext);
      value = new Expr.Read(variable);
    } else {
      Expr symbol = document.symbol(name.text());
      value = symbol != null ? symbol : bit(name, bare, primed || underNext);
    }
    return primed ? new Expr.Next(value) : value;
  }

  static FormatError nestedNext(Snippet at) {
    return at.error(
        "A next inside a next is outside GR(1). Add a variable that remembers the earlier step.");
  }

  private Expr bit(Snippet name, String bare, boolean next) {
    Matcher bit = BIT.matcher(bare);
    Variable variable = bit.matches() ? document.variable(bit.group(1)) : null;
    if (variable == null || !(variable.domain() instanceof Domain.Range range)) {
      throw unknown(name, bare);
    }
    long weight = 1L << Math.min(Integer.parseInt(bit.group(2)), Integer.SIZE);
    if (weight >= range.size()) {
      throw name.error("'" + variable.name() + "' has no bit " + bit.group(2) + ".");
    }
    checkAccess(name, variable, next);
    Expr code = new Expr.Read(variable);
    if (range.low() != 0) {
      code = new Expr.Binary(Operator.MINUS, code, new Expr.Numeral(range.low()));
    }
    if (2 * weight < range.size()) {
      code = new Expr.Binary(Operator.MODULO, code, new Expr.Numeral(2 * weight));
    }
    return new Expr.Binary(Operator.AT_LEAST, code, new Expr.Numeral(weight));
  }

  private void checkAccess(Snippet name, Variable variable, boolean next) {
    String quoted = "'" + variable.name() + "'";
    boolean assumesOutput = player == Player.ENVIRONMENT && !variable.isInput();
    if (next && kind == Constraint.Kind.INITIAL) {
      String rule = "An initial condition speaks of the first state alone, and";
      throw name.error(rule + " cannot read the next value of " + quoted + ".");
    } else if (assumesOutput && next && kind == Constraint.Kind.SAFETY) {
      String rule = "The environment moves first, so an assumption";
      throw name.error(rule + " cannot read the next value of the output " + quoted + ".");
    } else if (assumesOutput && kind == Constraint.Kind.INITIAL) {
      String rule = "An initial assumption does not bind the output ";
      document.warn(name.span(), rule + quoted + ": the system chooses its first value.");
    }
  }

  private FormatError unknown(Snippet name, String bare) {
    if (bare.matches(".*[\u2018\u2019\u2032\u00B4].*")) {
      return name.error(name.quoted() + " holds a typographic quote. Write a plain ' for next.");
    }
    String hint =
        Stream.concat(
                document.variables().stream().map(Variable::name),
                Stream.of("TRUE", "FALSE", "next", "X", "G", "F"))
            .filter(known -> !known.equals(bare))
            .filter(known -> known.toLowerCase(Locale.ROOT).equals(bare.toLowerCase(Locale.ROOT)))
            .findFirst()
            .map(known -> " Upper and lower case differ: write '" + known + "'.")
            .orElse("");
    return name.error(name.quoted() + " is not declared." + hint);
  }
}
