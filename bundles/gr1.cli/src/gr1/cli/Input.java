package gr1.cli;

import gr1.core.limit.AnalysisStopped;
import gr1.core.limit.StopReason;
import gr1.core.spec.Specification;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import gr1.lang.source.SourceException;
import gr1.lang.source.SourceFile;
import gr1.service.analysis.Analyzer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** A file from the command line that was read without errors. */
record Input(SourceFile source, Loaded loaded, Analyzer analyzer) {
  /**
   * Reads a file and, if it has no errors, works on it. Whatever goes wrong ends in the report, so
   * that the next file still gets its turn.
   */
  static FileReport process(String file, Console console, Work work) {
    FileReport report = new FileReport(file, console);
    try {
      if (console.isInterrupted()) {
        throw new AnalysisStopped(StopReason.CANCELLED);
      }
      read(report, work);
    } catch (InvalidPathException e) {
      String message = "This path cannot be opened: " + e.getReason() + ".";
      report.add(Problem.error(FileReport.startOf(file), message));
    } catch (SourceException e) {
      report.add(e.toProblem(Path.of(file)));
    } catch (AnalysisStopped e) {
      report.gaveUp(e.reason().clause());
    } catch (OutOfMemoryError e) {
      report.gaveUp(StopReason.MEMORY.clause());
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      report.gaveUp("of a fault in gr1 itself (" + e + ")");
    }
    return report;
  }

  /** What a command does with one file. */
  @FunctionalInterface
  interface Work {
    void on(Input input, FileReport report);
  }

  private static void read(FileReport report, Work work) throws SourceException {
    Path path = Path.of(report.file());
    SourceFile source = SourceFile.read(path);
    Loaded loaded = Formats.load(path, source.text());
    loaded.problems().forEach(report::add);
    Specification specification = loaded.specification();
    if (specification != null) {
      work.on(new Input(source, loaded, new Analyzer(specification)), report);
    }
  }
}
