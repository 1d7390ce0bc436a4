package gr1.formats.ratsy;

import gr1.core.spec.Span;
import gr1.formats.common.FormatError;
import gr1.formats.common.Snippet;
import java.util.List;
import java.util.Optional;

/**
 * An XML element.
 *
 * @param span from the start tag to the end tag
 * @param content its own text, without outer blanks
 * @param comments the XML comments since the start tag before this one
 */
record XmlElement(
    String name, Span span, Snippet content, List<XmlElement> children, List<String> comments) {
  List<XmlElement> all(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  /** The items of every list of a name, such as each signal under signals. */
  List<XmlElement> all(String list, String item) {
    return all(list).stream().flatMap(each -> each.all(item).stream()).toList();
  }

  /** The text of a child, unless it is missing or empty. */
  Optional<Snippet> optional(String childName) {
    return all(childName).stream()
        .map(XmlElement::content)
        .filter(snippet -> !snippet.text().isEmpty())
        .findFirst();
  }

  Snippet required(String childName) {
    return optional(childName)
        .orElseThrow(
            () -> new FormatError(span, "This <" + name + "> has no <" + childName + ">."));
  }
}
