package gr1.service.controller;

import gr1.core.strategy.Turn;
import gr1.core.strategy.controller.Controller;
import gr1.export.code.CodeFormat;
import gr1.export.trace.TraceFormat;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.source.AtomicWrite;
import gr1.lang.source.SourceFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Saves a controller's code or trace. A failure leaves the file as it was, and is a sentence. */
public final class ControllerFiles {
  private ControllerFiles() {}

  public static Optional<String> saveCode(
      Controller controller, CodeFormat format, Loaded source, Path file) {
    String name = String.valueOf(file.getFileName());
    return CodeFormat.refusal(controller.circuit())
        .or(() -> save(format.write(controller.circuit(), name), source, file));
  }

  public static Optional<String> saveTrace(
      Controller controller, List<Turn> steps, TraceFormat format, Loaded source, Path file) {
    return save(format.write(controller, steps).getBytes(StandardCharsets.UTF_8), source, file);
  }

  private static boolean isSame(Path one, Path other) throws IOException {
    return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
  }

  private static Optional<String> save(byte[] content, Loaded source, Path file) {
    try {
      if (SourceFile.isSpecification(file.toString())
          || Formats.isForeign(file)
          || isSame(file, source.file())) {
        return Optional.of(
            "This is the name of a specification, so nothing was written. Choose another.");
      }
      AtomicWrite.write(file, content);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
