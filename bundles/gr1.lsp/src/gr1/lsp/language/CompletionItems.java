package gr1.lsp.language;

import com.google.common.base.Strings;
import gr1.lang.ide.Completion;
import gr1.lang.ide.Proposal;
import gr1.lsp.document.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The proposals at a caret. */
public final class CompletionItems {
  /** In a proposal: a field, an escaped dollar sign, or what the protocol's snippets escape. */
  private static final Pattern SPECIAL = Pattern.compile("\\$\\{(\\w+)}|\\$\\$|\\\\");

  private CompletionItems() {}

  /** Without snippets, each field is left as its name. */
  public static List<CompletionItem> at(Snapshot snapshot, Position caret, boolean snippets) {
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal :
        Completion.at(snapshot.typed().index(), snapshot.positions().offset(caret))) {
      CompletionItem item = new CompletionItem(proposal.label());
      item.setKind(kind(proposal));
      item.setDetail(Strings.emptyToNull(proposal.detail()));
      item.setDocumentation(Strings.emptyToNull(proposal.documentation()));
      item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
      boolean withFields = snippets && proposal.isTemplate();
      String text = withFields ? snippet(proposal) : plain(proposal);
      item.setTextEdit(
          Either.forLeft(
              new org.eclipse.lsp4j.TextEdit(
                  snapshot.positions().range(proposal.replaced()), text)));
      item.setInsertTextFormat(withFields ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      // A proposal of several lines is indented already.
      item.setInsertTextMode(InsertTextMode.AsIs);
      items.add(item);
    }
    return items;
  }

  private static String snippet(Proposal proposal) {
    Map<String, Integer> stops = new HashMap<>();
    return replace(
        proposal,
        sign -> "\\" + sign,
        field -> {
          stops.putIfAbsent(field, stops.size() + 1);
          return "${" + stops.get(field) + ":" + field + "}";
        },
        "$0");
  }

  private static String plain(Proposal proposal) {
    return replace(proposal, sign -> sign, field -> field, "");
  }

  private static String replace(
      Proposal proposal, UnaryOperator<String> sign, UnaryOperator<String> field, String cursor) {
    return SPECIAL
        .matcher(proposal.snippet())
        .replaceAll(
            match -> {
              String name = match.group(1);
              return Matcher.quoteReplacement(
                  name == null
                      ? sign.apply(match.group().substring(0, 1))
                      : name.equals("cursor") ? cursor : field.apply(name));
            });
  }

  private static CompletionItemKind kind(Proposal proposal) {
    if (proposal.kind() == null) {
      return proposal.isTemplate() ? CompletionItemKind.Snippet : CompletionItemKind.Keyword;
    }
    return switch (proposal.kind()) {
      case MODULE, IMPORT -> CompletionItemKind.File;
      case INPUT, PARAMETER -> CompletionItemKind.Field;
      case OUTPUT, AUXILIARY, MONITOR, COUNTER, LOCAL -> CompletionItemKind.Variable;
      case VALUE, CONSTANT -> CompletionItemKind.Value;
      case DEFINE, REGEX, ASSUMPTION, GUARANTEE -> CompletionItemKind.Property;
      case TYPE -> CompletionItemKind.Class;
      case PREDICATE, PATTERN -> CompletionItemKind.Function;
    };
  }
}
