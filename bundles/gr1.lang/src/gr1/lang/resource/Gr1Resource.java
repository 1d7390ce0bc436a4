package gr1.lang.resource;

import gr1.core.spec.Span;
import gr1.lang.problem.Problem;
import gr1.lang.scope.Document;
import gr1.lang.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;

/** A file for EMF to read. Its errors are those of syntax and imports; the validator has all. */
public final class Gr1Resource extends LazyLinkingResource {
  private record ParseError(String getMessage, String getLocation, int getLine, int getColumn)
      implements Resource.Diagnostic {}

  static Document documentOf(Resource resource) {
    return ((DocumentParser.Result) ((Gr1Resource) resource).getParseResult()).document;
  }

  @Override
  protected Reader createReader(InputStream in) throws IOException {
    URI local = CommonPlugin.resolve(getURIConverter().normalize(getURI()));
    Path file =
        Path.of(local.isFile() ? local.toFileString() : String.valueOf(local.lastSegment()));
    ((DocumentParser) getParser()).file = file;
    return new StringReader(SourceFile.read(file, in).text());
  }

  /** Only text that is handed in as a string is encoded with this; a file's bytes decide for it. */
  @Override
  public String getEncoding() {
    return "UTF-8";
  }

  @Override
  protected void addSyntaxErrors() {
    for (Problem error : documentOf(this).errors()) {
      Span at = error.span();
      getErrors().add(new ParseError(error.message(), at.file(), at.line(), at.column()));
    }
  }

  /** Refuses before EMF opens the file, which would empty it. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    throw new IOException("A GR(1) model cannot be saved. Edit its text instead.");
  }
}
