package gr1.core.repair.shape;

import gr1.core.spec.Assumption;

/** What a source proposes: whole lines, and demands that want a premise. */
record Proposals(Distribution<Assumption> lines, Distribution<Demand> demands) {
  Proposals() {
    this(new Distribution<>(), new Distribution<>());
  }

  double total() {
    return lines.total() + demands.total();
  }

  /** Adds a demand, which with the given chance stands as it is, with no further premise. */
  void add(Demand demand, double weight, double unconditional) {
    lines.add(demand.strongest(), weight * unconditional);
    demands.add(demand, weight * (1 - unconditional));
  }
}
