package gr1.formats.bits;

import gr1.core.spec.Constraint;
import gr1.core.spec.Constraint.Kind;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a specification as slugsin, with the same verdict. */
public final class SlugsinWriter {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.@\\[\\]-]*");
  private static final int COMMENT_WIDTH = 100;

  private final Specification specification;
  private final Set<String> taken = new HashSet<>();
  private final Map<Variable, List<String>> bits = new HashMap<>();
  private final PrefixEncoder encoder = new PrefixEncoder(new Circuit(), this::bits);

  /**
   * slugs allows no output in an initial assumption. An otherwise unused input stands in for each:
   * that the environment may choose it is the same as quantifying the output away.
   */
  private final Map<Variable, List<String>> standIns = new LinkedHashMap<>();

  private final PrefixEncoder initialEncoder = new PrefixEncoder(new Circuit(), this::initialBits);

  private SlugsinWriter(Specification specification) {
    this.specification = specification;
  }

  public static String write(Specification specification) {
    return new SlugsinWriter(specification).write();
  }

  /** A condition on Boolean variables, in prefix notation and under their own names. */
  public static String formula(Expr condition) {
    return new PrefixEncoder(new Circuit(), variable -> List.of(variable.name())).prefix(condition);
  }

  private String write() {
    // The user's Booleans choose first, and so keep their names.
    specification.variables().stream()
        .filter(each -> each.domain() instanceof Domain.Bool && NAME.matcher(each.name()).matches())
        .forEach(this::bits);
    specification.variables().forEach(this::bits);
    StringBuilder constraints = new StringBuilder();
    for (Kind kind : Kind.values()) {
      for (Player player : Player.values()) {
        section(player, kind, constraints);
      }
    }
    StringBuilder out = new StringBuilder();
    comment(specification.name(), out);
    declarations(Player.ENVIRONMENT, out.append("\n[INPUT]\n"));
    standIns.values().forEach(names -> names.forEach(name -> out.append(name).append('\n')));
    declarations(Player.SYSTEM, out.append("\n[OUTPUT]\n"));
    return out.append(constraints).toString();
  }

  private void declarations(Player owner, StringBuilder out) {
    for (Variable variable : specification.variables()) {
      if (variable.owner() == owner) {
        if (variable.domain() instanceof Domain.Enumeration enumeration) {
          List<String> names = enumeration.names();
          String codes =
              IntStream.range(0, names.size())
                  .mapToObj(code -> code + " = " + names.get(code))
                  .collect(Collectors.joining(", "));
          out.append("# ").append(codes).append('\n');
        }
        bits(variable).forEach(bit -> out.append(bit).append('\n'));
      }
    }
  }

  private void section(Player player, Kind kind, StringBuilder out) {
    out.append(player == Player.ENVIRONMENT ? "\n[ENV_" : "\n[SYS_");
    out.append(
        switch (kind) {
          case INITIAL -> "INIT]\n";
          case SAFETY -> "TRANS]\n";
          case JUSTICE -> "LIVENESS]\n";
        });
    boolean initialAssumptions = player == Player.ENVIRONMENT && kind == Kind.INITIAL;
    PrefixEncoder translator = initialAssumptions ? initialEncoder : encoder;
    Statement previous = null;
    for (Constraint constraint : specification.constraints()) {
      if (constraint.is(player, kind)) {
        if (!constraint.source().equals(previous)) {
          previous = constraint.source();
          comment(previous.label() + ": " + previous.text(), out);
        }
        out.append(translator.prefix(constraint.formula())).append('\n');
      }
    }
    for (Variable variable : specification.variables()) {
      boolean owned =
          variable.owner() == player || (initialAssumptions && standIns.containsKey(variable));
      if (owned && kind != Kind.JUSTICE && Long.bitCount(variable.domain().size()) > 1) {
        comment("the values of " + variable.name(), out);
        out.append(translator.inDomain(variable, kind == Kind.SAFETY)).append('\n');
      }
    }
  }

  private static void comment(String text, StringBuilder out) {
    boolean cut = text.codePointCount(0, text.length()) > COMMENT_WIDTH;
    String shown =
        cut ? text.substring(0, text.offsetByCodePoints(0, COMMENT_WIDTH)) + "..." : text;
    out.append("# ").append(shown.replaceAll("\\R", " ")).append('\n');
  }

  private List<String> bits(Variable variable) {
    return bits.computeIfAbsent(variable, each -> name(each.name(), each.domain()));
  }

  private List<String> initialBits(Variable variable) {
    return variable.isInput()
        ? bits(variable)
        : standIns.computeIfAbsent(variable, each -> name("any_" + each.name(), each.domain()));
  }

  /** As the tools of slugs name bits: the first one carries the bounds. */
  private List<String> name(String wanted, Domain domain) {
    String stem = wanted;
    if (!NAME.matcher(stem).matches()) {
      stem = stem.replaceAll("[^\\p{L}\\p{N}]+", "_").replaceFirst("^(?=\\p{N})", "_");
    }
    if (domain instanceof Domain.Bool) {
      return List.of(unique(stem));
    }
    long low = domain instanceof Domain.Range range ? range.low() : 0;
    List<String> names = new ArrayList<>();
    for (int bit = 0; 1L << bit < domain.size(); bit++) {
      String bounds = bit == 0 ? "." + low + "." + (low + domain.size() - 1) : "";
      names.add(unique(stem + "@" + bit + bounds));
    }
    return names;
  }

  private String unique(String name) {
    String candidate = name;
    for (int suffix = 2; !taken.add(candidate); suffix++) {
      candidate = name + "_" + suffix;
    }
    return candidate;
  }
}
