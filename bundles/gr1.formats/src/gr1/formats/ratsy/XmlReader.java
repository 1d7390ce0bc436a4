package gr1.formats.ratsy;

import gr1.core.spec.Span;
import gr1.formats.common.FormatError;
import gr1.formats.common.Snippet;
import gr1.lang.source.LineMap;
import gr1.lang.syntax.Limit;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Reads XML into elements that know their place in the file. The parser's own positions are only
 * approximate, so this follows it through the text, tag by tag.
 */
final class XmlReader extends DefaultHandler2 {
  private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
  private static final String LEXICAL_HANDLER = "http://xml.org/sax/properties/lexical-handler";
  private static final String CDATA = "<![CDATA[";

  /**
   * The parser's defaults differ between Java releases, so all are set; 0 is no limit. Without a
   * document type the only entities are escapes such as that of an ampersand, which the size of the
   * file bounds, as {@link Limit#ELEMENTS} bounds the depth. The last two are Java 17's defaults.
   */
  private static final Map<String, Integer> LIMITS =
      Map.of(
          "jdk.xml.totalEntitySizeLimit", 0,
          "jdk.xml.maxGeneralEntitySizeLimit", 0,
          "jdk.xml.entityExpansionLimit", 0,
          "jdk.xml.entityReplacementLimit", 0,
          "jdk.xml.maxElementDepth", 0,
          "jdk.xml.elementAttributeLimit", 10_000,
          "jdk.xml.maxXMLNameLimit", 1_000);

  private record Open(
      int start,
      int content,
      StringBuilder text,
      List<XmlElement> children,
      List<String> comments) {}

  private final String text;
  private final LineMap lines;
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<XmlElement> roots = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private int cursor;
  private int elements;

  private XmlReader(String text, LineMap lines) {
    this.text = text;
    this.lines = lines;
  }

  /** The root element. A document type is refused, and with it every kind of entity. */
  static XmlElement read(String text, LineMap lines) {
    XmlReader reader = new XmlReader(text, lines);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature(NO_DOCTYPE, true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty(LEXICAL_HANDLER, reader);
      for (Map.Entry<String, Integer> limit : LIMITS.entrySet()) {
        parser.setProperty(limit.getKey(), String.valueOf(limit.getValue()));
      }
      parser.parse(new InputSource(new StringReader(plain(text))), reader);
      return reader.roots.get(0);
    } catch (SAXParseException e) {
      throw reader.malformed(e.getLineNumber(), e.getColumnNumber(), e);
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw reader.malformed(1, 1, e);
    }
  }

  /** Normalizes line ends and blanks without moving a character, so that offsets stay true. */
  private static String plain(String text) {
    char[] plain = text.replace("\r\n", " \n").replace('\r', '\n').toCharArray();
    for (int i = 0; i < plain.length; i++) {
      if (plain[i] != '\n' && LineMap.isBlank(plain[i])) {
        plain[i] = ' ';
      }
    }
    return new String(plain);
  }

  private FormatError malformed(int line, int column, Exception cause) {
    int known = Math.max(1, Math.min(line, lines.count()));
    int offset = Math.min(lines.start(known) + Math.max(0, column - 1), lines.end(known));
    String reason = String.valueOf(cause.getMessage());
    return new FormatError(
        lines.span(offset, 0),
        reason.contains(NO_DOCTYPE)
            ? "A RATSY project has no DOCTYPE, and entities are never read. Remove it."
            : "This is not well-formed XML. " + reason);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes) {
    int start = passTag();
    if (++elements > Limit.ELEMENTS.max()) {
      throw new FormatError(lines.span(start, 0), Limit.ELEMENTS.message());
    }
    open.push(
        new Open(start, cursor, new StringBuilder(), new ArrayList<>(), List.copyOf(comments)));
    comments.clear();
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    open.element().text().append(characters, start, length);
  }

  @Override
  public void comment(char[] characters, int start, int length) {
    comments.add(new String(characters, start, length).strip());
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    Open element = open.pop();
    if (!text.startsWith("/>", element.content() - 2)) {
      passTag();
    }
    String own = element.text().toString();
    int[] offsets = offsets(element.content(), element.children().isEmpty() ? own.length() : 0);
    Snippet content =
        new Snippet(own, lines, index -> offsets[Math.min(index, offsets.length - 1)]);
    Span span = lines.span(element.start(), cursor - element.start());
    (open.isEmpty() ? roots : open.element().children())
        .add(
            new XmlElement(name, span, content.stripped(), element.children(), element.comments()));
  }

  /** Moves the cursor past the next tag, and gives that tag's start. */
  private int passTag() {
    int start = text.indexOf('<', cursor);
    for (int end = asideEnd(start); end > start; end = asideEnd(start)) {
      start = text.indexOf('<', end);
    }
    cursor = start;
    while (text.charAt(cursor) != '>') {
      char c = text.charAt(cursor);
      cursor = (c == '"' || c == '\'' ? text.indexOf(c, cursor + 1) : cursor) + 1;
    }
    cursor++;
    return start;
  }

  /** The end of the comment, instruction or CDATA section here; the start if there is none. */
  private int asideEnd(int start) {
    if (text.startsWith("<!--", start)) {
      return text.indexOf("-->", start + "<!--".length()) + "-->".length();
    } else if (text.startsWith(CDATA, start)) {
      return text.indexOf("]]>", start) + "]]>".length();
    }
    return text.startsWith("<?", start) ? text.indexOf("?>", start) + "?>".length() : start;
  }

  /** Where each character of an element's text, and its end, lies in the file. */
  private int[] offsets(int content, int length) {
    int[] offsets = new int[length + 1];
    int at = content;
    int index = 0;
    while (index < length && at < cursor) {
      int end = asideEnd(at);
      if (text.startsWith(CDATA, at)) {
        for (int i = at + CDATA.length(); i < end - "]]>".length() && index < length; i++) {
          offsets[index++] = i;
        }
      } else if (end == at) {
        offsets[index++] = at;
        end = (text.charAt(at) == '&' ? Math.max(at, text.indexOf(';', at)) : at) + 1;
      }
      at = end;
    }
    while (index <= length) {
      offsets[index++] = at;
    }
    return offsets;
  }
}
