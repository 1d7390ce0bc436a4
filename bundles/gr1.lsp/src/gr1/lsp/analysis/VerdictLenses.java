package gr1.lsp.analysis;

import gr1.lsp.document.OpenDocument;
import gr1.service.analysis.FileAnalysis;
import gr1.service.findings.Step;
import gr1.service.findings.VerdictLine;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** The verdict and its links as code lenses above the first line, like the bar in Eclipse. */
public final class VerdictLenses {
  private VerdictLenses() {}

  public static List<CodeLens> of(OpenDocument document, FileAnalysis analysis) {
    document.lensesWereAskedFor();
    String uri = document.uri();
    VerdictLine line = VerdictLine.of(analysis, analysis.outdated());
    List<Command> commands = new ArrayList<>(List.of(ServerCommand.CHECK.titled(words(line), uri)));
    for (Step step : line.steps()) {
      ServerCommand.taking(step)
          .ifPresent(command -> commands.add(command.titled(ServerCommand.label(step), uri)));
    }
    Range top = new Range(new Position(0, 0), new Position(0, 0));
    return commands.stream().map(command -> new CodeLens(top, command, null)).toList();
  }

  static String words(VerdictLine line) {
    return (line.verdict() + " " + line.detail()).strip();
  }
}
