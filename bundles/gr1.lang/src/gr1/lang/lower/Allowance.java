package gr1.lang.lower;

import gr1.lang.syntax.Limit;

/** What is left of a limit. */
final class Allowance {
  private final Limit limit;
  private long spent;

  Allowance(Limit limit) {
    this.limit = limit;
  }

  void spend(long amount) {
    if (amount > limit.max() - spent) {
      throw new Refusal(limit);
    }
    spent += amount;
  }
}
