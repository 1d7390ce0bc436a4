package gr1.formats.ratsy;

import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Player;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.formats.common.Dialect;
import gr1.formats.common.Entry;
import gr1.formats.common.EnumerationNumbers;
import gr1.formats.common.ForeignFile;
import gr1.formats.common.FormatError;
import gr1.formats.common.InfixParser;
import gr1.formats.common.InfixTree;
import gr1.formats.common.InfixTree.Kind;
import gr1.formats.common.InfixTyping;
import gr1.formats.common.Scope;
import gr1.formats.common.Snippet;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** Reads the signals and requirements of a RATSY project. */
public record RatsyReader(ForeignFile document) {
  public void read(String text) {
    XmlElement project = XmlReader.read(text, document.lines());
    if (!project.name().equals("project") || project.all("signals").isEmpty()) {
      throw new FormatError(
          project.span(), "This is not a RATSY project: it has no <project> with <signals>.");
    }
    remarks(project);
    document.add(new Entry.Gap());
    for (XmlElement signal : project.all("signals", "signal")) {
      document.attempt(() -> signal(signal));
    }
    document.add(new Entry.Gap());
    if (!document.hasErrors()) {
      for (XmlElement requirement : project.all("requirements", "requirement")) {
        document.attempt(() -> requirement(requirement));
      }
    }
  }

  private void remarks(XmlElement element) {
    element.comments().forEach(comment -> document.add(new Entry.Comment(comment)));
    element.optional("notes").ifPresent(notes -> document.add(new Entry.Comment(notes.text())));
  }

  private void signal(XmlElement signal) {
    Player owner = player(signal.required("kind"), "E", "S");
    Variable variable =
        document.declare(signal.required("name"), owner, domain(signal.required("type")));
    remarks(signal);
    if (variable != null) {
      document.add(new Entry.Declaration(variable));
    }
  }

  private static Player player(Snippet kind, String environment, String system) {
    if (kind.text().equalsIgnoreCase(environment)) {
      return Player.ENVIRONMENT;
    } else if (kind.text().equalsIgnoreCase(system)) {
      return Player.SYSTEM;
    }
    throw kind.error(
        "The kind is %s for the environment or %s for the system, not %s."
            .formatted(environment, system, kind.quoted()));
  }

  private static Domain domain(Snippet type) {
    String text = type.text();
    int dots = text.indexOf("..");
    if (text.equalsIgnoreCase("boolean")) {
      return Domain.BOOLEAN;
    } else if (text.startsWith("{") && text.endsWith("}")) {
      List<String> names =
          Arrays.stream(text.substring(1, text.length() - 1).split(",", -1))
              .map(String::strip)
              .map(
                  name ->
                      EnumerationNumbers.isNumeral(name) ? Integer.valueOf(name).toString() : name)
              .distinct()
              .toList();
      if (names.stream().allMatch(EnumerationNumbers::isNumeral)) {
        IntSummaryStatistics numbers =
            names.stream().mapToInt(Integer::parseInt).summaryStatistics();
        boolean gaps = numbers.getMax() - numbers.getMin() >= names.size();
        return gaps
            ? new Domain.Enumeration(names)
            : new Domain.Range(numbers.getMin(), numbers.getMax());
      } else if (names.stream()
          .allMatch(name -> Dialect.RATSY.canSpell(name) || EnumerationNumbers.isNumeral(name))) {
        return new Domain.Enumeration(names);
      }
    } else if (dots > 0) {
      return ForeignFile.range(
          type.part(0, dots).stripped(), type.part(dots + 2, text.length()).stripped());
    }
    throw type.error(
        type.quoted()
            + " is not a type. Write boolean, a range as 0..7, or values as {low, high}.");
  }

  private void requirement(XmlElement requirement) {
    Player player = player(requirement.required("kind"), "A", "G");
    String name = requirement.optional("name").map(Snippet::oneLine).orElse(null);
    Statement.Role role = Scope.role(player);
    remarks(requirement);
    if (!requirement.optional("toggled").map(RatsyReader::isOn).orElse(true)) {
      document.add(
          new Entry.Comment(
              "toggled off: "
                  + role.name().toLowerCase(Locale.ROOT)
                  + (name == null ? ": " : " " + name + ": ")
                  + requirement.optional("property").map(Snippet::oneLine).orElse("")));
      return;
    }
    Snippet property = requirement.required("property");
    Statement source = new Statement(role, name, property.oneLine(), property.span());
    split(
        InfixParser.parse(property, Dialect.RATSY, document),
        Constraint.Kind.INITIAL,
        player,
        source);
  }

  private static boolean isOn(Snippet toggled) {
    return switch (toggled.text().toLowerCase(Locale.ROOT)) {
      case "1", "true" -> true;
      case "0", "false" -> false;
      default ->
          throw toggled.error("Expected 1 for on or 0 for off, not " + toggled.quoted() + ".");
    };
  }

  /** A property is a conjunction of constraints, and G distributes over conjunction. */
  private void split(InfixTree syntax, Constraint.Kind kind, Player player, Statement source) {
    if (kind != Constraint.Kind.JUSTICE && syntax.kind() == Kind.AND && isTemporal(syntax)) {
      for (InfixTree conjunct : syntax.operands()) {
        split(conjunct, kind, player, source);
      }
    } else if (kind == Constraint.Kind.INITIAL && syntax.kind() == Kind.ALWAYS) {
      split(syntax.operand(), Constraint.Kind.SAFETY, player, source);
    } else if (kind == Constraint.Kind.SAFETY && syntax.kind() == Kind.EVENTUALLY) {
      split(syntax.operand(), Constraint.Kind.JUSTICE, player, source);
    } else {
      Expr formula =
          InfixTyping.condition(syntax, new Scope(document, player, kind), Dialect.RATSY);
      document.add(new Entry.Requirement(new Constraint(player, kind, formula, source)));
    }
  }

  private static boolean isTemporal(InfixTree syntax) {
    for (InfixTree operand : syntax.operands()) {
      if (isTemporal(operand)) {
        return true;
      }
    }
    return syntax.kind() == Kind.ALWAYS || syntax.kind() == Kind.EVENTUALLY;
  }
}
