package gr1.formats;

import gr1.core.repair.weakening.GuaranteeEditor;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Specification;
import gr1.formats.bits.SlugsinWriter;
import gr1.formats.common.ForeignFile;
import gr1.formats.ratsy.RatsyInsertion;
import gr1.formats.ratsy.RatsyReader;
import gr1.formats.slugs.SlugsInsertion;
import gr1.formats.slugs.SlugsReader;
import gr1.lang.edit.GuaranteeEdits;
import gr1.lang.edit.RepairEdit;
import gr1.lang.load.Loader;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import gr1.lang.problem.TextEdit;
import gr1.lang.source.LineMap;
import gr1.lang.source.SourceException;
import gr1.lang.source.SourceFile;
import gr1.lang.source.UnsavedTexts;
import gr1.lang.syntax.DeepStack;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reads, edits and converts a file of any format. Reading reports bad input as problems, and never
 * throws. Editing and converting need a file without errors.
 */
public final class Formats {
  private Formats() {}

  /** Whether the file's extension is that of slugs or RATSY. */
  public static boolean isForeign(Path file) {
    return Format.of(file).isPresent();
  }

  /** False if the target's extension would have it read as another format than the source. */
  public static boolean keepsFormat(String source, String target) {
    Predicate<String> known =
        name -> Format.of(name).isPresent() || SourceFile.isSpecification(name);
    return !known.test(source)
        || !known.test(target)
        || Format.of(source).equals(Format.of(target));
  }

  /** Reads and decodes a file. */
  public static Loaded load(Path file) {
    try {
      return load(file, SourceFile.read(file).text());
    } catch (SourceException e) {
      return new Loaded(file, "", List.of(e.toProblem(file)), null, Set.of());
    }
  }

  /** Reads an editor's text in the format that its extension names. Imports come from the disk. */
  public static Loaded load(Path file, String text) {
    return load(file, text, UnsavedTexts.NONE);
  }

  /** The same, with the texts of editors in place of those files. */
  public static Loaded load(Path file, String text, UnsavedTexts unsaved) {
    Loaded loaded =
        isForeign(file) ? DeepStack.call(() -> read(file, text)) : Loader.load(file, text, unsaved);
    if (loaded.specification() != null) {
      return loaded;
    }
    return Misnamed.explain(file, text)
        .or(() -> structuredAsSlugsin(loaded))
        .map(error -> new Loaded(file, text, List.of(error), null, loaded.imports()))
        .orElse(loaded);
  }

  /** The two formats of slugs have the same sections, so only reading tells them apart. */
  private static Optional<Problem> structuredAsSlugsin(Loaded broken) {
    if (!Format.of(broken.file()).equals(Optional.of(Format.SLUGSIN))) {
      return Optional.empty();
    }
    Path renamed = Path.of(broken.file() + ".structuredslugs");
    String message =
        "This looks like structured slugs, with integers or infix formulas: name it .structuredslugs.";
    return broken.problems().stream()
        .filter(Problem::isError)
        .findFirst()
        .filter(first -> load(renamed, broken.text()).specification() != null)
        .map(first -> Problem.error(first.span(), first.message() + " " + message));
  }

  private static Loaded read(Path file, String text) {
    ForeignFile document = parse(file, text);
    List<Problem> problems = document.problems();
    boolean broken = problems.stream().anyMatch(Problem::isError);
    return new Loaded(file, text, problems, broken ? null : JusticeLowering.of(document), Set.of());
  }

  /** The file as .gr1, with its names and comments. A .gr1 or .spectra file stays as it is. */
  public static String toGr1(Loaded loaded) {
    return isForeign(loaded.file())
        ? Gr1Writer.write(parse(loaded.file(), loaded.text()))
        : loaded.text();
  }

  /** The assumptions' texts, with the names that {@link #toGr1(Loaded)} gives the variables. */
  public static List<String> toGr1(Loaded loaded, List<Assumption> assumptions) {
    if (!isForeign(loaded.file())) {
      return assumptions.stream().map(Assumption::text).toList();
    }
    Gr1Names names = new Gr1Names(specification(loaded).variables());
    return assumptions.stream()
        .map(each -> new Assumption(each.form(), names.rename(each.written())).text())
        .toList();
  }

  /** A file of any format as slugsin, with the same verdict. */
  public static String toSlugsin(Loaded loaded) {
    return SlugsinWriter.write(specification(loaded));
  }

  /**
   * Adds assumptions to a file, in its own syntax.
   *
   * @throws UnwritableException if that syntax cannot express one of them
   */
  public static TextEdit insert(Loaded loaded, List<Assumption> assumptions) {
    if (!isForeign(loaded.file())) {
      return RepairEdit.of(loaded, assumptions);
    }
    List<Constraint> constraints =
        assumptions.stream().flatMap(each -> each.constraints().stream()).toList();
    Format format = Format.of(loaded.file()).orElseThrow();
    return format == Format.RATSY
        ? RatsyInsertion.of(loaded.text(), constraints)
        : SlugsInsertion.of(format == Format.STRUCTURED_SLUGS, loaded.text(), constraints);
  }

  /** Writes changes into the guarantees of a file, in its own syntax. */
  public static GuaranteeEditor guarantees(Loaded loaded) {
    return Format.of(loaded.file())
        .<GuaranteeEditor>map(
            format -> new ForeignGuarantees(loaded, specification(loaded), format))
        .orElseGet(() -> new GuaranteeEdits(loaded, text -> Loader.load(loaded.file(), text)));
  }

  private static ForeignFile parse(Path file, String text) {
    Format format = Format.of(file).orElseThrow();
    ForeignFile document = new ForeignFile(format.stem(file), new LineMap(file.toString(), text));
    if (format == Format.RATSY) {
      document.attempt(() -> new RatsyReader(document).read(text));
    } else {
      document.attempt(
          () -> new SlugsReader(document, format == Format.STRUCTURED_SLUGS).read(text));
    }
    return document;
  }

  private static Specification specification(Loaded loaded) {
    return Objects.requireNonNull(loaded.specification(), "the file has errors");
  }
}
