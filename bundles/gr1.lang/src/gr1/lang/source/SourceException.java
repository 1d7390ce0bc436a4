package gr1.lang.source;

import gr1.core.spec.Span;
import gr1.lang.problem.Problem;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file cannot be read or written. The message is a sentence for the user. */
public final class SourceException extends IOException {
  private static final long serialVersionUID = 1L;

  public SourceException(String message) {
    super(message);
  }

  SourceException(String failure, IOException cause) {
    super(failure + ": " + reason(cause) + ".", cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      return "permission is denied";
    } else if (cause instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return String.valueOf(cause.getMessage());
  }

  /** The same, as an error at the start of the file. */
  public Problem toProblem(Path file) {
    return Problem.error(new Span(file.toString(), 0, 0, 1, 1), String.valueOf(getMessage()));
  }
}
