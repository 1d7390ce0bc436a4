package gr1.service.findings;

import gr1.core.repair.Repair;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Which repairs of a ranked list are shown at first. Variants are folded away, and so is each
 * repair with a worse flaw than the best has. The ranking puts those last.
 *
 * @param shown how many come before the fold
 */
public record Folding(int shown, List<Repair> folded) {
  public static Folding of(List<Repair> ranked) {
    int shown =
        (int)
            ranked.stream()
                .takeWhile(each -> !each.variant() && each.flaw().equals(ranked.get(0).flaw()))
                .count();
    return new Folding(shown, ranked.subList(shown, ranked.size()));
  }

  /** As in "3 more: 1 variant, 2 not well-separated". */
  public String summary() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    folded.forEach(
        each -> counts.merge(each.flaw().map(Repair.Flaw::adjective).orElse(""), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(
            count ->
                count.getKey().isEmpty()
                    ? VerdictLine.count(count.getValue(), "variant")
                    : count.getValue() + " " + count.getKey())
        .collect(Collectors.joining(", ", folded.size() + " more: ", ""));
  }
}
