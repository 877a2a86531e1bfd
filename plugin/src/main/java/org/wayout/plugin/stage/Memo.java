package org.wayout.plugin.stage;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The last few results of one stage. Thread-safe: no lock is held during the work, so two threads
 * may both do it, and one that is cancelled or fails leaves nothing behind.
 */
final class Memo<V> {
  private final int size;
  private final Deque<Kept<V>> kept = new ArrayDeque<>();

  private record Kept<V>(Object before, Object inputs, V value) {}

  Memo(int size) {
    this.size = size;
  }

  /**
   * The result that is kept, or else that of the work.
   *
   * @param before the result of the stage before, which must be the very same object
   * @param inputs all else that the work depends on, which must be equal
   */
  V get(Object before, Object inputs, Supplier<V> work) {
    return find(before, inputs).orElseGet(() -> keep(before, inputs, work.get()));
  }

  synchronized Optional<V> find(Object before, Object inputs) {
    for (Iterator<Kept<V>> all = kept.iterator(); all.hasNext(); ) {
      Kept<V> one = all.next();
      if (one.before() == before && one.inputs().equals(inputs)) {
        all.remove();
        kept.addFirst(one);
        return Optional.of(one.value());
      }
    }
    return Optional.empty();
  }

  /** The result that was last used after that of the stage before, whatever its other inputs. */
  synchronized Optional<V> latest(Object before) {
    return kept.stream().filter(one -> one.before() == before).map(Kept::value).findFirst();
  }

  synchronized V keep(Object before, Object inputs, V value) {
    kept.addFirst(new Kept<>(before, inputs, value));
    if (kept.size() > size) {
      kept.removeLast();
    }
    return value;
  }
}
