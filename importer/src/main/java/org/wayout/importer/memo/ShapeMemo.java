package org.wayout.importer.memo;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.locationtech.jts.geom.Geometry;

/**
 * An operation on shapes that remembers its latest results, since storeys and stairs repeat in
 * plan. It answers just as the operation would, with a shape that nobody else holds. It keeps a few
 * megabytes at most. Thread-safe, and no thread waits for another.
 */
public final class ShapeMemo {
  /** In words of eight bytes. */
  private static final long MOST_KEPT = 1 << 20;

  private static final int WORDS_PER_POINT = 6;
  private static final int WORDS_PER_ENTRY = 40;

  private final Operation operation;
  private final Map<ShapeKey, Geometry> known = new ConcurrentHashMap<>();
  private final AtomicLong kept = new AtomicLong();

  /** Its result depends on nothing but its arguments. */
  public interface Operation {
    Geometry apply(List<Geometry> shapes, double parameter);
  }

  public ShapeMemo(Operation operation) {
    this.operation = operation;
  }

  public Geometry of(Geometry shape, double parameter) {
    return of(List.of(shape), parameter);
  }

  public Geometry of(Collection<? extends Geometry> shapes, double parameter) {
    ShapeKey key = new ShapeKey(shapes, parameter);
    Geometry result = known.get(key);
    if (result != null) {
      return result.copy();
    }
    result = operation.apply(List.copyOf(shapes), parameter);
    long words = key.size() + (long) WORDS_PER_POINT * result.getNumPoints() + WORDS_PER_ENTRY;
    if (words <= MOST_KEPT) {
      if (kept.addAndGet(words) > MOST_KEPT) {
        known.clear();
        kept.set(words);
      }
      known.put(key, result.copy());
    }
    return result;
  }
}
