package gr1.core.game;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.Diagram;
import gr1.core.encoding.BitLayout;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Constraint.Kind;
import gr1.core.spec.Player;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What solving a specification's game has shown, in a form that outlasts its BDDs. */
public final class SolvedGame {
  /** The constraints that the winning region depends on. The initial ones are not among them. */
  record Rules(
      List<Bdd> assumedSafety,
      List<Bdd> assumedJustice,
      List<Bdd> guaranteedSafety,
      List<Bdd> guaranteedJustice) {
    static Rules of(Encoding encoding) {
      return new Rules(
          parts(encoding, Player.ENVIRONMENT, Kind.SAFETY),
          parts(encoding, Player.ENVIRONMENT, Kind.JUSTICE),
          parts(encoding, Player.SYSTEM, Kind.SAFETY),
          parts(encoding, Player.SYSTEM, Kind.JUSTICE));
    }

    private static List<Bdd> parts(Encoding encoding, Player player, Kind kind) {
      return Game.parts(encoding, encoding.specification().constraints(), player, kind);
    }

    /** If so, the system wins under these rules wherever it wins under the others. */
    boolean areNoHarderThan(Rules other) {
      return imply(assumedJustice, other.assumedJustice)
          && imply(other.guaranteedJustice, guaranteedJustice)
          && imply(assumedSafety, other.assumedSafety)
          && imply(other.guaranteedSafety, guaranteedSafety);
    }

    Rules withGoals(List<Bdd> goals) {
      return new Rules(assumedSafety, assumedJustice, guaranteedSafety, goals);
    }

    /** Whether each of the weaker conditions follows from one of the stronger. */
    private static boolean imply(List<Bdd> stronger, List<Bdd> weaker) {
      return weaker.stream()
          .filter(each -> !each.isTrue() && stronger.stream().noneMatch(each::sameAs))
          .allMatch(each -> stronger.stream().anyMatch(strong -> strong.implies(each)));
    }
  }

  /**
   * A solved game, as live BDDs.
   *
   * @param region within the invariant: the winning region if the game is realizable, and else a
   *     set that contains it
   * @param starved the justice guarantees that removed states from the region
   */
  record Facts(Rules rules, boolean realizable, Bdd invariant, Bdd region, List<Bdd> starved) {}

  private final BitLayout layout;
  private final boolean realizable;
  private final Diagram diagram;

  /** How many of the diagram's roots each list of BDDs has. */
  private final List<Integer> lengths;

  SolvedGame(Encoding encoding, Facts facts) {
    Rules rules = facts.rules();
    List<List<Bdd>> lists =
        List.of(
            rules.assumedSafety(),
            rules.assumedJustice(),
            rules.guaranteedSafety(),
            rules.guaranteedJustice(),
            List.of(facts.invariant(), facts.region()),
            facts.starved());
    layout = encoding.layout();
    realizable = facts.realizable();
    diagram = encoding.bdds().export(lists.stream().flatMap(List::stream).toList());
    lengths = lists.stream().map(List::size).toList();
  }

  public int nodes() {
    return diagram.size();
  }

  /**
   * The facts over another specification's bits, or null if it lacks one of the variables or its
   * order does not suit them.
   */
  @Nullable Facts over(Encoding encoding) {
    int[] bits = layout.within(encoding.layout());
    if (bits == null) {
      return null;
    }
    List<Bdd> roots =
        encoding.bdds().loadIfSmall(diagram.renamed(slot -> 2 * bits[slot / 2] + slot % 2));
    if (roots == null) {
      return null;
    }
    List<List<Bdd>> lists = new ArrayList<>();
    int start = 0;
    for (int length : lengths) {
      lists.add(roots.subList(start, start + length));
      start += length;
    }
    Rules rules = new Rules(lists.get(0), lists.get(1), lists.get(2), lists.get(3));
    return new Facts(rules, realizable, lists.get(4).get(0), lists.get(4).get(1), lists.get(5));
  }
}
