package gr1.lang.resource;

import com.google.common.io.CharStreams;
import gr1.lang.parser.antlr.Gr1Parser;
import gr1.lang.scope.Document;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;

/** Parses as the command line does: with soft keywords, pasted symbols and recovery from errors. */
public final class DocumentParser extends Gr1Parser {
  /** A parse result that keeps its document for the later passes. */
  static final class Result extends ParseResult {
    final Document document;

    Result(Document document) {
      super(document.syntax().spec(), document.syntax().rootNode(), !document.errors().isEmpty());
      this.document = document;
    }
  }

  /** Imports are relative to it. Each resource has a parser of its own. */
  Path file = Path.of("unnamed.gr1");

  @Override
  public IParseResult doParse(Reader reader) {
    try {
      return doParse(CharStreams.toString(reader));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public IParseResult doParse(CharSequence text) {
    return new Result(Document.open(file, text.toString()));
  }

  /** An edit can turn a name elsewhere into a keyword, so the whole text is parsed again. */
  @Override
  protected boolean isReparseSupported() {
    return false;
  }
}
