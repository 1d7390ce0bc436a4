package gr1.lsp.analysis;

import com.google.gson.JsonPrimitive;
import gr1.lsp.document.Documents;
import gr1.lsp.document.OpenDocument;
import gr1.lsp.rpc.Failures;
import java.util.List;

/** The arguments of a {@link ServerCommand}, as the client sends them back. */
record Arguments(List<?> values) {
  OpenDocument document(Documents documents) {
    String uri = text(0, "the URI of a document");
    return documents
        .find(uri)
        .filter(documents::isChecked)
        .orElseThrow(() -> Failures.refused(uri + " is not an open specification."));
  }

  String key() {
    return text(1, "the key of a code action");
  }

  private String text(int index, String meaning) {
    if (index < values.size() && values.get(index) instanceof JsonPrimitive value) {
      return value.getAsString();
    }
    throw Failures.invalidParams("Argument " + (index + 1) + " must be " + meaning + ".");
  }
}
