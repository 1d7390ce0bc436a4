package gr1.core.bdd;

import java.util.ArrayList;
import java.util.List;

/** Keeps BDDs alive beyond their scope, until it or its manager is closed. */
public final class RetainedBdds implements AutoCloseable {
  private final BddManager manager;
  final List<Bdd> kept = new ArrayList<>();

  RetainedBdds(BddManager manager) {
    this.manager = manager;
  }

  /** Returns a copy that lives as long as this. */
  public Bdd keep(Bdd bdd) {
    Bdd copy = new Bdd(manager, manager.call(() -> bdd.node.id()));
    kept.add(copy);
    return copy;
  }

  public List<Bdd> keep(List<Bdd> bdds) {
    return bdds.stream().map(this::keep).toList();
  }

  /** Frees all that this holds, and keeps these instead. */
  public List<Bdd> replaceWith(List<Bdd> bdds) {
    int old = kept.size();
    List<Bdd> copies = keep(bdds);
    manager.free(kept.subList(0, old));
    return copies;
  }

  @Override
  public void close() {
    manager.free(kept);
    manager.forget(this);
  }
}
