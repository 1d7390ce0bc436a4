package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.Encoding;
import gr1.core.strategy.Counterstrategy;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The positions that a counterstrategy reaches by legal answers, and the steps between them. */
final class CounterstrategyPositions {
  private final Counterstrategy strategy;
  private final BddManager bdds;
  private final Bdd currentSlots;
  private final Bdd nextOutputs;
  private final Bdd viable;
  private final Region steps;
  private final Region stuck;

  CounterstrategyPositions(Encoding encoding, Counterstrategy strategy, LegalAnswers rules) {
    this.strategy = strategy;
    bdds = encoding.bdds();
    currentSlots = encoding.slots(variable -> true, false);
    nextOutputs = encoding.slots(variable -> !variable.isInput(), true);
    Bdd ahead = rules.viable();
    viable = ahead.current();
    steps = new Region(strategy.perMode(mode -> mode.steps().and(ahead)));
    stuck = perMode(i -> mode(i).moves().minus(steps.in(i).exists(nextOutputs)));
  }

  BddManager bdds() {
    return bdds;
  }

  Region initial() {
    return perMode(i -> i == 0 ? strategy.initial().and(viable) : bdds.constant(false));
  }

  Region positions() {
    return perMode(i -> mode(i).states().and(viable));
  }

  /** The moves from these positions that have no legal answer. */
  Region stuck(Region from) {
    return stuck.and(from);
  }

  Region post(Region from) {
    return perMode(
        i -> {
          int before = (i + from.modes().size() - 1) % from.modes().size();
          Bdd staying = image(i, from.in(i).minus(mode(i).advances()));
          return staying.or(image(before, from.in(before).and(mode(before).advances()))).current();
        });
  }

  /** The moves from one region that the system can answer with a step into another. */
  Bdd moves(Region from, Region to) {
    return bdds.compute(
        () -> perMode(i -> steps.in(i).and(from.in(i)).andExists(into(to, i), nextOutputs)).flat());
  }

  /** The positions from which a play can stay in a region for ever. */
  Region forever(Region region) {
    return new Region(strategy.forever(region.modes()));
  }

  /** The steps from a mode that end in a region, whether or not the mode changes. */
  private Bdd into(Region to, int mode) {
    return mode(mode).advances().ite(to.in(strategy.following(mode)).next(), to.in(mode).next());
  }

  private Bdd image(int mode, Bdd from) {
    return steps.in(mode).andExists(from, currentSlots);
  }

  private Counterstrategy.Mode mode(int index) {
    return strategy.modes().get(index);
  }

  private Region perMode(IntFunction<Bdd> set) {
    return new Region(
        bdds.computeAll(() -> IntStream.range(0, strategy.modes().size()).mapToObj(set).toList()));
  }
}
