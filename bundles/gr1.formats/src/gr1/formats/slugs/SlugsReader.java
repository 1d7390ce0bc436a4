package gr1.formats.slugs;

import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Player;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.formats.common.Dialect;
import gr1.formats.common.Entry;
import gr1.formats.common.ForeignFile;
import gr1.formats.common.FormatError;
import gr1.formats.common.InfixParser;
import gr1.formats.common.InfixTyping;
import gr1.formats.common.Scope;
import gr1.formats.common.Snippet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads .slugsin and .structuredslugs files. */
public final class SlugsReader {
  private final ForeignFile document;
  private final boolean structured;
  private final Map<Integer, Variable> declaredOnLine = new HashMap<>();
  private boolean afterHeader;

  public SlugsReader(ForeignFile document, boolean structured) {
    this.document = document;
    this.structured = structured;
  }

  /** Declarations come first, because a formula may precede them. */
  public void read(String text) {
    List<SlugsLine> lines = SlugsLine.split(text, document.lines());
    for (SlugsLine line : lines) {
      document.attempt(() -> declare(line));
    }
    if (!afterHeader && !document.hasErrors()) {
      throw new FormatError(
          document.lines().span(0, 0), "There is no section, such as [INPUT], in the file.");
    }
    if (!document.hasErrors()) {
      for (SlugsLine line : lines) {
        document.attempt(() -> enter(line));
      }
    }
  }

  private void declare(SlugsLine line) {
    Section section = line.section();
    if (line.isHeader()) {
      afterHeader = true;
      if (section == null) {
        throw unknownSection(line.code());
      }
    } else if (!line.isEmpty() && !afterHeader) {
      if (!structured) {
        throw line.code().error("This line is in no section. Put a header such as [INPUT] first.");
      }
      document.warn(line.code().span(), "This line is in no section and, as in slugs, ignored.");
    } else if (!line.isEmpty() && section != null && section.kind() == null) {
      Optional.ofNullable(variable(line.code(), section.player()))
          .ifPresent(variable -> declaredOnLine.put(line.number(), variable));
    }
  }

  private static FormatError unknownSection(Snippet header) {
    String upper = header.text().toUpperCase(Locale.ROOT);
    if (Section.withHeader(upper).isPresent()) {
      return header.error("Sections are named in upper case: write " + upper + ".");
    } else if (upper.endsWith("ABLE_INPUT]")) {
      return header.error(
          header.quoted()
              + " is for synthesis with incomplete information, which is beyond GR(1).");
    }
    String known =
        Arrays.stream(Section.values()).map(Section::header).collect(Collectors.joining(", "));
    return header.error(header.quoted() + " is not a section. The sections are " + known + ".");
  }

  private @Nullable Variable variable(Snippet line, Player owner) {
    String text = line.text();
    int colon = structured ? text.indexOf(':') : -1;
    Snippet name = colon < 0 ? line : line.part(0, colon).stripped();
    if (name.text().isEmpty() || !name.word(0).text().equals(name.text())) {
      throw line.error("Declare one variable on each line, with no blanks in its name.");
    } else if (name.text().endsWith("'") || PrefixParser.isOperator(name.text())) {
      throw name.error(name.quoted() + " cannot be a name: it is an operator, or ends in a prime.");
    } else if (colon < 0) {
      return document.declare(name, owner, Domain.BOOLEAN);
    }
    String dots = text.contains("\u2026") ? "\u2026" : "...";
    int between = text.indexOf(dots, colon);
    if (between < 0) {
      throw line.error("Write an integer variable with three dots, as in 'level:0...7'.");
    }
    Snippet low = line.part(colon + 1, between).stripped();
    Snippet high = line.part(between + dots.length(), text.length()).stripped();
    return document.declare(name, owner, ForeignFile.range(low, high));
  }

  private void enter(SlugsLine line) {
    if (line.isHeader() || (line.isEmpty() && line.comment() == null)) {
      document.add(new Entry.Gap());
    }
    if (line.comment() != null) {
      document.add(new Entry.Comment(line.comment()));
    }
    Section section = line.section();
    Variable variable = declaredOnLine.get(line.number());
    if (variable != null) {
      document.add(new Entry.Declaration(variable));
    } else if (line.isHeader() || line.isEmpty()) {
      return;
    } else if (section == null || section.kind() == null) {
      document.add(new Entry.Comment(line.code().text()));
    } else {
      require(line.code(), new Scope(document, section.player(), section.kind()));
    }
  }

  private void require(Snippet code, Scope scope) {
    Expr formula =
        !structured || PrefixParser.isPrefix(code, document)
            ? PrefixParser.parse(code, scope)
            : InfixTyping.condition(
                InfixParser.parse(code, Dialect.SLUGS, document), scope, Dialect.SLUGS);
    Statement source = new Statement(Scope.role(scope.player()), null, code.oneLine(), code.span());
    document.add(
        new Entry.Requirement(new Constraint(scope.player(), scope.kind(), formula, source)));
  }
}
