package gr1.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Matches brackets, passing over those in comments and paths. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
  private static final String PARTITIONING = "gr1.ui.partitioning";
  private static final String PROSE = "gr1.ui.prose";

  /** Matches from either side of a bracket, as the Java editor does. */
  public BracketMatcher() {
    super("()[]{}".toCharArray(), PARTITIONING, true);
  }

  /** Has the document keep track of what is not code. */
  static void partition(IDocument document) {
    if (!(document instanceof IDocumentExtension3 partitioned)
        || partitioned.getDocumentPartitioner(PARTITIONING) != null) {
      return;
    }
    IToken prose = new org.eclipse.jface.text.rules.Token(PROSE);
    RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
    scanner.setPredicateRules(
        new IPredicateRule[] {
          new EndOfLineRule("//", prose),
          new EndOfLineRule("--", prose),
          new MultiLineRule("/*", "*/", prose, (char) 0, true),
          new SingleLineRule("\"", "\"", prose)
        });
    FastPartitioner partitioner = new FastPartitioner(scanner, new String[] {PROSE});
    partitioner.connect(document, true);
    partitioned.setDocumentPartitioner(PARTITIONING, partitioner);
  }
}
