package gr1.service.analysis;

import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Loads a saved file with exactly the characters that its editor shows. */
public final class SavedText {
  private SavedText() {}

  /** Without the name of an encoding, it is detected from the bytes. */
  public static Loaded load(Path path, @Nullable String encoding) {
    // The loader has the words for a file that cannot be read.
    return read(path, encoding)
        .map(text -> Formats.load(path, text))
        .orElseGet(() -> Formats.load(path));
  }

  private static Optional<String> read(Path path, @Nullable String encoding) {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(SourceFile.MAX_BYTES + 1);

      Charset charset = encoding != null ? Charset.forName(encoding) : SourceFile.detect(bytes);
      String text = new String(bytes, charset);
      return bytes.length > SourceFile.MAX_BYTES || text.indexOf('\0') >= 0
          ? Optional.empty()
          : Optional.of(text.startsWith("\uFEFF") ? text.substring(1) : text);
    } catch (IOException | IllegalArgumentException unreadable) {
      return Optional.empty();
    }
  }
}
