package gr1.ui.encoding;

import gr1.lang.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;

/** Tells Eclipse a specification's encoding from its bytes, so that no setting has to be stored. */
public final class EncodingDescriber implements ITextContentDescriber {
  /**
   * To save, Eclipse asks for the encoding of the characters alone, and without an answer takes the
   * project's. This holds the answer while the thread saves.
   */
  private static final ThreadLocal<@Nullable String> BEING_SAVED = new ThreadLocal<>();

  public static void saving(@Nullable String encoding) {
    BEING_SAVED.set(encoding);
  }

  public static void saved() {
    BEING_SAVED.remove();
  }

  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description != null) {
      byte[] bytes = contents.readNBytes(SourceFile.MAX_BYTES);
      Charset charset = SourceFile.detect(bytes);
      boolean marked = startsWithMark(bytes, charset);
      description.setProperty(
          IContentDescription.CHARSET, marked ? markingName(charset) : charset.name());
      if (marked && charset.equals(StandardCharsets.UTF_8)) {
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_8);
      }
    }
    // The file's name decides the content type; "valid" would claim nameless streams too.
    return INDETERMINATE;
  }

  @Override
  public int describe(Reader contents, @Nullable IContentDescription description) {
    String encoding = BEING_SAVED.get();
    if (description != null && encoding != null) {
      description.setProperty(IContentDescription.CHARSET, encoding);
    }
    return INDETERMINATE;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }

  private static boolean startsWithMark(byte[] bytes, Charset charset) {
    byte[] mark = "\uFEFF".getBytes(charset);
    return mark.length > 1
        && Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length);
  }

  /** The charset that drops the byte-order mark on reading and writes the same one back. */
  private static String markingName(Charset charset) {
    return switch (charset.name()) {
      case "UTF-16BE" -> "UTF-16";
      case "UTF-16LE" -> "x-UTF-16LE-BOM";
      case "UTF-32BE" -> "X-UTF-32BE-BOM";
      case "UTF-32LE" -> "X-UTF-32LE-BOM";
      default -> charset.name();
    };
  }
}
