package gr1.lsp.document;

import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** From URIs to paths. Clients differ in what they escape, so files are compared by path. */
public final class Uris {
  private static final Pattern FILE =
      Pattern.compile("(?is)file:(?://localhost(?=/)|//(?=/))?(.*)");

  private Uris() {}

  /** A document that is no file, such as an untitled one, gets a path at which there is none. */
  public static Path toPath(String uri) {
    Matcher file = FILE.matcher(uri);
    try {
      if (file.matches()) {
        // Unlike Path.of, a File takes /c:/folder and //host/share on Windows.
        return new File(decode(file.group(1))).toPath().toAbsolutePath().normalize();
      }
    } catch (InvalidPathException e) {
      // Then it is a document like any other that is not on this disk.
    }
    String name =
        decode(uri)
            .replaceAll("[?#].*", "")
            .replaceAll(".*[:/]", "")
            .replaceAll("[^\\w.-]|^\\.", "_");
    return Path.of(
            "/", "document-" + UUID.nameUUIDFromBytes(uri.getBytes(StandardCharsets.UTF_8)), name)
        .toAbsolutePath();
  }

  /** A plus sign is itself, and so is a percent sign that escapes nothing. */
  private static String decode(String escaped) {
    String strict = escaped.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
    return URLDecoder.decode(strict, StandardCharsets.UTF_8);
  }
}
