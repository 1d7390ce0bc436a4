package gr1.core.repair.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A FIFO queue whose entries are worked out only as they near its head. Most never do, and each
 * costs a model check.
 */
final class CandidateQueue<T> {
  private final Deque<T> ready = new ArrayDeque<>();
  private final Deque<Iterator<List<T>>> waiting = new ArrayDeque<>();

  /** Enqueues the entries that each source gives rise to. */
  <S> void enqueue(Iterable<S> sources, Function<S, List<T>> entries) {
    Iterator<S> remaining = sources.iterator();
    waiting.add(
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return remaining.hasNext();
          }

          @Override
          public List<T> next() {
            return entries.apply(remaining.next());
          }
        });
  }

  T dequeue() {
    fill(1);
    return ready.remove();
  }

  /** The first so many entries, or all if there are fewer. */
  Stream<T> peek(int count) {
    fill(count);
    return ready.stream().limit(count);
  }

  boolean isEmpty() {
    fill(1);
    return ready.isEmpty();
  }

  private void fill(int count) {
    while (ready.size() < count && !waiting.isEmpty()) {
      if (waiting.element().hasNext()) {
        ready.addAll(waiting.element().next());
      } else {
        waiting.remove();
      }
    }
  }
}
